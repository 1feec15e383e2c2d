//go:build race

package cheapsine

// raceAccess tells the race detector, which cannot see assembly, what a kernel
// is about to touch. It does so with copies that change nothing, because
// runtime.RaceReadRange would move the caller's buffers to the heap.
func raceAccess[F Float](dst, cos, src []F) {
	copy(dst, dst[:len(src)])
	copy(cos, cos[:len(src)])
	var sink [256]F
	for len(src) > 0 {
		src = src[copy(sink[:], src):]
	}
}
