//go:build !purego && !noasm && !msan

package backend

import (
	"testing"

	"github.com/klauspost/cpuid/v2"
	"golang.org/x/sys/cpu"
)

func TestOnlyNetBSDGoesWithoutAVX(t *testing.T) {
	ownX86, ownCPU := cpu.X86, cpuid.CPU
	defer func() { cpu.X86, cpuid.CPU = ownX86, ownCPU }()
	x86 := &cpu.X86
	x86.HasAVX, x86.HasAVX2, x86.HasFMA, x86.HasAVX512, x86.HasAVX512F, x86.HasAVX512VL = true, true, true, true, true, true
	cpuid.CPU.Enable(cpuid.AVX, cpuid.AVX2, cpuid.FMA3, cpuid.AVX512F, cpuid.AVX512VL)

	for system, want := range map[string]ID{"netbsd": Generic, "freebsd": AVX512, "openbsd": AVX512, "linux": AVX512, "windows": AVX512, "darwin": AVX512} {
		if got := detectOn(system); got != want {
			t.Errorf("%s gets %v, want %v", system, got, want)
		}
	}
}
