package voice

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// Results alone cannot show whether an FM kernel did the work or left it to Go.
func TestFMKernelsStopOnlyWhereTheyMust(t *testing.T) {
	for _, name := range backend.Unusable() {
		t.Run(name, func(t *testing.T) { t.Skipf("the %s back end cannot run here", name) })
	}
	t.Run("float32", testStops[float32])
	t.Run("float64", testStops[float64])
}

func testStops[F stage.Float](t *testing.T) {
	const n = 300
	for b := backend.Generic + 1; b <= backend.Best; b++ {
		var v Voice[F]
		if err := v.Init(&stage.Rows[0], b, 440, 48000); err != nil {
			t.Fatal(err)
		}
		dst, accepted := make([]F, n), slices.Repeat([]F{1.1, 48000, -48000}, n/3)
		if done := v.fillFMPart(dst, accepted); done != n {
			t.Errorf("%v did %d of %d", b, done, n)
		}
		for _, refused := range []F{48001, F(math.NaN())} {
			for i := refusedLen; i < n; i++ {
				offsets := slices.Clone(accepted)
				offsets[i] = refused
				if done := v.fillFMPart(dst, offsets); done > i || done <= i-refusedLen {
					t.Fatalf("%v did %d, with %v at %d", b, done, refused, i)
				}
			}
		}
	}
}
