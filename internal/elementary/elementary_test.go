package elementary

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine/internal/backend"
)

func TestBatchesHaveTheBitsOfSingleValues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, f := range map[string]struct {
		batch         func(Batch, []float64)
		single, exact func(float64) float64
		low, high     float64
	}{
		"MeanExp":   {Batch.MeanExp, MeanExp, func(x float64) float64 { return math.Expm1(x) / x }, -MaxMeanExp, MaxMeanExp},
		"Exp":       {Batch.Exp, func(x float64) float64 { return TimesExp(1, x) }, math.Exp, MinExp, 0},
		"Haversine": {Batch.Haversine, Haversine, func(x float64) float64 { return math.Pow(math.Sin(x/2), 2) }, 0, math.Pi / 2},
	} {
		for b := range backend.Best + 1 {
			for n := range 200 {
				inputs := make([]float64, n+1)
				for i := range inputs {
					inputs[i] = math.Ldexp(f.low+(f.high-f.low)*random.Float64(), -random.IntN(8))
				}
				got := slices.Clone(inputs)
				f.batch(Batch(b), got[:n])
				for i, x := range inputs[:n] {
					if want := f.single(x); got[i] != want || !(math.Abs(want/f.exact(x)-1) < 2e-15) {
						t.Fatalf("%s(%v) is %v on %v and %v alone, want %v", name, x, got[i], b, want, f.exact(x))
					}
				}
				if got[n] != inputs[n] {
					t.Fatalf("%s on %v wrote beyond %d values", name, b, n)
				}
			}
		}
	}
}
