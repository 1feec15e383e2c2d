package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

// An argument is an angle in the polynomial's range.
type argument struct {
	s reg
	// sign, if not nil, is a sign bit that s still lacks. Only the last product needs it.
	sign reg
	// mayBeTiny is false for a difference from a quarter turn, whose square
	// cannot be subnormal.
	mayBeTiny bool
}

// term locates the coefficient of s^(2i+1).
func (c *composer) term(i int) vector.Scalar {
	s := c.field(vector.Constants, c.lane, c.atScale("terms"))
	s.Offset = i * c.lane.Bytes()
	return s
}

// horner evaluates the polynomial.
func (c *composer) horner(a argument) reg {
	last, text := 2, "Horner: z = s·s, y = s·(A + z·(B + z·C))."
	if c.long {
		last, text = 3, "Horner: z = s·s, y = s·(A + z·(B + z·(C + z·D)))."
	}
	c.p.Comment(text)
	signed := a.s
	if a.sign != nil {
		signed = c.Xor(c.lane, a.s, a.sign)
	}
	var z reg
	if a.mayBeTiny {
		z = c.Square(c.lane, a.s)
	} else {
		z = c.Mul(c.lane, a.s, a.s)
	}
	sum := c.Splat(c.term(last))
	for i := last - 1; i >= 0; i-- {
		if c.lane == 32 {
			sum = c.MulAdd(z, sum, c.Addend(c.term(i)))
		} else {
			sum = c.Add(64, c.Mul(64, z, sum), c.Splat(c.term(i)))
		}
	}
	y := c.Mul(c.lane, signed, sum)
	if c.long && c.lane == 64 {
		y = c.Clamp(y, c.constant("floor"), c.constant("ceiling"))
	}
	return y
}
