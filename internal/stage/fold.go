package stage

import (
	"math"
	"runtime"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// A fold maps an angle to an s in the polynomial's range, a quarter turn each side
// of zero, and returns the square of s too. Adding a rounder and subtracting it
// again rounds to a multiple of its unit, and leaves the multiple's parity in the
// lowest bit of the sum.

// FoldSin takes the nearest count of half turns off t, and negates the rest if
// that count is odd. The square does not wait for the sign.
func (c *Constants[F]) FoldSin(t F) (s, square F) {
	rounder := c.halfTurnRounder
	sum := F(t + rounder)
	if t -= sum - rounder; F(oneIn32) == 1 {
		return t * c.signs[math.Float32bits(float32(sum))&1], t * t
	}
	return t * c.signs[math.Float64bits(float64(sum))&1], t * t
}

// LessTurns takes the nearest count of whole turns off t.
func (c *Constants[F]) LessTurns(t F) F {
	rounder := c.turnRounder
	return t - (F(t+rounder) - rounder)
}

// FoldCos returns the angle whose sine is the cosine of t, which must be within
// half a turn of zero.
func FoldCos[F Float](t F) (s, square F) {
	// amd64 has no quick math.Abs: it goes through an integer register.
	switch {
	case runtime.GOARCH != "amd64":
		s = angle.QuarterTurn - F(math.Abs(float64(t)))
	case F(oneIn32) == 1:
		s = angle.QuarterTurn - F(math.Float32frombits(math.Float32bits(float32(t))&^(1<<31)))
	default:
		s = min(angle.QuarterTurn-t, angle.QuarterTurn+t)
	}
	return s, s * s
}
