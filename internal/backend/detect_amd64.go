//go:build !purego && !noasm && !msan

package backend

import (
	"runtime"

	"github.com/klauspost/cpuid/v2"
	"golang.org/x/sys/cpu"
)

// The back ends of amd64.
const (
	AVX2 ID = iota + 1
	AVX512
)

func detect() ID { return detectOn(runtime.GOOS) }

// detectOn wants both detectors to agree. Only x/sys/cpu obeys GODEBUG, and
// knows that macOS before 12.2 corrupts the AVX-512 masks.
func detectOn(system string) ID {
	// NetBSD corrupts the AVX registers when a signal arrives: https://go.dev/issue/80285.
	// Neither detector knows that in the version that go.mod pins, though x/sys v0.51.0 does.
	if system == "netbsd" {
		return Generic
	}
	x86 := &cpu.X86
	if !x86.HasAVX || !x86.HasAVX2 || !x86.HasFMA || !cpuid.CPU.Supports(cpuid.AVX, cpuid.AVX2, cpuid.FMA3) {
		return Generic
	}
	if !x86.HasAVX512 || !x86.HasAVX512F || !x86.HasAVX512VL || !cpuid.CPU.Supports(cpuid.AVX512F, cpuid.AVX512VL) {
		return AVX2
	}
	return AVX512
}
