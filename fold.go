package cheapsine

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// A fold maps an angle into the polynomial's range, a quarter turn each side of
// zero. Adding a rounder and subtracting it again rounds to a multiple of its
// unit, and leaves the multiple's parity in the lowest bit of the sum.

// splitHalfTurns takes the nearest count of half turns off t. The sine of t is
// that of rest, negated if odd is 1.
func splitHalfTurns[F Float](t, halfTurnRounder F) (rest F, odd uint64) {
	sum := t + halfTurnRounder
	if rest = t - (sum - halfTurnRounder); is32[F]() {
		return rest, uint64(math.Float32bits(float32(sum))) & 1
	}
	return rest, math.Float64bits(float64(sum)) & 1
}

// foldCos returns the angle whose sine is the cosine of t.
func foldCos[F Float](t, turnRounder F) F {
	return angle.QuarterTurn - abs(t-(t+turnRounder-turnRounder))
}
