package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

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

// isHuge is the mask of magnitudes that only Go can reduce.
func (c *composer) isHuge(size reg) reg { return c.Above(c.lane, size, c.constant("wide")) }

// wholeTurns rounds an angle to a multiple of a turn.
func (c *composer) wholeTurns(t reg) reg {
	rounder := c.constant("turnRounder")
	return c.Sub(c.lane, c.Add(c.lane, t, rounder), rounder)
}
