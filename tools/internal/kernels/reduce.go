package kernels

// reduceNear converts inputs to steps with one product.
func (c *composer) reduceNear(x reg) reg {
	c.p.Comment("Reduce: t = x·perUnit, in steps of 1/16 turn.")
	return c.Mul(c.lane, x, c.constant(c.atScale("perUnit")))
}

// reduceWide returns two parts of the angle for float32 inputs x, given their
// reduceNear t: the exact product less whole turns, and what perUnit lacks.
func (c *composer) reduceWide(x, t reg) (high, low reg) {
	c.p.Comment("Reduce wide: fma(x, perUnit, -whole turns of t) + x·perUnitLow.")
	if c.isRescaled {
		high = c.rounding().MulSub(x, c.constant("perUnitRescaled"), c.wholeTurns(t))
	} else {
		rounder := c.constant("turnRounder")
		minusTurns := c.Sub(32, rounder, c.Add(32, t, rounder))
		high = c.MulAdd(x, c.constant("perUnit"), minusTurns)
	}
	return high, c.Mul(32, x, c.constant(c.atScale("perUnitLow")))
}

// reduceWideWhere replaces t by the wide reduction in the lanes of a mask.
func (c *composer) reduceWideWhere(isWide, x, t reg) reg {
	high, low := c.reduceWide(x, t)
	return c.AddWhere(isWide, high, low, t)
}

// reduceOffset takes the whole turns off every lane that is not huge, near ones too.
func (c *composer) reduceOffset(x reg) reg {
	if c.lane == 32 && c.Traits().SlowSubnormals {
		c.p.Comment("Keep x·perUnitLow normal. This changes only offsets that no sample can show.")
		x = c.Add(32, x, c.number(32, "tinyOffset", 0x1p-80))
	}
	t := c.reduceNear(x)
	if c.lane == 64 {
		return c.Sub(64, t, c.wholeTurns(t))
	}
	high, low := c.reduceWide(x, t)
	return c.Add(32, high, low)
}

func (c *composer) wideLimit() reg { return c.constant("wide") }

// isFar and isHuge are the masks of magnitudes beyond the near and the wide tier.
func (c *composer) isFar(size reg) reg  { return c.Above(c.lane, size, c.constant("near")) }
func (c *composer) isHuge(size reg) reg { return c.Above(c.lane, size, c.wideLimit()) }

// wholeTurns rounds an angle to a multiple of a turn.
func (c *composer) wholeTurns(t reg) reg {
	if c.isRescaled {
		return c.rounding().Round(t)
	}
	rounder := c.constant("turnRounder")
	return c.Sub(c.lane, c.Add(c.lane, t, rounder), rounder)
}
