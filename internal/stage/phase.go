package stage

import (
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// A phase is a fraction of a turn in 64 bits, so that whole turns overflow away.

// QuarterPhase is a quarter turn as a phase.
const QuarterPhase = 1 << 62

// PhaseAngle converts a phase to steps in [−8, 8].
func PhaseAngle[F Float](phase uint64) F {
	if F(oneIn32) == 1 {
		return F(F(int32(phase>>32)) * (angle.Turn * 0x1p-32))
	}
	return F(F(int64(phase)>>12) * (angle.Turn * 0x1p-52))
}

// FoldPhase is FoldCos of PhaseAngle. It takes the magnitude while that is cheap,
// in the integer.
func FoldPhase[F Float](phase uint64) F {
	top, scale := int64(phase)>>12, F(angle.Turn*0x1p-52)
	if F(oneIn32) == 1 {
		top, scale = int64(phase)>>32, angle.Turn*0x1p-32
	}
	sign := top >> 63
	return angle.QuarterTurn - F(F(top^sign-sign)*scale)
}

// Below minExponent an angle is too small to show in a phase. Above maxExponent
// it is not finite.
const minExponent, maxExponent = -128, 971

// ToPhase converts a finite angle to a phase.
func ToPhase(x float64, turns bool) (phase uint64) {
	switch mantissa, exponent := Split(x); {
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

// TurnsToPhase is ToPhase for fewer than 2⁵¹ turns, and small enough to inline.
func TurnsToPhase(x float64) uint64 {
	const rounder = 0x1.8p52
	// Half a turn fits an int64 only with a minus sign.
	if x -= float64(x+rounder) - rounder; x == 0.5 {
		return 1 << 63
	}
	return uint64(int64(x * 0x1p64))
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
