package kernels

import "github.com/cheapsine/cheapsine/tools/internal/plan"

// A runningSum adds up 64-bit lanes, from one vector to the next.
type runningSum struct {
	// before takes the next vector, and returns for each lane the sum of all before it.
	before func(a reg) reg
	// total returns the sum so far, in every lane.
	total func() reg
}

func (c *composer) startRunningSum() runningSum {
	if c.Traits().Bytes > 32 {
		return c.startSumWithin()
	}
	return c.startSumByParity()
}

// startSumWithin sums each vector by itself, and then adds the total so far.
func (c *composer) startSumWithin() runningSum {
	total := c.Zero()
	return runningSum{
		before: func(a reg) reg {
			through := a
			for lanes := 1; lanes < c.Traits().Bytes/8; lanes *= 2 {
				through = c.IntAdd(64, through, c.SlideUp(through, c.integer(64, "zero", 0), lanes))
			}
			within := c.IntSub(64, through, a)
			c.reach(plan.AfterSum)
			before := c.IntAdd(64, within, total)
			c.p.Update(total, c.IntAdd(64, total, c.SplatLast(through)))
			return before
		},
		total: func() reg { return total },
	}
}

// startSumByParity keeps one sum of the even lanes and one of the odd. That needs no
// shuffle across 16 bytes but one, where the vector has 32.
func (c *composer) startSumByParity() runningSum {
	// through has for each lane the sum of those of its parity, up to and with itself.
	through, previous := c.Zero(), c.Zero()
	return runningSum{
		before: func(a reg) reg {
			var upTo reg
			if c.Traits().Bytes == 32 {
				upTo = c.IntAdd(64, through, c.SlideUp(a, previous, 2))
				c.p.Update(previous, c.p.Copy(a))
			} else {
				upTo = c.p.Copy(through)
			}
			c.p.Update(through, c.IntAdd(64, upTo, a))
			return c.IntAdd(64, upTo, c.Straddle(upTo, through))
		},
		total: func() reg { return c.SplatLast(c.IntAdd(64, through, c.Straddle(through, through))) },
	}
}
