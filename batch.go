package cheapsine

// Float is the element type of every buffer.
type Float interface{ ~float32 | ~float64 }

// MaxError bounds the absolute error of the package-level functions, for every
// finite input.
const MaxError = 1e-4

// SinSlice sets dst[i] to the sine of src[i] radians, for each element of src.
//
// dst may be src itself, and may be longer. SinSlice panics, before writing
// anything, if dst is shorter than src or overlaps it in part.
func SinSlice[F Float](dst, src []F) { (*constants[F])(nil).mapSlice(opSin, dst, src) }

// CosSlice is [SinSlice] for the cosine.
func CosSlice[F Float](dst, src []F) { (*constants[F])(nil).mapSlice(opCos, dst, src) }

// SinCosSlice does the work of [SinSlice] and [CosSlice] in one pass.
//
// Either output may be src itself. SinCosSlice also panics if sin overlaps cos.
func SinCosSlice[F Float](sin, cos, src []F) { (*constants[F])(nil).mapSinCos(opSinCos, sin, cos, src) }

// Sin returns the sine of x radians, with the same bits as [SinSlice].
func Sin[F Float](x F) F {
	c := defaultConstants[F]()
	if !(abs(x) <= c.near) {
		return c.sin(x)
	}
	// This is c.sin written out, because its calls would cost more than its work.
	r, odd := splitHalfTurns(F(x*c.perUnit), c.halfTurnRounder)
	return F(r * c.signs[odd] * c.widened().short(r*r))
}

// Cos returns the cosine of x radians, with the same bits as [CosSlice].
func Cos[F Float](x F) F {
	c := defaultConstants[F]()
	if !(abs(x) <= c.near) {
		return c.cos(x)
	}
	s := foldCos(F(x*c.perUnit), c.turnRounder)
	return F(s * c.widened().short(s*s))
}

// SinCos returns Sin(x) and Cos(x).
func SinCos[F Float](x F) (sin, cos F) { return defaultConstants[F]().sinCos(x) }

// mapSlice and mapSinCos take a nil c to mean the default options. That leaves
// their callers small enough to inline. They also spell out c.callKernel, to
// spare a short slice one more call.

func (c *constants[F]) mapSlice(k kernel, dst, src []F) {
	if len(src) == 0 {
		return
	}
	if !fits(dst, src) {
		panic(misfit("dst", dst, "src", src))
	}
	if c == nil {
		c, k = defaultConstants[F](), k.on(best)
	}
	raceAccess(dst, dst, src)
	var done int
	if is32[F]() {
		done = callKernel32(k, cast[constants32](c), nil, cast[float32](&dst[0]), nil, cast[float32](&src[0]), len(src))
	} else {
		done = callKernel64(k, cast[constants64](c), nil, cast[float64](&dst[0]), nil, cast[float64](&src[0]), len(src))
	}
	if done < len(src) {
		c.resume(k, nil, dst, dst, src, done)
	}
}

func (c *constants[F]) mapSinCos(k kernel, sin, cos, src []F) {
	switch {
	case len(src) == 0:
		return
	case !fits(sin, src):
		panic(misfit("sin", sin, "src", src))
	case !fits(cos, src):
		panic(misfit("cos", cos, "src", src))
	case overlap(sin[:len(src)], cos):
		panic(sinOverlapsCos)
	case c == nil:
		c, k = defaultConstants[F](), k.on(best)
	}
	raceAccess(sin, cos, src)
	var done int
	if is32[F]() {
		done = callKernel32(k, cast[constants32](c), nil, cast[float32](&sin[0]), cast[float32](&cos[0]), cast[float32](&src[0]), len(src))
	} else {
		done = callKernel64(k, cast[constants64](c), nil, cast[float64](&sin[0]), cast[float64](&cos[0]), cast[float64](&src[0]), len(src))
	}
	if done < len(src) {
		c.resume(k, nil, sin, cos, src, done)
	}
}
