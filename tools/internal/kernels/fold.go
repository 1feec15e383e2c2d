package kernels

import "github.com/cheapsine/cheapsine/internal/angle"

// splitHalfTurns returns the half turn k that is nearest to t, the rest t − k,
// and a sum whose lowest bit is set if k is an odd multiple.
func (c *composer) splitHalfTurns(t reg) (r, sum, k reg) {
	c.p.Comment("Fold: the sine has s = r = t - k for the nearest half turn k, negated if k is odd.")
	rounder := c.halfTurnRounder()
	sum = c.Add(c.lane, t, rounder)
	k = c.Sub(c.lane, sum, rounder)
	return c.Sub(c.lane, t, k), sum, k
}

func (c *composer) halfTurnRounder() reg {
	if c.isRescaled {
		return c.steps("halfTurnRounder", angle.Rounder(32, angle.HalfTurn))
	}
	return c.constant("halfTurnRounder")
}

// paritySign moves the lowest bit to the sign's place.
func (c *composer) paritySign(sum reg) reg { return c.ShiftLeft(c.lane, sum, int(c.lane)-1) }

// foldCos returns the angle whose sine is the cosine of t, and the whole turn k that
// is nearest to t.
func (c *composer) foldCos(t reg) (s, k reg) {
	c.p.Comment("Fold: s = 4 - |t - k| for the nearest whole turn k.")
	k = c.wholeTurns(t)
	return c.complement(c.Distance(c.lane, t, k)), k
}

// complement returns the angle whose sine is the cosine of a.
func (c *composer) complement(a reg) reg {
	return c.Sub(c.lane, c.steps("quarterTurn", angle.QuarterTurn), a)
}
