package kernels

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A top is as much of each 64-bit phase as fits a lane.

const stepsPerTop32 = angle.Turn * 0x1p-32

func (c *composer) quarterPhase(l vector.Lane) reg { return c.integer(l, "quarterPhase", 1<<(l-2)) }

// phaseAngle converts a top to steps in [−8, 8].
func (c *composer) phaseAngle(top reg) reg {
	if c.lane == 32 {
		return c.Mul(32, c.FromInt32(top), c.number(32, "stepsPerTop", stepsPerTop32))
	}
	sum, base := c.layPhase(top)
	return c.Sub(64, sum, base)
}

// layPhase returns a base, and that plus the angle of a 64-bit top. For want of a
// conversion from int64, it lays 52 bits into the base's mantissa.
func (c *composer) layPhase(top reg) (sum, base reg) {
	base = c.number(64, "turnAndAHalf", 1.5*angle.Turn)
	return c.Xor(64, c.ShiftRight(64, top, 12), base), base
}

// exactMulAdd is a·b + c in float32, for a product that is exact, as phaseAngle's is.
func (c *composer) exactMulAdd(a, b, addend reg) reg {
	if c.Traits().Unfused {
		return c.Add(32, c.Mul(32, a, b), addend)
	}
	return c.MulAdd(a, b, addend)
}

// addPhase returns t plus the angle of a top.
func (c *composer) addPhase(t, top reg) reg {
	c.p.Comment("Add the phase, in steps.")
	if c.lane == 32 {
		return c.exactMulAdd(c.FromInt32(top), c.steps("stepsPerTop", stepsPerTop32), t)
	}
	return c.Add(64, t, c.phaseAngle(top))
}

// foldPhase returns the angle whose sine is the cosine of a top.
func (c *composer) foldPhase(top reg) reg {
	c.p.Comment("Fold: s = 4 - |phase in steps|.")
	if c.lane == 32 {
		quarterTurn := vector.Scalar{Lane: 32, Name: "quarterTurn", Bits: floatBits(32, angle.QuarterTurn)}
		return c.exactMulAdd(c.Abs(32, c.FromInt32(top)), c.number(32, "minusStepsPerTop", -stepsPerTop32), c.Addend(quarterTurn))
	}
	sum, base := c.layPhase(top)
	return c.complement(c.Distance(64, sum, base))
}

// deviation converts float64 offsets in hertz to steps of phase. Two rounders do it:
// one yields the top 50 bits, the other the remainder. The first is moved by a
// multiple of its unit so that, in the sum, its bits cancel those of the second. Both
// are multiples of that unit, so one exact difference swaps the first for the second.
func (c *composer) deviation(hz reg, perHz string) reg {
	c.p.Comment("Deviation: offset·perHz as a phase.")
	const topPlaces = 14
	fine := angle.Rounder(64, 0x1p-64)
	coarse := math.Float64frombits(floatBits(64, angle.Rounder(64, 0x1p-50)) - floatBits(64, fine)>>topPlaces)
	cycles := c.Mul(64, hz, c.state(64, perHz))
	sum := c.Add(64, cycles, c.number(64, "coarseRounder", coarse))
	low := c.Add(64, cycles, c.Sub(64, c.number(64, "bothRounders", coarse+fine), sum))
	return c.IntAdd(64, c.ShiftLeft(64, sum, topPlaces), low)
}
