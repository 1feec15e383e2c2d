package testkit

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
)

// Check holds all six functions to the contract on src, and returns the results.
func (s Subject[F]) Check(t *testing.T, src []F) (sin, cos []F) {
	t.Helper()
	sin, cos = make([]F, len(src)), make([]F, len(src))
	pairedSin, pairedCos := slices.Clone(sin), slices.Clone(cos)
	s.SinSlice(sin, src)
	s.CosSlice(cos, src)
	s.SinCosSlice(pairedSin, pairedCos, src)
	for i, x := range src {
		scalarSin, scalarCos := s.SinCos(x)
		wantSin, wantCos := exact.SinCos(float64(x), s.Turns())
		if got := [...]F{sin[i], pairedSin[i], s.Sin(x), scalarSin}; !s.valid(got, wantSin) {
			t.Fatalf("sin(%v) at %d of %d: slice, paired slice, scalar and paired scalar give %v, want %v", x, i, len(src), got, wantSin)
		}
		if got := [...]F{cos[i], pairedCos[i], s.Cos(x), scalarCos}; !s.valid(got, wantCos) {
			t.Fatalf("cos(%v) at %d of %d: slice, paired slice, scalar and paired scalar give %v, want %v", x, i, len(src), got, wantCos)
		}
	}
	return sin, cos
}

func (s Subject[F]) valid(results [4]F, want float64) bool {
	y := results[0]
	for _, other := range results[1:] {
		if !exact.Same(y, other) {
			return false
		}
	}
	if math.IsNaN(want) {
		return y != y
	}
	inRange := -1 <= y && y <= 1 || s.Polynomial == cheapsine.Taylor
	return inRange && math.Abs(float64(y)-want) < s.Polynomial.MaxError()
}

// CheckInPlace is Check, and the same again with each output in turn as the input.
func (s Subject[F]) CheckInPlace(t *testing.T, src []F) (sin, cos []F) {
	t.Helper()
	sin, cos = s.Check(t, src)
	a, b, c, d, other := slices.Clone(src), slices.Clone(src), slices.Clone(src), slices.Clone(src), make([]F, len(src))
	s.SinSlice(a, a)
	s.CosSlice(b, b)
	WantSame(t, "SinSlice and CosSlice in place", slices.Concat(a, b), slices.Concat(sin, cos))
	s.SinCosSlice(c, other, c)
	WantSame(t, "SinCosSlice with sin in place", slices.Concat(c, other), slices.Concat(sin, cos))
	s.SinCosSlice(other, d, d)
	WantSame(t, "SinCosSlice with cos in place", slices.Concat(other, d), slices.Concat(sin, cos))
	return sin, cos
}

// WantWave checks samples against the exact wave of amplitude 1, NaN included.
func (s Subject[F]) WantWave(t *testing.T, what string, got []F, amplitude float64, want []float64) {
	t.Helper()
	for i, y := range got {
		within := math.Abs(float64(y)-amplitude*want[i]) < math.Abs(amplitude)*s.Polynomial.MaxError()
		if !within && !(y != y && math.IsNaN(want[i])) {
			t.Fatalf("%s: sample %d is %v, want %v", what, i, y, amplitude*want[i])
		}
	}
}

func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func WantSame[F Float](t *testing.T, what string, got, want []F) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s: got %d elements, want %d", what, len(got), len(want))
	}
	for i := range want {
		if !exact.Same(got[i], want[i]) {
			t.Fatalf("%s: element %d of %d is %v, want %v", what, i, len(want), got[i], want[i])
		}
	}
}

// WantPanic checks that f panics with a message of the library that has text in it.
func WantPanic(t *testing.T, text string, f func()) {
	t.Helper()
	defer func() {
		t.Helper()
		if message, _ := recover().(string); !strings.HasPrefix(message, "cheapsine: ") || !strings.Contains(message, text) {
			t.Errorf("panic message is %q, want %q in it", message, text)
		}
	}()
	f()
}

func WantWithin(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %v, want %v within %v", what, got, want, tolerance)
	}
}
