package stage

import (
	"math"
	"math/bits"
)

// A Rate is a sample rate, made ready to divide by.
type Rate struct {
	Hz float64
	// Hz is divisor·2^exponent, and the divisor's top bit is set.
	divisor  uint64
	exponent int
	// reciprocal is 2^128/divisor − 2^64, rounded down.
	reciprocal uint64
}

// NewRate takes a finite and positive rate.
func NewRate(hz float64) Rate {
	divisor, exponent := Normalize(hz)
	reciprocal, _ := bits.Div64(^divisor, math.MaxUint64, divisor)
	return Rate{hz, divisor, exponent, reciprocal}
}

// Step returns the phase nearest to hz/r turns. It divides in integers, because a
// float64 quotient would drift, and could overflow.
func (r *Rate) Step(hz float64) uint64 {
	dividend, exponent := Normalize(hz)
	places := 64 + exponent - r.exponent
	var step, remainder uint64
	switch {
	case uint(places) < 64:
		step, remainder = r.divide(dividend>>1>>(63-uint(places)), dividend<<uint(places))
	case places < 0:
		return 0
	default:
		// From about half the rate up, the places come in several divisions.
		step, remainder = r.divide(0, dividend)
		for ; places > 0; places -= 64 {
			n := uint(min(places, 64))
			var digits uint64
			digits, remainder = r.divide(remainder>>(64-n), remainder<<n)
			step = step<<n + digits
		}
	}
	// A branch on the remainder would be mispredicted half the time.
	step += (r.divisor/2 - 1 - remainder) >> 63
	if hz < 0 {
		return -step
	}
	return step
}

// divide is bits.Div64 by the divisor, in two products. The method is Möller and
// Granlund's: the estimate is at most one off, either way.
func (r *Rate) divide(high, low uint64) (quotient, remainder uint64) {
	quotient, fraction := bits.Mul64(r.reciprocal, high)
	fraction, carry := bits.Add64(fraction, low, 0)
	quotient += high + carry + 1
	if remainder = low - quotient*r.divisor; remainder > fraction {
		quotient, remainder = quotient-1, remainder+r.divisor
	}
	if remainder >= r.divisor {
		return quotient + 1, remainder - r.divisor
	}
	return quotient, remainder
}

// Deviation returns what an FM offset of at most the sample rate adds to one step.
func Deviation(hz, perHz float64) uint64 {
	// Go leaves the conversion of a negative float to uint64 to the platform,
	// and AVX2 has none. Two rounders give the top 50 bits and the remainder.
	const coarse, fine = 0x1.8p2, 0x1.8p-12
	turns := float64(hz * perHz)
	sum := turns + coarse
	return math.Float64bits(sum)<<14 + math.Float64bits(turns+(coarse+fine-sum)) - math.Float64bits(fine)
}
