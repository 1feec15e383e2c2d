// Package elementary has the exponential, the logarithm and the haversine that curves are made
// of. Those of package math give other bits on other platforms. These give the same on all, to
// within a few units of the last place.
package elementary

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// A series is the coefficients of x, x² … x¹² in a power series that starts with 1.
type series [12]float64

// constants64 is also read by the assembly, through go_asm.h.
type constants64 struct{ exp, sine series }

var (
	constants = constants64{
		// (e^x − 1)/x
		exp: series{
			1. / 2, 1. / 6, 1. / 24, 1. / 120, 1. / 720, 1. / 5040, 1. / 40320, 1. / 362880,
			1. / 3628800, 1. / 39916800, 1. / 479001600, 1. / 6227020800,
		},
		// sin(y)/y, for x = y² and y up to π/4
		sine: series{-1. / 6, 1. / 120, -1. / 5040, 1. / 362880, -1. / 39916800, 1. / 6227020800, -1. / 1307674368000, 1. / 355687428096000},
	}
	// atanh(y)/y, for x = y²
	atanhSeries = series{1. / 3, 1. / 5, 1. / 7, 1. / 9, 1. / 11, 1. / 13, 1. / 15, 1. / 17, 1. / 19, 1. / 21, 1. / 23, 1. / 25}
)

// at sums the series by Estrin's scheme, whose chain is a third as long as Horner's.
func (s *series) at(x float64) float64 {
	x2 := float64(x * x)
	x4 := float64(x2 * x2)
	low := Line(Line(s[0], s[1], x), Line(s[2], s[3], x), x2)
	middle := Line(Line(s[4], s[5], x), Line(s[6], s[7], x), x2)
	high := Line(Line(s[8], s[9], x), Line(s[10], s[11], x), x2)
	return Line(1, Line(low, Line(middle, high, x4), x4), x)
}

// Line is a + b·x, unfused.
func Line(a, b, x float64) float64 { return a + float64(b*x) }

// MaxMeanExp is the largest |x| that MeanExp takes.
const MaxMeanExp = 0.35

// MeanExp is (e^x − 1)/x, the mean of the exponential from 0 to x.
func MeanExp(x float64) float64 { return constants.exp.at(x) }

// TimesExp is y·e^x, for x ≤ 0. It works where e^x alone would underflow.
func TimesExp(y, x float64) float64 {
	const beyondAnyFloat = -1500
	if x < beyondAnyFloat {
		x = beyondAnyFloat
	}
	n, rest := splitExp(x)
	scaled := float64(y * PowerOfTwo(n))
	if n < -1000 || math.Abs(scaled) < 0x1p-1000 {
		third := PowerOfTwo(n / 3)
		scaled = float64(float64(float64(y*third)*third) * PowerOfTwo(n-n/3*2))
	}
	return float64(scaled * Line(1, MeanExp(rest), rest))
}

// ln2High has 32 bits, so its multiples here are exact. Adding rounder rounds to an integer.
const ln2High, rounder = 0x1.62e42feep-1, 0x1.8p52

// splitExp returns n and a small rest such that e^x = 2ⁿ·e^rest.
func splitExp(x float64) (n int, rest float64) {
	doublings := float64(rounder+float64(math.Log2E*x)) - rounder
	return int(doublings), x - float64(ln2High*doublings) + float64((ln2High-math.Ln2)*doublings)
}

// PowerOfTwo is 2ⁿ, for n from −1022 to 1023.
func PowerOfTwo(n int) float64 { return math.Float64frombits(uint64(1023+n) << 52) }

// LogRatio is ln|a/b|, where neither is zero. It works where a/b would overflow.
func LogRatio(a, b float64) float64 {
	const spareBits = 11
	aBits, aExponent := stage.Normalize(a)
	bBits, bExponent := stage.Normalize(b)
	a, b = float64(aBits>>spareBits), float64(bBits>>spareBits)
	doublings := aExponent - bExponent
	if a > b*math.Sqrt2 {
		b, doublings = b+b, doublings+1
	} else if b > a*math.Sqrt2 {
		a, doublings = a+a, doublings-1
	}
	y := (a - b) / (a + b)
	return Line(float64((y+y)*atanhSeries.at(float64(y*y))), math.Ln2, float64(doublings))
}

// Haversine is (1 − cos x)/2, for x up to π/2.
func Haversine(x float64) float64 {
	half := float64(x / 2)
	sine := float64(half * constants.sine.at(float64(half*half)))
	return float64(sine * sine)
}
