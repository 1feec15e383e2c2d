package stage

import "github.com/cheapsine/cheapsine/internal/memory"

// These run the stages on one element, inside their caller: only a huge element costs a call.
// They spell out For, for the reason given at oneIn32.
//
// Go inlines only tiny functions, but a function literal that is called once may be ten times
// as large. Passing one to a tiny function that calls it keeps the function around it tiny too.
// A literal that outgrows the limit is three times as slow; tools/internal/linked tests for that.
// Each repeats the choice of tier, since Go would take inlined within inlined for a recursion.

func inlined[F Float](r *Row, x F, f func(*Row, F) F) F { return f(r, x) }

func inlinedPair[F Float](r *Row, x F, f func(*Row, F) memory.Pair[F]) memory.Pair[F] { return f(r, x) }

// Sin returns the sine of x.
func Sin[F Float](r *Row, x F) F {
	return inlined(r, x, func(r *Row, x F) F {
		c := memory.Either[Constants[F], F](&r.for32, &r.for64)
		if c.Near.Holds(x) {
			x = c.Near.Reduce(x)
		} else if w := c.Wide(); F(oneIn32) == 1 && w.Holds(x) {
			x = w.Reduce(x)
		} else {
			x = c.ReduceFar(x)
		}
		s, square := c.FoldSin(x)
		if c.Short {
			return c.Terms.Short(s, square)
		}
		return Clamp(c.Terms.Long(s, square))
	})
}

// Cos returns the cosine of x.
func Cos[F Float](r *Row, x F) F {
	return inlined(r, x, func(r *Row, x F) F {
		c := memory.Either[Constants[F], F](&r.for32, &r.for64)
		if c.Near.Holds(x) {
			x = c.Near.Reduce(x)
		} else if w := c.Wide(); F(oneIn32) == 1 && w.Holds(x) {
			x = w.Reduce(x)
		} else {
			x = c.ReduceFar(x)
		}
		s, square := FoldCos(c.LessTurns(x))
		if c.Short {
			return c.Terms.Short(s, square)
		}
		return Clamp(c.Terms.Long(s, square))
	})
}

// Cis returns the cosine and the sine of x. Two results would make its callers too large to inline.
func Cis[F Float](r *Row, x F) memory.Pair[F] {
	return inlinedPair(r, x, func(r *Row, x F) memory.Pair[F] {
		c := memory.Either[Constants[F], F](&r.for32, &r.for64)
		if c.Near.Holds(x) {
			x = c.Near.Reduce(x)
		} else if w := c.Wide(); F(oneIn32) == 1 && w.Holds(x) {
			x = w.Reduce(x)
		} else {
			x = c.ReduceFar(x)
		}
		sin, sinSquare := c.FoldSin(x)
		cos, cosSquare := FoldCos(c.LessTurns(x))
		if c.Short {
			return memory.Pair[F]{Im: c.Terms.Short(sin, sinSquare), Re: c.Terms.Short(cos, cosSquare)}
		}
		return memory.Pair[F]{Im: Clamp(c.Terms.Long(sin, sinSquare)), Re: Clamp(c.Terms.Long(cos, cosSquare))}
	})
}
