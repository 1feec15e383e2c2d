package cheapsine

import (
	"math"
	"slices"
	"testing"
)

// Results alone cannot show whether a kernel did the work or left it to Go.
func TestKernelsStopOnlyWhereTheyMust(t *testing.T) {
	t.Run("float32", testKernelsStop[float32])
	t.Run("float64", testKernelsStop[float64])
}

func testKernelsStop[F Float](t *testing.T) {
	const n = 301
	for b := backendGeneric + 1; b <= best; b++ {
		for _, p := range []Polynomial{Remez5, Remez7} {
			c, v := constantsFor[F](p, Radians), newVoice[F](48000)
			dst, cos := make([]F, chunkLen+1), make([]F, chunkLen+1)
			for op := range operations {
				wantDone := func(src []F, want int) {
					t.Helper()
					if done := c.callKernel(op.on(b), &v, &dst[0], &cos[0], &src[0], len(src)); done != want {
						t.Fatalf("%s, %v, operation %d: did %d of %d elements, want %d", backendNames[b], p, op, done, len(src), want)
					}
				}
				wantDone(make([]F, chunkLen+1), chunkLen)
				if op == opFill || op == opAdd || op == opFillSinCos {
					continue
				}
				accepted := []F{1, c.wide, -5000, F(math.NaN()), -c.wide}
				if op == opFillFM {
					accepted = []F{1, 48000, -48000}
				}
				for _, pattern := range [][]F{accepted[:1], accepted} {
					src := slices.Repeat(pattern, n)[:n]
					wantDone(src, n)
					for i := range n {
						withHuge := slices.Clone(src)
						withHuge[i] = -1e30
						wantDone(withHuge, i)
					}
				}
			}
		}
	}
}

func TestRefusedRunBridgesOnlyShortGaps(t *testing.T) {
	for want, huge := range map[int][]int{1: {0, 20}, 3: {0, 1, 2}, 16: {0, 5, 15, 40}, 50: {0, 10, 20, 30, 40, 49}} {
		src := make([]float32, 50)
		for _, i := range huge {
			src[i] = -2
		}
		if got := refusedRun(src, 1); got != want {
			t.Errorf("huge elements at %v: run of %d, want %d", huge, got, want)
		}
	}
}
