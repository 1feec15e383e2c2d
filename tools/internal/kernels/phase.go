package kernels

import (
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// phases holds the 64-bit phases of one vector of samples: one register for
// float64, two for float32. They lag a quarter turn, so that a cosine's fold,
// the cheaper one, yields the sine.
type phases []reg

// A carrier counts out phases at the voice's own frequency.
type carrier struct {
	next phases
	// stride and blockStride are how far a vector and a block advance the phase.
	stride, blockStride reg
}

func (c *composer) startCarrier() carrier {
	c.p.Comment("Lane i starts at phase - 1/4 turn + i·step.")
	perRegister := c.Bytes() / 8
	step := c.Splat(64, c.field(vector.Voice, "step"))
	start := c.IntSub(64, c.Splat(64, c.field(vector.Voice, "phase")), c.quarterPhase(64))
	next := phases{c.p.Pin(c.IntAdd(64, c.IntSub(64, start, step), c.runningSum(step)))}
	if c.lane == 32 {
		next = append(next, c.p.Pin(c.IntAdd(64, next[0], c.timesPowerOfTwo(step, perRegister))))
	}
	stride := c.p.Pin(c.timesPowerOfTwo(step, c.lanes()))
	if c.unroll.Vectors == 1 {
		return carrier{next, stride, stride}
	}
	return carrier{next, stride, c.p.Pin(c.timesPowerOfTwo(stride, c.unroll.Vectors))}
}

func (c *composer) timesPowerOfTwo(a reg, factor int) reg {
	if bits.OnesCount(uint(factor)) != 1 {
		panic("kernels: an oscillator's block must be a power of two long")
	}
	return c.ShiftLeft(64, a, bits.TrailingZeros(uint(factor)))
}

func (c *composer) quarterPhase(l vector.Lane) reg { return c.Literal(l, "quarterPhase", 1<<(l-2)) }

// runningSum adds to each 64-bit lane all those below it.
func (c *composer) runningSum(a reg) reg {
	for lanes := 1; lanes < c.Bytes()/8; lanes *= 2 {
		a = c.IntAdd(64, a, c.SlideUp(a, lanes))
	}
	return a
}

// withPhases calls use with the phases of the next n vectors, which it must not
// keep, and then moves the carrier on.
func (c *composer) withPhases(from carrier, n int, use func([]phases)) {
	taken := []phases{from.next}
	if n > 1 {
		c.p.Comment("Phase: step from each vector to the next.")
	}
	for i := 1; i < n; i++ {
		var following phases
		for _, p := range taken[i-1] {
			following = append(following, c.IntAdd(64, p, from.stride))
		}
		taken = append(taken, following)
	}
	use(taken)
	c.p.Comment("Move the carrier on.")
	stride := from.stride
	if n > 1 {
		stride = from.blockStride
	}
	for _, p := range from.next {
		c.p.Update(p, c.IntAdd(64, p, stride))
	}
}

// top returns as much of each phase as fits a lane.
func (c *composer) top(p phases) reg {
	if c.lane == 32 {
		return c.HighHalves(p[0], p[1])
	}
	return p[0]
}

// phaseAngle converts the top of a phase to steps in [−8, 8].
func (c *composer) phaseAngle(top reg) reg {
	if c.lane == 32 {
		return c.Mul(32, c.FromInt32(top), c.number(32, "stepsPerPhase", angle.Turn*0x1p-32))
	}
	// Without a conversion from int64, lay 52 bits into the mantissa of 24.
	base := c.number(64, "turnAndAHalf", 1.5*angle.Turn)
	return c.Sub(64, c.Xor(c.ShiftRight(64, top, 12), base), base)
}

// deviation converts float64 offsets in hertz to steps of phase. Two rounders
// do it: one yields the top 50 bits, the other the remainder.
func (c *composer) deviation(hz reg) reg {
	cycles := c.Mul(64, hz, c.Splat(64, c.field(vector.Voice, "perHz")))
	coarse := c.number(64, "coarseRounder", angle.Rounder(64, 0x1p-50))
	sum := c.Add(64, cycles, coarse)
	rest := c.Sub(64, cycles, c.Sub(64, sum, coarse))
	fine := c.number(64, "fineRounder", angle.Rounder(64, 0x1p-64))
	low := c.IntSub(64, c.Add(64, rest, fine), fine)
	return c.IntAdd(64, c.ShiftLeft(64, sum, 14), low)
}
