package timing

import "math"

// MathSin is the baseline of every speed-up: a loop of math.Sin over src. It gets its best
// case: it stays in float64, and repeats the first angles, whose branches a processor can learn.
func MathSin[F ~float32 | ~float64](src []F) Task {
	const learnable = 512
	angles := make([]float64, len(src))
	for i := range angles {
		angles[i] = float64(src[i%learnable])
	}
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
