package verify

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
)

const testStride = 1 << 16

func newCheck(t *testing.T, p cheapsine.Polynomial, u cheapsine.Unit, stride uint64) *Check {
	t.Helper()
	s, err := New(p, u, stride)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// The back ends give the same bits, so no result would show that one is missing.
func TestEveryBackendIsChecked(t *testing.T) {
	checked, names := newCheck(t, cheapsine.Remez7, cheapsine.Turns, testStride).Backends, cheapsine.Backends()
	if len(checked) != len(names) {
		t.Fatalf("it checks %v, want %v", checked, names)
	}
	for i, name := range names {
		want, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: cheapsine.Remez7, Unit: cheapsine.Turns, Backend: name})
		if err != nil {
			t.Fatal(err)
		}
		if got := checked[i].Kernels.(*cheapsine.Evaluator[float32]); checked[i].Name != name || *got != *want {
			t.Errorf("back end %d is %s with %+v, want %s with %+v", i, checked[i].Name, *got, name, *want)
		}
	}
}

func TestTheLibraryPasses(t *testing.T) {
	const stride = 65521
	for _, p := range cheapsine.Polynomials() {
		for _, u := range []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns} {
			s := newCheck(t, p, u, stride)
			r := s.Run(t.Context())
			if r.Faults != 0 || r.Inputs != 2*(1<<31/stride+1) || s.Progress() != 1 {
				t.Errorf("%v, %v: progress %v, report %+v", p, u, s.Progress(), r)
			}
			if worst := r.Worst[0].Error; worst < p.MaxError()/3 {
				t.Errorf("%v, %v: a worst error of %v is too good to be true", p, u, worst)
			}
		}
	}
}

// spoiled passes the results of real kernels through spoil.
type spoiled struct {
	Kernels
	spoil func(function string, x, y float32) float32
}

func (s spoiled) apply(function string, dst, src []float32) {
	for i, x := range src {
		dst[i] = s.spoil(function, x, dst[i])
	}
}

func (s spoiled) SinSlice(dst, src []float32) {
	s.Kernels.SinSlice(dst, src)
	s.apply("sin", dst, src)
}

func (s spoiled) CosSlice(dst, src []float32) {
	s.Kernels.CosSlice(dst, src)
	s.apply("cos", dst, src)
}

func (s spoiled) SinCosSlice(sin, cos, src []float32) {
	s.Kernels.SinCosSlice(sin, cos, src)
	s.apply("paired sin", sin, src)
	s.apply("paired cos", cos, src)
}

func TestASpoiledKernelIsCaught(t *testing.T) {
	lastBit := func(y float32) float32 { return math.Nextafter32(y, 2) }
	constant := func(y float32) func(float32) float32 { return func(float32) float32 { return y } }
	for _, c := range []struct {
		function    string
		input       float32
		change      func(float32) float32
		isReference bool
		want        string
	}{
		{"sin", 3, lastBit, false, "spoiled SinSlice(3)"},
		{"cos", -0x1p100, lastBit, false, "spoiled CosSlice(-1.2676506e+30)"},
		{"paired sin", 4096, lastBit, false, "spoiled SinCosSlice sin(4096)"},
		{"paired cos", 0x1p-100, lastBit, true, "spoiled SinCosSlice cos("},
		{"sin", 3, func(y float32) float32 { return y + 2e-4 }, true, "beyond the bound"},
		{"sin", 3, constant(float32(math.NaN())), true, "beyond the bound"},
		{"cos", 0x1p-100, lastBit, true, "outside [-1, 1]"},
		{"sin", -3, lastBit, true, "not symmetric"},
		{"cos", float32(math.Inf(-1)), constant(0), true, "not NaN"},
		{"sin", 0, constant(0), true, "sign of zero"},
	} {
		s := newCheck(t, cheapsine.Remez5, cheapsine.Radians, testStride)
		sound := s.Backends[0]
		s.Backends = []Backend{{"spoiled", spoiled{sound, func(function string, x, y float32) float32 {
			if function == c.function && x == c.input {
				return c.change(y)
			}
			return y
		}}}}
		if !c.isReference {
			s.Backends = append(s.Backends, sound)
		}
		r := s.Run(t.Context())
		if r.Faults == 0 || !slices.ContainsFunc(r.Examples, func(e string) bool { return strings.Contains(e, c.want) }) {
			t.Errorf("spoiling %s(%v): found %q, want %q", c.function, c.input, r.Examples, c.want)
		}
	}
}

func TestRunStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	s := newCheck(t, cheapsine.Remez5, cheapsine.Radians, 1)
	s.Backends = []Backend{{"cancelling", spoiled{s.Backends[0], func(_ string, _, y float32) float32 {
		cancel()
		return y
	}}}}
	if r := s.Run(ctx); r.Inputs == 0 || r.Faults != 0 || s.Progress() > 0.01 {
		t.Errorf("progress %v, report %+v", s.Progress(), r)
	}
}
