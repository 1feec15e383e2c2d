package stage

import "github.com/cheapsine/cheapsine/internal/memory"

// These run the stages on one element. The stages inline, so a near element costs
// one call. They spell out For, for the reason given at oneIn32.

// Sin returns the sine of x.
func Sin[F Float](r *Row, x F) F {
	c := memory.Either[Constants[F], F](&r.for32, &r.for64)
	if !c.Near.Holds(x) {
		return c.Horner(c.FoldSin(c.ReduceFar(x)))
	}
	s, square := c.FoldSin(c.Near.Reduce(x))
	if c.Short {
		return c.Terms.Short(s, square)
	}
	return Clamp(c.Terms.Long(s, square))
}

// Cos returns the cosine of x.
func Cos[F Float](r *Row, x F) F {
	c := memory.Either[Constants[F], F](&r.for32, &r.for64)
	if !c.Near.Holds(x) {
		return c.Horner(FoldCos(c.LessTurns(c.ReduceFar(x))))
	}
	s, square := FoldCos(c.LessTurns(c.Near.Reduce(x)))
	if c.Short {
		return c.Terms.Short(s, square)
	}
	return Clamp(c.Terms.Long(s, square))
}

// SinCos returns the sine and the cosine of x.
func SinCos[F Float](r *Row, x F) (sin, cos F) {
	c := memory.Either[Constants[F], F](&r.for32, &r.for64)
	if !c.Near.Holds(x) {
		t := c.ReduceFar(x)
		return c.Horner(c.FoldSin(t)), c.Horner(FoldCos(c.LessTurns(t)))
	}
	t := c.Near.Reduce(x)
	if c.Short {
		return c.Terms.Short(c.FoldSin(t)), c.Terms.Short(FoldCos(c.LessTurns(t)))
	}
	return Clamp(c.Terms.Long(c.FoldSin(t))), Clamp(c.Terms.Long(FoldCos(c.LessTurns(t))))
}

// This passes the helpers from package math on to the root; see its inline.go.
var _ = SinCos[float32]
