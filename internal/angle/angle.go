// Package angle defines the unit in which the kernels carry angles, and the
// tiers by which an input is reduced to that unit. The library, its generator
// and its verifier all take these figures from here.
package angle

import "math"

// The kernels measure angles in steps, sixteen to the turn. Any power of two
// would round alike; this one makes every nonzero count of half turns a float
// whose top exponent bit is set, which is what Tiers.FarBits relies on.
const (
	QuarterTurn = 4
	HalfTurn    = 8
	Turn        = 16
)

// Tiers says how inputs of one type and unit are reduced for one degree.
type Tiers struct {
	// Near is the largest |x| for which one rounded product is accurate enough.
	Near float64
	// Wide is the largest |x| for which a product in two parts is accurate enough. It
	// equals Near for float64, which has no wide tier. Larger inputs are huge.
	Wide float64
	// FarBits lets a kernel test a whole block with bitwise ORs. Round each
	// angle to a multiple of HalfTurn: if none of the results has any of these
	// bits set, every input was near.
	FarBits uint64
}

// Tiers32 returns the tiers of float32.
func Tiers32(turns bool, degree int) Tiers {
	farBits := func(freeBits int) uint64 { return exponentMask(8, freeBits) << 23 }
	switch {
	case turns:
		// The product is exact, so only FarBits and the rounding trick set limits.
		return Tiers{Near: 1 << 13, Wide: 1 << 22, FarBits: farBits(4)}
	case degree > 5:
		return Tiers{Near: 11, Wide: 1 << 23, FarBits: farBits(2)}
	default:
		return Tiers{Near: 200, Wide: 1 << 23, FarBits: farBits(3)}
	}
}

// Tiers64 returns the tiers of float64.
func Tiers64(turns bool) Tiers {
	limit := float64(1 << 32)
	if turns {
		limit = 1 << 50
	}
	return Tiers{Near: limit, Wide: limit, FarBits: exponentMask(11, 5) << 52}
}

// exponentMask covers an exponent field but for its top bit and its lowest
// freeBits bits. Among floats of magnitude 2 or more, it is clear exactly in
// those below 2^(2^freeBits + 1).
func exponentMask(width, freeBits int) uint64 {
	return 1<<(width-1) - 1<<freeBits
}

// Rounder returns the number that, added to an angle and subtracted again,
// rounds the angle to a multiple of unit, ties to even, in a float of the given
// size. The sum has the parity of that multiple in its lowest bit.
func Rounder(bits int, unit float64) float64 {
	if bits == 32 {
		return math.Ldexp(1.5*unit, 23)
	}
	return math.Ldexp(1.5*unit, 52)
}

// In Horner's scheme for a sine in steps, the sum that starts with the term in s³ lies between 2⁻⁷
// and 2⁻⁶ at every angle, and that for s⁵ between 2⁻¹⁴ and 2⁻¹³. So in float64 these rounders
// round them just as float32 would.
const CubeRounder, FifthRounder = 0x1.8p22, 0x1.8p15
