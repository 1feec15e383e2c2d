//go:build !purego && !noasm

package cheapsine

import (
	"github.com/klauspost/cpuid/v2"
	"golang.org/x/sys/cpu"
)

const (
	backendAVX2 backend = iota + 1
	backendAVX512
)

var backendNames = [...]string{backendGeneric: "generic", backendAVX2: "avx2", backendAVX512: "avx512"}

// detectBackend wants both detectors to agree. Only x/sys/cpu obeys GODEBUG, and
// knows that macOS before 12.2 corrupts the AVX-512 masks.
func detectBackend() backend {
	x86 := &cpu.X86
	if !x86.HasAVX || !x86.HasAVX2 || !x86.HasFMA || !cpuid.CPU.Supports(cpuid.AVX, cpuid.AVX2, cpuid.FMA3) {
		return backendGeneric
	}
	if !x86.HasAVX512 || !x86.HasAVX512F || !x86.HasAVX512VL || !cpuid.CPU.Supports(cpuid.AVX512F, cpuid.AVX512VL) {
		return backendAVX2
	}
	return backendAVX512
}
