// Package exact gives the reference values that results are checked against.
package exact

import "math"

// SinCos returns the sine and cosine of x, in turns or in radians, to about
// 1e-15.
func SinCos(x float64, turns bool) (sin, cos float64) {
	if turns {
		x = 2 * math.Pi * (x - math.Round(x))
	}
	return math.Sincos(x)
}

// Same reports whether two results have the same bits, or are both NaN.
func Same[F ~float32 | ~float64](a, b F) bool {
	return math.Float64bits(float64(a)) == math.Float64bits(float64(b)) || a != a && b != b
}
