package cheapsine

// terms are the coefficients of s, s³, s⁵ and s⁷, widened once for mulAdd.
type terms[F Float] struct{ a, b, c, d float64 }

func (c *constants[F]) widened() terms[F] {
	return terms[F]{float64(c.terms[0]), float64(c.terms[1]), float64(c.terms[2]), float64(c.terms[3])}
}

// mulAdd is a·b + c as the kernels compute it: fused in float32, unfused in
// float64. The float32 result is rounded twice here, which on rare inputs
// differs from once; package fit picks coefficients that meet none of them.
func mulAdd[F Float](a, b, c float64) F { return F(float64(a*b) + c) }

// short returns the polynomial of three terms at s, divided by s. z is s·s.
func (p terms[F]) short(z F) F {
	return mulAdd[F](float64(z), float64(mulAdd[F](float64(z), p.c, p.b)), p.a)
}

// long is short with four terms.
func (p terms[F]) long(z F) F {
	p.c = float64(mulAdd[F](float64(z), p.d, p.c))
	return p.short(z)
}

// clamp limits a float64 to [−1, 1], and keeps NaN. In float32 the rounding of
// the coefficients does that job.
func clamp[F Float](y F) F {
	switch {
	case is32[F]():
	case y > 1:
		return 1
	case y < -1:
		return -1
	}
	return y
}

// horner evaluates the polynomial at a folded angle.
func (c *constants[F]) horner(s F) F {
	if c.long {
		return clamp(F(s * c.widened().long(s*s)))
	}
	return F(s * c.widened().short(s*s))
}

// hornerAll is horner on every element, in place.
func (c *constants[F]) hornerAll(all []F) {
	p := c.widened()
	if c.long {
		for i, s := range all {
			all[i] = clamp(s * p.long(s*s))
		}
		return
	}
	for i, s := range all {
		all[i] = s * p.short(s*s)
	}
}
