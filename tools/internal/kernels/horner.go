package kernels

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
	if a.flip != nil {
		a.s = c.Xor(a.s, a.flip())
	}
	y := c.Mul(c.lane, a.s, sum)
	if c.long && c.lane == 64 {
		c.p.Comment("Clamp to [-1, 1].")
		y = c.Clamp(y, c.number(64, "minusOne", -1), c.number(64, "one", 1))
	}
	return y
}
