package stage

import (
	"math"
	"math/bits"
)

// F(oneIn32) == 1 tells float32 from float64 at compile time. The functions that
// hot loops inline ask this way and call no generic function, because each such
// call would leave a check of a dictionary in the loop.
const oneIn32 = 1 + 0x1p-30

// IsFinite reports whether x is neither NaN nor infinite.
func IsFinite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func signBit(x float64) uint64 { return math.Float64bits(x) >> 63 }

// Split returns integers such that |x| = mantissa·2^exponent, if x is normal.
func Split(x float64) (mantissa uint64, exponent int) {
	const fractionBits, bias = 52, 1023
	raw := math.Float64bits(x)
	return raw&(1<<fractionBits-1) | 1<<fractionBits, int(raw<<1>>(fractionBits+1)) - bias - fractionBits
}

// Normalize returns integers such that |x| = mantissa·2^exponent. The mantissa's top
// bit is set, unless x is zero.
func Normalize(x float64) (mantissa uint64, exponent int) {
	const spareBits, subnormalExponent = 11, -1074
	if mantissa, exponent = Split(x); exponent >= subnormalExponent {
		return mantissa << spareBits, exponent - spareBits
	}
	mantissa &^= 1 << 52
	shift := bits.LeadingZeros64(mantissa)
	return mantissa << uint(shift), subnormalExponent - shift
}
