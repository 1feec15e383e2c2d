package timing

import "math"

// Learnable repeats the first angles of src over its whole length. That is the best case of a
// scalar sine, since a processor can learn the branches of so few.
func Learnable[To, From ~float32 | ~float64](src []From) []To {
	const period = 512
	angles := make([]To, len(src))
	for i := range angles {
		angles[i] = To(src[i%period])
	}
	return angles
}

// MathSin is the baseline of every speed-up: a loop of math.Sin. It gets its best case: it
// stays in float64, and its angles are Learnable.
func MathSin[F ~float32 | ~float64](src []F) Task {
	angles := Learnable[float64](src)
	dst := make([]float64, len(angles))
	return func(repeats int) {
		for range repeats {
			sines(dst, angles)
		}
	}
}

// sines stands alone, where its loop has the least to reload after each call.
//
//go:noinline
func sines(dst, src []float64) {
	dst = dst[:len(src)]
	for i, x := range src {
		dst[i] = math.Sin(x)
	}
}
