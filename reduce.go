package cheapsine

import "github.com/cheapsine/cheapsine/internal/stage"

// reduceFarRun starts the pure-Go kernels' work on elements that are not near. It
// converts them to steps in dst, and returns the part that it wrote.
func reduceFarRun[F Float](c *stage.Constants[F], dst, src []F) []F {
	done := 0
	for done < len(src) {
		if !c.Wide().Holds(src[done]) {
			dst[done] = c.ReduceFar(src[done])
			done += 1 + c.ReduceHugeRun(dst[done+1:], src[done+1:])
		} else if done += reduceWideRun(c, dst[done:], src[done:]); done < len(src) && c.Near.Holds(src[done]) {
			break
		}
	}
	return dst[:done]
}

// reduceWideRun does the elements up to a huge one, in a loop with no call in it, and counts
// them. It takes in short stretches of near elements, which cost less than a change of loop.
func reduceWideRun[F Float](c *stage.Constants[F], dst, src []F) int {
	const maxNearInARow = 16
	dst, near, wide := dst[:len(src)], c.Near, c.Wide()
	lastFar := -1
	for i, x := range src {
		if near.Holds(x) {
			if i-lastFar > maxNearInARow {
				return i
			}
			dst[i] = near.Reduce(x)
			continue
		}
		if !wide.Holds(x) {
			return i
		}
		dst[i], lastFar = wide.Reduce(x), i
	}
	return len(src)
}
