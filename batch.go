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
func SinSlice[F Float](dst, src []F) { mapSlice(settings{}, opSin, dst, src) }

// CosSlice is [SinSlice] for the cosine.
func CosSlice[F Float](dst, src []F) { mapSlice(settings{}, opCos, dst, src) }

// SinCosSlice does the work of [SinSlice] and [CosSlice] in one pass.
//
// Either output may be src itself. SinCosSlice also panics if sin overlaps cos.
func SinCosSlice[F Float](sin, cos, src []F) { mapSinCos(settings{}, sin, cos, src) }

// Sin returns the sine of x radians, with the same bits as [SinSlice].
func Sin[F Float](x F) F { return constantsFor[F](settings{}).sin(x) }

// Cos returns the cosine of x radians, with the same bits as [CosSlice].
func Cos[F Float](x F) F { return constantsFor[F](settings{}).cos(x) }

// SinCos returns Sin(x) and Cos(x).
func SinCos[F Float](x F) (sin, cos F) { return constantsFor[F](settings{}).sinCos(x) }

func mapSlice[F Float](s settings, op operation, dst, src []F) {
	if len(src) == 0 {
		return
	}
	if !fits(dst, src) {
		panic(misfit("dst", dst, "src", src))
	}
	run(s, op, nil, dst, dst, src)
}

func mapSinCos[F Float](s settings, sin, cos, src []F) {
	switch {
	case len(src) == 0:
		return
	case !fits(sin, src):
		panic(misfit("sin", sin, "src", src))
	case !fits(cos, src):
		panic(misfit("cos", cos, "src", src))
	case overlap(sin[:len(src)], cos):
		panic(sinOverlapsCos)
	}
	run(s, opSinCos, nil, sin, cos, src)
}
