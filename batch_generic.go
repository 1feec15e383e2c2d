package cheapsine

import "github.com/cheapsine/cheapsine/internal/angle"

func (c *constants[F]) reduce(x F) F {
	if c.isNear(x) {
		return c.reduceNear(x)
	}
	return c.reduceFar(x)
}

func foldSin[F Float](t F) F {
	rounder := angle.HalfTurn * unitRounder[F]()
	sum := t + rounder
	return (t - (sum - rounder)) * paritySign(sum)
}

func foldCos[F Float](t F) F {
	rounder := angle.Turn * unitRounder[F]()
	return angle.QuarterTurn - abs(t-((t+rounder)-rounder))
}

func (c *constants[F]) horner(s F) F {
	z, sum := s*s, c.terms[2]
	if c.long {
		sum = mulAdd(z, c.terms[3], sum)
	}
	y := s * mulAdd(z, mulAdd(z, sum, c.terms[1]), c.terms[0])
	if c.long && !is32[F]() {
		y = min(max(y, -1), 1)
	}
	return y
}

func (c *constants[F]) sin(x F) F { return c.horner(foldSin(c.reduce(x))) }
func (c *constants[F]) cos(x F) F { return c.horner(foldCos(c.reduce(x))) }
func (c *constants[F]) sinCos(x F) (sin, cos F) {
	t := c.reduce(x)
	return c.horner(foldSin(t)), c.horner(foldCos(t))
}

func (c *constants[F]) sinGeneric(dst, src []F) {
	for i, x := range src {
		dst[i] = c.sin(x)
	}
}

func (c *constants[F]) cosGeneric(dst, src []F) {
	for i, x := range src {
		dst[i] = c.cos(x)
	}
}

func (c *constants[F]) sinCosGeneric(sin, cos, src []F) {
	for i, x := range src {
		sin[i], cos[i] = c.sinCos(x)
	}
}
