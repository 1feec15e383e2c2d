package cheapsine

import "github.com/cheapsine/cheapsine/internal/stage"

// MaxError bounds the absolute error of the package-level functions, for every
// finite input.
const MaxError = 1e-4

// SinSlice sets dst[i] to the sine of src[i] radians, for each element of src.
//
// dst may be src itself, and may be longer. SinSlice panics, before writing
// anything, if dst is shorter than src or overlaps it in part.
func SinSlice[F Float](dst, src []F) { runSin(options{}, dst, src) }

// CosSlice sets dst[i] to the cosine of src[i] radians, for each element of src.
// The slices follow the rules of [SinSlice].
func CosSlice[F Float](dst, src []F) { runCos(options{}, dst, src) }

// SinCosSlice sets sin[i] and cos[i] to the sine and cosine of src[i] radians, in
// one pass.
//
// Each output follows the rules of [SinSlice], so either may be src itself.
// SinCosSlice also panics if sin overlaps cos.
func SinCosSlice[F Float](sin, cos, src []F) { runSinCos(options{}, sin, cos, src) }

// Sin returns the sine of x radians, with the same bits as [SinSlice].
func Sin[F Float](x F) F { return stage.Sin(&stage.Rows[0], x) }

// Cos returns the cosine of x radians, with the same bits as [CosSlice].
func Cos[F Float](x F) F { return stage.Cos(&stage.Rows[0], x) }

// SinCos returns the sine and cosine of x radians, with the bits of [Sin] and [Cos].
func SinCos[F Float](x F) (sin, cos F) {
	z := stage.Cis(&stage.Rows[0], x)
	return z.Im, z.Re
}
