package kernels

import (
	"sync"

	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An argument is an angle in the polynomial's range.
type argument struct {
	s reg
	// flip, if not nil, returns a sign bit that s still lacks. Only the last
	// product needs it.
	flip func() reg
	// mayBeTiny is false for a difference from a quarter turn, whose square
	// cannot be subnormal.
	mayBeTiny bool
}

// A fold maps an angle t to one argument for each output. It takes a multiple of
// a half turn off t at once, and may put off the rest of its work until finish.
type fold func(t reg) (multiple reg, finish finisher)

// A finisher hands each output's argument to use.
type finisher func(use func(vector.Stream, argument))

func only(a argument) finisher { return func(use func(vector.Stream, argument)) { use(vector.Dst, a) } }

func (c *composer) foldSin(t reg) (reg, finisher) {
	r, sum, k := c.splitHalfTurns(t)
	return k, only(argument{s: c.Xor(r, c.paritySign(sum)), mayBeTiny: true})
}

func (c *composer) foldCos(t reg) (reg, finisher) {
	k, a := c.cosArgument(t)
	return k, only(a)
}

// foldSinCos spreads its work among the multiplications, to keep more pipes busy.
func (c *composer) foldSinCos(t reg) (reg, finisher) {
	r, sum, k := c.splitHalfTurns(t)
	return k, func(use func(vector.Stream, argument)) {
		sign := sync.OnceValue(func() reg { return c.paritySign(sum) })
		use(vector.Dst, argument{r, sign, true})
		c.p.Comment("The cosine has s = 4 - |r|.")
		use(vector.Cos, argument{s: c.complement(c.Abs(c.lane, r)), flip: sign})
	}
}

// splitHalfTurns returns the half turn k that is nearest to t, the rest t − k,
// and a sum whose lowest bit is set if k is an odd multiple.
func (c *composer) splitHalfTurns(t reg) (r, sum, k reg) {
	c.p.Comment("Fold: the sine has s = r = t - k, for the nearest half turn k.")
	rounder := c.constant("halfTurnRounder")
	sum = c.Add(c.lane, t, rounder)
	k = c.Sub(c.lane, sum, rounder)
	return c.Sub(c.lane, t, k), sum, k
}

// paritySign moves the lowest bit to the sign's place.
func (c *composer) paritySign(sum reg) reg {
	c.p.Comment("Negate if k is odd.")
	return c.ShiftLeft(c.lane, sum, int(c.lane)-1)
}

func (c *composer) cosArgument(t reg) (k reg, a argument) {
	c.p.Comment("Fold: s = 4 - |t - k| for the nearest whole turn k.")
	k = c.wholeTurns(t)
	return k, argument{s: c.complement(c.Distance(c.lane, t, k))}
}

// complement returns the angle whose sine is the cosine of a.
func (c *composer) complement(a reg) reg {
	return c.Sub(c.lane, c.number(c.lane, "quarterTurn", angle.QuarterTurn), a)
}
