package kernels

// A runningSum adds up 64-bit lanes, from one vector to the next.
type runningSum struct {
	// before takes the next vector, and returns for each lane the sum of all before it.
	before func(a reg) reg
	// total returns the sum so far, in every lane.
	total func() reg
}

// startRunningSum keeps one sum of the even lanes and one of the odd. That needs a
// shuffle across 16 bytes only for each doubling of the vector beyond them.
func (c *composer) startRunningSum() runningSum {
	// through has for each lane the sum of those of its parity, up to and with itself.
	through := c.Zero()
	// previous has the last vector's window, from before each doubling.
	var previous []reg
	for bytes := 16; bytes < c.Traits().Bytes; bytes *= 2 {
		previous = append(previous, c.Zero())
	}
	return runningSum{
		before: func(a reg) reg {
			// window has for each lane the sum of the last 2^i of its parity.
			upTo, window := c.p.Copy(through), a
			for i, below := range previous {
				earlier := c.SlideUp(window, below, 2<<i)
				upTo = c.IntAdd(64, upTo, earlier)
				c.p.Update(below, c.p.Copy(window))
				window = c.IntAdd(64, window, earlier)
			}
			c.p.Update(through, c.IntAdd(64, upTo, a))
			return c.IntAdd(64, upTo, c.Straddle(upTo, through))
		},
		total: func() reg { return c.SplatLast(c.IntAdd(64, through, c.Straddle(through, through))) },
	}
}
