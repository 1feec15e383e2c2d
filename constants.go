package cheapsine

// constants is all that a kernel knows of a polynomial and a unit. Angles are
// carried in steps, sixteen to the turn; see package angle.
type constants[F Float] struct {
	// perUnit is the steps in one unit, and perUnitLow what rounding took off it.
	perUnit, perUnitLow F
	// near, wide and farBits are the angle.Tiers.
	near, wide, farBits F
	// terms are the coefficients of s, s³, s⁵ and s⁷, for s in steps.
	terms [4]F
	// long selects the kernels that use the fourth term and, in float64, clamp.
	long  bool
	turns bool
}

// The assembly gets its field offsets from these, through go_asm.h.
type (
	constants32 constants[float32]
	constants64 constants[float64]
)

func constantsFor[F Float](s settings) *constants[F] {
	if is32[F]() {
		return cast[constants[F]](&table32[s.polynomial][s.unit])
	}
	return cast[constants[F]](&table64[s.polynomial][s.unit])
}
