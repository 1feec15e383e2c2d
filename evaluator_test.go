package cheapsine_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/cheapsine/cheapsine"
)

func TestBadOptionsListTheChoices(t *testing.T) {
	const allPolynomials = "Remez5, Chebyshev, UnitSlope, Hermite, Taylor, Remez7, Hermite7"
	backends := strings.Join(cheapsine.Backends(), ", ")
	want := map[cheapsine.Options]string{
		{Polynomial: 7}: allPolynomials, {Polynomial: -1}: allPolynomials,
		{Unit: 2}: "Radians, Turns", {Unit: -1}: "Radians, Turns",
		{Backend: "GENERIC"}: backends,
	}
	for _, name := range []string{"avx512", "avx2", "neon"} {
		if !slices.Contains(cheapsine.Backends(), name) {
			want[cheapsine.Options{Backend: name}] = backends
		}
	}
	for o, choices := range want {
		e, err := cheapsine.NewEvaluator[float32](o)
		if e != nil || err == nil || !strings.HasPrefix(err.Error(), "cheapsine: ") || !strings.HasSuffix(err.Error(), choices) {
			t.Errorf("%+v: error is %v, want one that lists %s", o, err, choices)
		}
	}
}

func TestZeroEvaluatorIsTheDefault(t *testing.T) {
	t.Run("float32", testZeroEvaluator[float32])
	t.Run("float64", testZeroEvaluator[float64])
}

func testZeroEvaluator[F float](t *testing.T) {
	made := newSubject[F](t, cheapsine.Options{})
	zero := made
	zero.Evaluator = new(cheapsine.Evaluator[F])
	src := wildOffsets[F](1000)
	gotSin, gotCos := zero.check(t, src)
	wantSin, wantCos := made.check(t, src)
	wantSame(t, "sine", gotSin, wantSin)
	wantSame(t, "cosine", gotCos, wantCos)
	wantSame(t, "oscillator", next(zero.oscillator(t, 440, 48000), 100), next(made.oscillator(t, 440, 48000), 100))
}

func TestGoroutinesShareAnEvaluator(t *testing.T) { everyKernel(t, testSharing, testSharing) }

func testSharing[F float](t *testing.T, s subject[F]) {
	src := wildOffsets[F](3000)
	want, _ := s.check(t, src)
	results := make([][]F, 32)
	var workers sync.WaitGroup
	for i := range results {
		results[i] = make([]F, len(src))
		workers.Add(1)
		go func() {
			defer workers.Done()
			for range 10 {
				s.SinSlice(results[i], src)
			}
		}()
	}
	workers.Wait()
	for _, got := range results {
		wantSame(t, "SinSlice", got, want)
	}
}
