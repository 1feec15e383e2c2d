//go:build !purego && !noasm && !msan

package backend

import (
	"math"
	"testing"

	"github.com/klauspost/cpuid/v2"
)

func TestStreamingIsOnOnlyWhereItWasMeasured(t *testing.T) {
	const off = math.MaxInt
	const milan, vermeer, cezanne, genoa, raphael, bergamo = 0x01, 0x21, 0x50, 0x11, 0x61, 0xa0
	for _, c := range []struct {
		vendor            cpuid.Vendor
		family, model, l3 int
		best              ID
		want              int
	}{
		{cpuid.AMD, 25, milan, 32 << 20, AVX2, 64 << 20}, {cpuid.AMD, 25, vermeer, 32 << 20, AVX2, 64 << 20}, {cpuid.AMD, 25, cezanne, 16 << 20, AVX2, 32 << 20},
		{cpuid.AMD, 25, milan, -1, AVX2, off}, {cpuid.AMD, 25, milan, 0, AVX2, off}, {cpuid.AMD, 25, milan, 32 << 20, AVX512, off},
		{cpuid.AMD, 25, genoa, 32 << 20, AVX2, off}, {cpuid.AMD, 25, raphael, 32 << 20, AVX2, off}, {cpuid.AMD, 25, bergamo, 16 << 20, AVX2, off},
		{cpuid.AMD, 23, milan, 16 << 20, AVX2, off}, {cpuid.Intel, 25, milan, 32 << 20, AVX2, off},
	} {
		cpu := cpuid.CPUInfo{VendorID: c.vendor, Family: c.family, Model: c.model}
		cpu.Cache.L3 = c.l3
		if got := minStreamBytes(&cpu, c.best); got != c.want {
			t.Errorf("%+v: it starts at %d", c, got)
		}
	}
}

// Variables are set before init runs, so on any machine that finds a Zen 3.
var pretendedL3 = func() int {
	cpuid.CPU.VendorID, cpuid.CPU.Family, cpuid.CPU.Model, cpuid.CPU.Cache.L3, Best = cpuid.AMD, 25, 1, 24<<20, AVX2
	return cpuid.CPU.Cache.L3
}()

func TestInitSetsTheThreshold(t *testing.T) {
	if MinStreamBytes != 2*pretendedL3 {
		t.Errorf("with a cache of %d, streaming starts at %d", pretendedL3, MinStreamBytes)
	}
}
