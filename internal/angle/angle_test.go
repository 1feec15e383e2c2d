package angle

import (
	"math"
	"testing"
)

// A block passes as near if its rounded angles have no FarBits. So the first
// multiple of a half turn that has some must come before Near.
func TestFarBitsPassOnlyNearInputs(t *testing.T) {
	for _, turns := range []bool{false, true} {
		unitsPerStep := 2 * math.Pi / Turn
		if turns {
			unitsPerStep = 1.0 / Turn
		}
		bits32 := func(k float64) uint64 { return uint64(math.Float32bits(float32(k))) }
		for _, c := range []struct {
			Tiers
			bits func(float64) uint64
		}{{Tiers32(turns, 5), bits32}, {Tiers32(turns, 7), bits32}, {Tiers64(turns), math.Float64bits}} {
			if c.bits(0)&c.FarBits != 0 || c.bits(-Turn)&c.FarBits != 0 {
				t.Errorf("%+v refuses the first turn", c.Tiers)
			}
			for k := float64(HalfTurn); !math.IsInf(k, 0); k *= 2 {
				largestInput := (2*k - QuarterTurn) * unitsPerStep
				if c.bits(k)&c.FarBits == 0 && largestInput > c.Near {
					t.Errorf("%+v passes %v", c.Tiers, largestInput)
				}
			}
		}
	}
}
