package cheapsine

import "github.com/cheapsine/cheapsine/internal/stage"

// reduceFarRun starts the pure-Go kernels' work on elements that are not near. It
// converts them to steps in dst, and returns the part that it wrote. The run takes
// in short stretches of near elements, which cost less than a change of loop.
func reduceFarRun[F Float](c *stage.Constants[F], dst, src []F) []F {
	const maxNearInARow = 16
	dst, near := dst[:len(src)], c.Near
	nearInARow := 0
	for i := 0; i < len(src); i++ {
		x := src[i]
		if near.Holds(x) {
			if nearInARow++; nearInARow > maxNearInARow {
				return dst[:i]
			}
			dst[i] = near.Reduce(x)
			continue
		}
		dst[i], nearInARow = c.ReduceFar(x), 0
		if c.IsHuge(x) {
			i += c.ReduceHugeRun(dst[i+1:], src[i+1:])
		}
	}
	return dst
}
