package cheapsine

// constants is all that a kernel knows of a polynomial and a unit. Angles are
// carried in steps, sixteen to the turn; see package angle.
type constants[F Float] struct {
	// perUnit is the steps in one unit, and perUnitLow what rounding took off it.
	perUnit, perUnitLow F
	// near, wide and farBits are the angle.Tiers.
	near, wide, farBits F
	// Adding and subtracting one of these rounds to whole or to half turns.
	turnRounder, halfTurnRounder F
	// terms are the coefficients of s, s³, s⁵ and s⁷, for s in steps.
	terms [4]F
	// signs is 1 and −1: a product with one of them negates without a branch.
	signs [2]F
	// long selects the kernels that use the fourth term and, in float64, clamp.
	long  bool
	turns bool
}

// The assembly gets its field offsets from these, through go_asm.h.
type (
	constants32 constants[float32]
	constants64 constants[float64]
)

func constantsFor[F Float](p Polynomial, u Unit) *constants[F] {
	if is32[F]() {
		return cast[constants[F]](&table32[p][u])
	}
	return cast[constants[F]](&table64[p][u])
}

func defaultConstants[F Float]() *constants[F] { return constantsFor[F](Remez5, Radians) }
