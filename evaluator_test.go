package cheapsine_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestBadOptionsListTheChoices(t *testing.T) {
	var names []string
	for _, p := range cheapsine.Polynomials() {
		names = append(names, p.String())
	}
	polynomials, backends := strings.Join(names, ", "), strings.Join(cheapsine.Backends(), ", ")
	want := map[cheapsine.Options]string{
		{Polynomial: cheapsine.Polynomial(len(names))}: polynomials, {Polynomial: -1}: polynomials,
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

func testZeroEvaluator[F Float](t *testing.T) {
	made := NewSubject[F](t, cheapsine.Options{})
	zero := made
	zero.Evaluator = new(cheapsine.Evaluator[F])
	src := WildOffsets[F](1000)
	gotSin, gotCos := zero.Check(t, src)
	wantSin, wantCos := made.Check(t, src)
	WantSame(t, "sine", gotSin, wantSin)
	WantSame(t, "cosine", gotCos, wantCos)
	WantSame(t, "oscillator", Next(zero.Oscillator(t, 440, 48000), 100), Next(made.Oscillator(t, 440, 48000), 100))
}

func TestGoroutinesShareAnEvaluator(t *testing.T) { EveryKernel(t, testSharing, testSharing) }

func testSharing[F Float](t *testing.T, s Subject[F]) {
	src := WildOffsets[F](3000)
	want, _ := s.Check(t, src)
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
		WantSame(t, "SinSlice", got, want)
	}
}
