//go:build !purego && !noasm

package cheapsine

import "golang.org/x/sys/cpu"

const backendNEON backend = 1

var backendNames = [...]string{backendGeneric: "generic", backendNEON: "neon"}

// detectBackend does not ask cpuid, which finds no ASIMD on Windows and iOS.
func detectBackend() backend {
	if cpu.ARM64.HasASIMD {
		return backendNEON
	}
	return backendGeneric
}
