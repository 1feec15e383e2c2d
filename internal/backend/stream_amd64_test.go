//go:build !purego && !noasm && !msan

package backend

import (
	"math"
	"testing"

	"github.com/klauspost/cpuid/v2"
)

func TestStreamingIsOnOnlyWhereItWasMeasured(t *testing.T) {
	const off = math.MaxInt
	for _, c := range []struct {
		vendor     cpuid.Vendor
		family, l3 int
		best       ID
		want       int
	}{
		{cpuid.AMD, 25, 32 << 20, AVX2, 64 << 20}, {cpuid.AMD, 25, -1, AVX2, off}, {cpuid.AMD, 25, 0, AVX2, off},
		{cpuid.AMD, 25, 32 << 20, AVX512, off}, {cpuid.AMD, 23, 16 << 20, AVX2, off}, {cpuid.Intel, 25, 32 << 20, AVX2, off},
	} {
		cpu := cpuid.CPUInfo{VendorID: c.vendor, Family: c.family}
		cpu.Cache.L3 = c.l3
		if got := minStreamBytes(&cpu, c.best); got != c.want {
			t.Errorf("%+v: it starts at %d", c, got)
		}
	}
}
