// Package testkit is what the library's tests share: the ways to run a check on every kernel, the
// tables of methods and of ramps, an exact model of an oscillator, and a measure of clicks. Only
// tests import it.
package testkit

import (
	"flag"
	"fmt"
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/internal/backend"
)

// Float is the type of a sample.
type Float = cheapsine.Float

var (
	wantBackend = flag.String("backend", "", "fail unless the default back end is this one")
	onlyDefault = flag.Bool("only-default", false, "leave out the other back ends, to save time in an emulator")
)

// WantTheNamedBackend fails if -backend names another than the default.
func WantTheNamedBackend(t *testing.T) {
	if got := cheapsine.Backend(); *wantBackend != "" && got != *wantBackend {
		t.Fatalf("the back end is %q, want %q", got, *wantBackend)
	}
}

// EveryBackend runs a subtest for each back end of this architecture. One that cannot
// run here shows as a skip.
func EveryBackend(t *testing.T, test func(t *testing.T, backend string)) {
	WantTheNamedBackend(t)
	for _, name := range backend.Unusable() {
		t.Run(name, func(t *testing.T) { t.Skipf("the %s back end cannot run here", name) })
	}
	for _, name := range cheapsine.Backends() {
		if !*onlyDefault || name == cheapsine.Backend() {
			t.Run(name, func(t *testing.T) { test(t, name) })
		}
	}
}

var Units = []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns}

// A Subject is an Evaluator, with its options and its twin in pure Go.
type Subject[F Float] struct {
	*cheapsine.Evaluator[F]
	cheapsine.Options
	Generic *cheapsine.Evaluator[F]
}

func NewSubject[F Float](t testing.TB, o cheapsine.Options) Subject[F] {
	t.Helper()
	e, err := cheapsine.NewEvaluator[F](o)
	Must(t, err)
	generic, err := cheapsine.NewEvaluator[F](cheapsine.Options{Polynomial: o.Polynomial, Unit: o.Unit, Backend: "generic"})
	Must(t, err)
	return Subject[F]{e, o, generic}
}

// EveryOption runs a subtest for each back end, type, polynomial and unit.
func EveryOption(t *testing.T, for32 func(*testing.T, Subject[float32]), for64 func(*testing.T, Subject[float64])) {
	RunSubjects(t, Combinations(Units...), for32, for64)
}

// Combinations pairs every polynomial with the given units.
func Combinations(units ...cheapsine.Unit) []cheapsine.Options {
	var all []cheapsine.Options
	for _, p := range cheapsine.Polynomials() {
		for _, u := range units {
			all = append(all, cheapsine.Options{Polynomial: p, Unit: u})
		}
	}
	return all
}

// EveryKernel is EveryOption, cut down to what reaches all the kernels.
func EveryKernel(t *testing.T, for32 func(*testing.T, Subject[float32]), for64 func(*testing.T, Subject[float64])) {
	RunSubjects(t, []cheapsine.Options{{}, {Polynomial: cheapsine.Remez7}}, for32, for64)
}

func RunSubjects(t *testing.T, all []cheapsine.Options, for32 func(*testing.T, Subject[float32]), for64 func(*testing.T, Subject[float64])) {
	EveryBackend(t, func(t *testing.T, backend string) {
		for _, o := range all {
			o.Backend = backend
			name := fmt.Sprint(o.Polynomial, "/", o.Unit)
			if for32 != nil {
				t.Run("float32/"+name, func(t *testing.T) { for32(t, NewSubject[float32](t, o)) })
			}
			t.Run("float64/"+name, func(t *testing.T) { for64(t, NewSubject[float64](t, o)) })
		}
	})
}

func (s Subject[F]) Turns() bool { return s.Unit == cheapsine.Turns }

func (s Subject[F]) Oscillator(t testing.TB, frequency, sampleRate float64) *cheapsine.Oscillator[F] {
	t.Helper()
	o, err := s.NewOscillator(frequency, sampleRate)
	Must(t, err)
	return o
}

// Gauge returns an oscillator that stands at its peak, so that its samples are its gain.
func (s Subject[F]) Gauge(t *testing.T, a float64) *cheapsine.Oscillator[F] {
	o := s.Oscillator(t, 0, 48000)
	Must(t, o.SetPhase(s.Cycle()/4))
	Must(t, o.SetAmplitude(a))
	return o
}

// Cycle returns a full turn in the subject's unit.
func (s Subject[F]) Cycle() float64 {
	if s.Turns() {
		return 1
	}
	return 2 * math.Pi
}

func (s Subject[F]) Tiers() angle.Tiers {
	if Is32[F]() {
		return angle.Tiers32(s.Turns(), 2*len(s.Polynomial.Coefficients())-1)
	}
	return angle.Tiers64(s.Turns())
}
