package cheapsine_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/internal/exact"
)

type float = cheapsine.Float

var (
	units = []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns}

	nan, inf     = math.NaN(), math.Inf(1)
	negativeZero = math.Copysign(0, -1)
)

// A subject is an Evaluator, with its options and its twin in pure Go.
type subject[F float] struct {
	*cheapsine.Evaluator[F]
	cheapsine.Options
	generic *cheapsine.Evaluator[F]
}

func newSubject[F float](t testing.TB, o cheapsine.Options) subject[F] {
	t.Helper()
	e, err := cheapsine.NewEvaluator[F](o)
	must(t, err)
	generic, err := cheapsine.NewEvaluator[F](cheapsine.Options{Polynomial: o.Polynomial, Unit: o.Unit, Backend: "generic"})
	must(t, err)
	return subject[F]{e, o, generic}
}

// everyOption runs a subtest for each back end, type, polynomial and unit.
func everyOption(t *testing.T, for32 func(*testing.T, subject[float32]), for64 func(*testing.T, subject[float64])) {
	runSubjects(t, combinations(units...), for32, for64)
}

// combinations pairs every polynomial with the given units.
func combinations(units ...cheapsine.Unit) []cheapsine.Options {
	var all []cheapsine.Options
	for _, p := range cheapsine.Polynomials() {
		for _, u := range units {
			all = append(all, cheapsine.Options{Polynomial: p, Unit: u})
		}
	}
	return all
}

// everyKernel is everyOption, cut down to what reaches all the kernels.
func everyKernel(t *testing.T, for32 func(*testing.T, subject[float32]), for64 func(*testing.T, subject[float64])) {
	runSubjects(t, []cheapsine.Options{{}, {Polynomial: cheapsine.Remez7}}, for32, for64)
}

func runSubjects(t *testing.T, all []cheapsine.Options, for32 func(*testing.T, subject[float32]), for64 func(*testing.T, subject[float64])) {
	everyBackend(t, func(t *testing.T, backend string) {
		for _, o := range all {
			o.Backend = backend
			name := fmt.Sprint(o.Polynomial, "/", o.Unit)
			if for32 != nil {
				t.Run("float32/"+name, func(t *testing.T) { for32(t, newSubject[float32](t, o)) })
			}
			t.Run("float64/"+name, func(t *testing.T) { for64(t, newSubject[float64](t, o)) })
		}
	})
}

func (s subject[F]) turns() bool { return s.Unit == cheapsine.Turns }

func (s subject[F]) oscillator(t testing.TB, frequency, sampleRate float64) *cheapsine.Oscillator[F] {
	t.Helper()
	o, err := s.NewOscillator(frequency, sampleRate)
	must(t, err)
	return o
}

// cycle returns a full turn in the subject's unit.
func (s subject[F]) cycle() float64 {
	if s.turns() {
		return 1
	}
	return 2 * math.Pi
}

func (s subject[F]) tiers() angle.Tiers {
	if is32[F]() {
		return angle.Tiers32(s.turns(), 2*len(s.Polynomial.Coefficients())-1)
	}
	return angle.Tiers64(s.turns())
}

// check holds all six functions to the contract on src, and returns the results.
func (s subject[F]) check(t *testing.T, src []F) (sin, cos []F) {
	t.Helper()
	sin, cos = make([]F, len(src)), make([]F, len(src))
	pairedSin, pairedCos := slices.Clone(sin), slices.Clone(cos)
	s.SinSlice(sin, src)
	s.CosSlice(cos, src)
	s.SinCosSlice(pairedSin, pairedCos, src)
	for i, x := range src {
		scalarSin, scalarCos := s.SinCos(x)
		wantSin, wantCos := exact.SinCos(float64(x), s.turns())
		if got := [...]F{sin[i], pairedSin[i], s.Sin(x), scalarSin}; !s.valid(got, wantSin) {
			t.Fatalf("sin(%v) at %d of %d: slice, paired slice, scalar and paired scalar give %v, want %v", x, i, len(src), got, wantSin)
		}
		if got := [...]F{cos[i], pairedCos[i], s.Cos(x), scalarCos}; !s.valid(got, wantCos) {
			t.Fatalf("cos(%v) at %d of %d: slice, paired slice, scalar and paired scalar give %v, want %v", x, i, len(src), got, wantCos)
		}
	}
	return sin, cos
}

func (s subject[F]) valid(results [4]F, want float64) bool {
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

func is32[F float]() bool { return F(1)+F(0x1p-30) == 1 }

func largest[F float]() F {
	x := math.MaxFloat64
	if is32[F]() {
		x = math.MaxFloat32
	}
	return F(x)
}

// fromBits uses the low half of raw for a float32.
func fromBits[F float](raw uint64) F {
	if is32[F]() {
		return F(math.Float32frombits(uint32(raw)))
	}
	return F(math.Float64frombits(raw))
}

func toBits[F float](x F) uint64 {
	if is32[F]() {
		return uint64(math.Float32bits(float32(x)))
	}
	return math.Float64bits(float64(x))
}

// around returns x, its n neighbours on each side, and the negatives of all.
func around[F float](x F, n int) []F {
	var all []F
	for i := -n; i <= n; i++ {
		y := fromBits[F](toBits(x) + uint64(i))
		all = append(all, y, -y)
	}
	return all
}

func convert[F float](all ...float64) []F {
	converted := make([]F, len(all))
	for i, x := range all {
		converted[i] = F(x)
	}
	return converted
}

func newRandom() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// uniform returns n numbers in ±limit, the same on every platform.
func uniform[F float](n int, limit float64) []F {
	random, all := newRandom(), make([]F, n)
	for i := range all {
		all[i] = F(float64(int64(random.Uint64())>>10) * 0x1p-53 * limit)
	}
	return all
}

func filled[F float](n int, x F) []F { return slices.Repeat([]F{x}, n) }

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantSame[F float](t *testing.T, what string, got, want []F) {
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

// wantPanic checks that f panics with a message of the library that has text in it.
func wantPanic(t *testing.T, text string, f func()) {
	t.Helper()
	defer func() {
		t.Helper()
		if message, _ := recover().(string); !strings.HasPrefix(message, "cheapsine: ") || !strings.Contains(message, text) {
			t.Errorf("panic message is %q, want %q in it", message, text)
		}
	}()
	f()
}
