package cheapsine

import (
	"math"
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// Throughout the package a product is converted to its own type before it is
// added to anything or returned. That stops the compiler from fusing a product
// and a sum, which it would do on some platforms only.

// reduce converts x to steps, by the tier of its own magnitude.
func (c *constants[F]) reduce(x F) F {
	if -c.near <= x && x <= c.near {
		return F(x * c.perUnit)
	}
	return c.reduceFar(x)
}

// reduceAll is reduce on every element.
func (c *constants[F]) reduceAll(dst, src []F) {
	for i := 0; i < len(src); {
		switch size := abs(src[i]); {
		case size <= c.near:
			i += c.reduceNearRun(dst[i:], src[i:])
		case size > c.wide && isFinite(float64(size)) && !c.turns:
			i += c.reduceHugeRun(dst[i:], src[i:])
		default:
			dst[i] = c.reduceFar(src[i])
			i++
		}
	}
}

// reduceNearRun reduces the near elements at the start of src, and counts them.
func (c *constants[F]) reduceNearRun(dst, src []F) int {
	dst = dst[:len(src)]
	low, high, perUnit := -c.near, c.near, c.perUnit
	for i, x := range src {
		if !(low <= x && x <= high) {
			return i
		}
		dst[i] = F(x * perUnit)
	}
	return len(src)
}

// reduceHugeRun is reduceNearRun for huge elements in radians.
func (c *constants[F]) reduceHugeRun(dst, src []F) int {
	dst = dst[:len(src)]
	wide := float64(c.wide)
	for i := range src {
		x := float64(src[i])
		mantissa, exponent := split(x)
		if math.Abs(x) <= wide || exponent > maxExponent {
			return i
		}
		dst[i] = F(phaseAngle[F](radiansPhase(mantissa, exponent)) * c.signs[signBit(x)])
	}
	return len(src)
}

// reduceFar converts any x to steps, less whole turns. NaN and ±Inf give NaN.
func (c *constants[F]) reduceFar(x F) F {
	switch size := abs(x); {
	case size <= c.wide:
		return c.reduceWide(x)
	case isFinite(float64(size)):
		// Reducing the magnitude keeps the sine odd.
		return F(phaseAngle[F](toPhase(float64(size), c.turns)) * c.signs[signBit(float64(x))])
	}
	return F(math.NaN())
}

// reduceWide is reduceFar for |x| ≤ c.wide. In float32 the turns come off the
// exact product.
func (c *constants[F]) reduceWide(x F) F {
	t := F(x * c.perUnit)
	minusTurns := c.turnRounder - (t + c.turnRounder)
	if !is32[F]() {
		return t + minusTurns
	}
	return mulAdd[F](float64(x), float64(c.perUnit), float64(minusTurns)) + F(x*c.perUnitLow)
}

// A phase is a fraction of a turn in 64 bits, so that whole turns overflow away.
const quarterPhase = 1 << 62

// phaseAngle converts a phase to steps in [−8, 8].
func phaseAngle[F Float](phase uint64) F {
	if is32[F]() {
		return F(F(int32(phase>>32)) * (angle.Turn * 0x1p-32))
	}
	return F(F(int64(phase)>>12) * (angle.Turn * 0x1p-52))
}

// toPhase converts a finite angle to a phase.
func toPhase(x float64, turns bool) (phase uint64) {
	switch mantissa, exponent := split(x); {
	case exponent < minExponent:
		return 0
	case turns:
		phase = turnsPhase(mantissa, exponent)
	default:
		phase = radiansPhase(mantissa, exponent)
	}
	if x < 0 {
		return -phase
	}
	return phase
}

func turnsPhase(mantissa uint64, exponent int) uint64 {
	if exponent < -64 {
		return mantissa >> uint(-64-exponent)
	}
	return mantissa << uint(exponent+64)
}

// radiansPhase is Payne and Hanek's reduction: only 128 bits of 1/2π, picked by
// the exponent, can reach the phase. The result is less than two units too small.
func radiansPhase(mantissa uint64, exponent int) uint64 {
	position := uint(exponent - minExponent)
	mantissa <<= position % 8
	carry, _ := bits.Mul64(mantissa, turnsPerRadian[position/8+8])
	return mantissa*turnsPerRadian[position/8] + carry
}

// Below minExponent an angle is too small to show in a phase. Above maxExponent
// it is not finite.
const minExponent, maxExponent = -128, 971

// split returns integers such that |x| = mantissa·2^exponent, if x is normal.
func split(x float64) (mantissa uint64, exponent int) {
	const fractionBits, bias = 52, 1023
	raw := math.Float64bits(x)
	return raw&(1<<fractionBits-1) | 1<<fractionBits, int(raw<<1>>(fractionBits+1)) - bias - fractionBits
}
