package stage

import "github.com/cheapsine/cheapsine/internal/angle"

// The kernels fuse each a·b + c of Horner's scheme in float32, and none in
// float64. F(float64(a*b) + c) does both. It rounds a float32 twice, which on rare
// inputs differs from once; package fit picks coefficients that meet none of them.
// An inner step in float32 rounds with a rounder instead, which is quicker than two conversions.

// Terms are the coefficients of s, s³, s⁵ and s⁷, for s in steps. In float32 those between
// the first and the last have their rounder added. They are a value of their own so that a loop
// can keep them in registers.
type Terms[F Float] struct{ a, b, c, d float64 }

// Short evaluates the first three terms at a folded angle s, given its square.
func (p Terms[F]) Short(s, square F) F {
	z := float64(square)
	sum := float64(float64(z*p.c) + p.b)
	if F(oneIn32) == 1 {
		sum -= angle.CubeRounder
	}
	return F(s * F(float64(z*sum)+p.a))
}

// Long is Short with four terms. Its result needs Clamp, which stands apart so
// that both are small enough to inline.
func (p Terms[F]) Long(s, square F) F {
	z := float64(square)
	sum := float64(float64(z*p.d) + p.c)
	if F(oneIn32) == 1 {
		sum = float64(float64(z*(sum-angle.FifthRounder))+p.b) - angle.CubeRounder
	} else {
		sum = float64(z*sum) + p.b
	}
	return F(s * F(float64(z*sum)+p.a))
}

// Clamp limits a float64 to [−1, 1], and keeps NaN. In float32 the rounding of
// the coefficients does that job.
func Clamp[F Float](y F) F {
	if F(oneIn32) == 1 || !(y*y > 1) {
		return y
	}
	if y < 0 {
		return -1
	}
	return 1
}

// HornerAll evaluates the polynomial at every folded angle, in place.
func (c *Constants[F]) HornerAll(all []F) {
	p := c.Terms
	if c.Short {
		for i, s := range all {
			all[i] = p.Short(s, s*s)
		}
		return
	}
	for i, s := range all {
		all[i] = Clamp(p.Long(s, s*s))
	}
}
