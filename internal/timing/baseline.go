package timing

import "math"

// MathSin is the baseline of every speed-up: a loop of math.Sin over src. It
// stays in float64, which is its best case.
func MathSin[F ~float32 | ~float64](src []F) Task {
	angles := make([]float64, len(src))
	for i, x := range src {
		angles[i] = float64(x)
	}
	dst := make([]float64, len(angles))
	return func(repeats int) {
		for range repeats {
			for i, x := range angles {
				dst[i] = math.Sin(x)
			}
		}
	}
}
