package cheapsine

// These are the pure-Go kernels. They define every result, and the assembly
// must match them bit for bit. Each stage is a pass of its own, because a loop
// with no call in it keeps its constants in registers.

func (c *constants[F]) sinGeneric(dst, src []F) {
	c.reduceAll(dst, src)
	rounder := c.halfTurnRounder
	for i, t := range dst {
		r, odd := splitHalfTurns(t, rounder)
		dst[i] = r * c.signs[odd]
	}
	c.hornerAll(dst)
}

func (c *constants[F]) cosGeneric(dst, src []F) {
	c.reduceAll(dst, src)
	rounder := c.turnRounder
	for i, t := range dst {
		dst[i] = foldCos(t, rounder)
	}
	c.hornerAll(dst)
}

func (c *constants[F]) sinCosGeneric(sin, cos, src []F) {
	c.reduceAll(sin, src)
	for i, t := range sin {
		r, odd := splitHalfTurns(t, c.halfTurnRounder)
		sin[i], cos[i] = r*c.signs[odd], foldCos(t, c.turnRounder)
	}
	c.hornerAll(sin)
	c.hornerAll(cos)
}

func (c *constants[F]) sin(x F) F {
	r, odd := splitHalfTurns(c.reduce(x), c.halfTurnRounder)
	return c.horner(r * c.signs[odd])
}

func (c *constants[F]) cos(x F) F { return c.horner(foldCos(c.reduce(x), c.turnRounder)) }

func (c *constants[F]) sinCos(x F) (sin, cos F) {
	t := c.reduce(x)
	r, odd := splitHalfTurns(t, c.halfTurnRounder)
	return c.horner(r * c.signs[odd]), c.horner(foldCos(t, c.turnRounder))
}
