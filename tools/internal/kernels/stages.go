package kernels

import (
	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

const nearComment = "Reduce: t = x·perUnit, in steps of 1/16 turn."

// reduceNear converts inputs to steps with one product.
func (c *composer) reduceNear(x reg) reg {
	c.p.Comment(nearComment)
	return c.Mul(c.lane, x, c.constant("perUnit"))
}

// loadNear is reduceNear for a whole slot whose inputs are not needed again.
func (c *composer) loadNear(at vector.Slot) reg {
	c.p.Comment(nearComment)
	return c.LoadTimes(vector.Src, at, c.constant("perUnit"))
}

// reduceWide returns two parts of the angle for float32 inputs x, given their
// reduceNear t: the exact product less whole turns, and what perUnit lacks.
func (c *composer) reduceWide(x, t reg) (high, low reg) {
	c.p.Comment("Reduce wide: fma(x, perUnit, -whole turns of t) + x·perUnitLow.")
	rounder := c.constant("turnRounder")
	minusTurns := c.Sub(32, rounder, c.Add(32, t, rounder))
	return c.MulAdd(x, c.constant("perUnit"), minusTurns), c.Mul(32, x, c.constant("perUnitLow"))
}

// reduceWideWhere replaces t by the wide reduction in the lanes of a mask.
func (c *composer) reduceWideWhere(isWide, x, t reg) reg {
	high, low := c.reduceWide(x, t)
	return c.AddWhere(isWide, high, low, t)
}

// wholeTurns rounds an angle to a multiple of a turn.
func (c *composer) wholeTurns(t reg) reg {
	rounder := c.constant("turnRounder")
	return c.Sub(c.lane, c.Add(c.lane, t, rounder), rounder)
}

// An argument is an angle in the polynomial's range.
type argument struct {
	s reg
	// mayBeTiny is false for a difference from a quarter turn, whose square
	// cannot be subnormal.
	mayBeTiny bool
}

// A fold maps an angle t to arguments of the polynomial, one for each output.
// It also returns the multiple of a half turn that it took off t.
type fold func(t reg) (arguments []argument, multiple reg)

func (c *composer) foldSin(t reg) ([]argument, reg) {
	c.p.Comment("Fold: s = t - k for the nearest half turn k, negated if k is odd.")
	r, sign, k := c.splitHalfTurns(t)
	return []argument{{c.Xor(r, sign), true}}, k
}

func (c *composer) foldCos(t reg) ([]argument, reg) {
	c.p.Comment("Fold: s = 4 - |t - k| for the nearest whole turn k.")
	k := c.wholeTurns(t)
	return []argument{{s: c.complement(c.Distance(c.lane, t, k))}}, k
}

func (c *composer) foldSinCos(t reg) ([]argument, reg) {
	c.p.Comment("Fold: r = t - k for the nearest half turn k; r and 4 - |r|, negated if k is odd.")
	r, sign, k := c.splitHalfTurns(t)
	return []argument{{c.Xor(r, sign), true}, {s: c.Xor(c.complement(c.Abs(c.lane, r)), sign)}}, k
}

// splitHalfTurns returns t − k for the nearest half turn k, and a sign bit that
// is set if k is an odd multiple.
func (c *composer) splitHalfTurns(t reg) (r, sign, k reg) {
	rounder := c.constant("halfTurnRounder")
	sum := c.Add(c.lane, t, rounder)
	k = c.Sub(c.lane, sum, rounder)
	return c.Sub(c.lane, t, k), c.ShiftLeft(c.lane, sum, int(c.lane)-1), k
}

// complement returns the angle whose sine is the cosine of a.
func (c *composer) complement(a reg) reg {
	return c.Sub(c.lane, c.number(c.lane, "quarterTurn", angle.QuarterTurn), a)
}

// horner evaluates the polynomial.
func (c *composer) horner(a argument) reg {
	last, text := 2, "Horner: z = s·s, y = s·(A + z·(B + z·C))."
	if c.long {
		last, text = 3, "Horner: z = s·s, y = s·(A + z·(B + z·(C + z·D)))."
	}
	c.p.Comment(text)
	var z reg
	if a.mayBeTiny {
		z = c.Square(c.lane, a.s)
	} else {
		z = c.Mul(c.lane, a.s, a.s)
	}
	sum := c.Splat(c.lane, c.term(last))
	for i := last - 1; i >= 0; i-- {
		if c.lane == 32 {
			sum = c.MulAdd(z, sum, c.Addend(c.term(i)))
		} else {
			sum = c.Add(64, c.Mul(64, z, sum), c.Splat(64, c.term(i)))
		}
	}
	y := c.Mul(c.lane, a.s, sum)
	if c.long && c.lane == 64 {
		c.p.Comment("Clamp to [-1, 1].")
		y = c.Clamp(y, c.number(64, "minusOne", -1), c.number(64, "one", 1))
	}
	return y
}

// outputs are the streams that take the results of a fold, in order.
var outputs = []vector.Stream{vector.Dst, vector.Cos}
