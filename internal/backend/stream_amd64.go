//go:build !purego && !noasm && !msan

package backend

import (
	"math"

	"github.com/klauspost/cpuid/v2"
)

func init() { MinStreamBytes = minStreamBytes(&cpuid.CPU, Best) }

// minStreamBytes leaves streaming off but on Zen 3, the one processor where its gain has been measured.
func minStreamBytes(cpu *cpuid.CPUInfo, best ID) int {
	const zen3AndZen4 = 25
	if cpu.VendorID != cpuid.AMD || cpu.Family != zen3AndZen4 || best != AVX2 || cpu.Cache.L3 <= 0 {
		return math.MaxInt
	}
	return cpu.Cache.L3 * 2 // below that, wide angles and unaligned slices lose
}
