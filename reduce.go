package cheapsine

import (
	"math"
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// Throughout the package a product is converted to its own type before it is
// added to anything. That stops the compiler from fusing the two, which it
// would do on some platforms only.

// reduceNear converts x to steps, if isNear.
func (c *constants[F]) reduceNear(x F) F { return F(x * c.perUnit) }

func (c *constants[F]) isNear(x F) bool { return x <= c.near && x >= -c.near }

// reduceFar converts any x that is not near to steps, less whole turns. NaN and
// ±Inf give NaN.
func (c *constants[F]) reduceFar(x F) F {
	size := abs(x)
	switch {
	case size <= c.wide:
		return c.reduceWide(x)
	case size-size != 0:
		return size - size
	}
	// Reducing the magnitude keeps the sine odd.
	return flipIfNegative(phaseAngle[F](toPhase(float64(size), c.turns)), x)
}

// reduceWide converts x to steps, less whole turns, if |x| ≤ c.wide. In float32
// the turns come off the exact product, which float64 holds, as it would in a
// fused multiply-add.
func (c *constants[F]) reduceWide(x F) F {
	t := c.reduceNear(x)
	rounder := F(angle.Turn) * unitRounder[F]()
	minusTurns := rounder - (t + rounder)
	if !is32[F]() {
		return t + minusTurns
	}
	return mulAdd(x, c.perUnit, minusTurns) + F(x*c.perUnitLow)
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

// toPhase converts a finite angle that is not negative to a phase, which is at
// most two units too small. For radians this is Payne and Hanek's method: only
// 128 bits of 1/2π, picked by the exponent, can reach the fraction.
func toPhase(x float64, turns bool) uint64 {
	mantissa, exponent := split(x)
	switch {
	case exponent < -128:
		return 0
	case turns && exponent < -64:
		return mantissa >> uint(-64-exponent)
	case turns:
		return mantissa << uint(exponent+64)
	}
	position := uint(exponent + 128)
	words, shift := turnsPerRadian[position/64:][:3], position%64
	high := words[0]<<shift | words[1]>>1>>(63-shift)
	low := words[1]<<shift | words[2]>>1>>(63-shift)
	carry, _ := bits.Mul64(mantissa, low)
	return mantissa*high + carry
}

// split returns integers such that |x| = mantissa·2^exponent.
func split(x float64) (mantissa uint64, exponent int) {
	const fractionBits, bias = 52, 1023
	raw := math.Float64bits(x)
	mantissa, exponent = raw&(1<<fractionBits-1), int(raw<<1>>(fractionBits+1))
	if exponent == 0 {
		return mantissa, 1 - bias - fractionBits
	}
	return mantissa | 1<<fractionBits, exponent - bias - fractionBits
}
