//go:build !purego && !noasm && !msan

package backend

import (
	"math"

	"github.com/klauspost/cpuid/v2"
)

func init() { MinStreamBytes = minStreamBytes(&cpuid.CPU, Best) }

// minStreamBytes leaves streaming off but on Zen 3, the one processor where its gain has been measured.
func minStreamBytes(cpu *cpuid.CPUInfo, best ID) int {
	if !isZen3(cpu) || best != AVX2 || cpu.Cache.L3 <= 0 {
		return math.MaxInt
	}
	return cpu.Cache.L3 * 2 // below that, wide angles and unaligned slices lose
}

// isZen3 goes by the model, since Zen 4 is of the same family and its AVX-512 may be hidden.
func isZen3(cpu *cpuid.CPUInfo) bool {
	return cpu.VendorID == cpuid.AMD && cpu.Family == 0x19 && (cpu.Model < 0x10 || 0x20 <= cpu.Model && cpu.Model < 0x60)
}
