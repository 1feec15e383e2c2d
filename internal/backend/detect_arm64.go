//go:build !purego && !noasm && !msan

package backend

import "golang.org/x/sys/cpu"

// NEON is the back end of arm64.
const NEON ID = 1

// detect does not ask cpuid, which finds no ASIMD on Windows and iOS.
func detect() ID {
	if cpu.ARM64.HasASIMD {
		return NEON
	}
	return Generic
}
