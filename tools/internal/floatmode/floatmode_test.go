//go:build cgo && amd64

package floatmode

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/cheapsine/cheapsine"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// everything returns the results of every function, by name. They stay in their own
// types, since converting them would flush them too.
func everything[C cheapsine.Complex, F cheapsine.Float](t *testing.T, options cheapsine.Options, x, small []F, signal []C) (map[string][]F, map[string][]C) {
	e, err := cheapsine.NewEvaluator[F](options)
	must(t, err)
	reals, complexes := map[string][]F{}, map[string][]C{}
	re := func(name string) []F { reals[name] = make([]F, len(x)); return reals[name] }
	z := func(name string) []C { complexes[name] = make([]C, len(x)); return complexes[name] }

	e.SinSlice(re("SinSlice"), x)
	e.CosSlice(re("CosSlice"), x)
	e.SinCosSlice(re("sin of SinCosSlice"), re("cos of SinCosSlice"), x)
	cheapsine.CisSliceWith(e, z("CisSlice"), x)
	cheapsine.RectSliceWith(e, z("RectSlice"), small, x)
	sin, cos := re("sin of SinCos"), re("cos of SinCos")
	for i := range x {
		sin[i], cos[i] = e.SinCos(x[i])
	}

	o, err := e.NewOscillator(440, 48000)
	must(t, err)
	for _, state := range []string{"steady ", "ramping "} {
		o.Fill(re(state + "Fill"))
		o.Add(re(state + "Add"))
		o.FillSinCos(re(state+"sin"), re(state+"cos"))
		o.FillAM(re(state+"FillAM"), small)
		o.FillFM(re(state+"FillFM"), x)
		o.FillPM(re(state+"FillPM"), x)
		o.AddPM(re(state+"AddPM"), x)
		cheapsine.FillComplex(o, z(state+"FillComplex"))
		cheapsine.FillComplexFM(o, z(state+"FillComplexFM"), x)
		cheapsine.Mix(o, z(state+"Mix"), signal)
		cheapsine.MixReal(o, z(state+"MixReal"), small)
		next, nextPM := re(state+"Next"), re(state+"NextPM")
		for i := range x {
			next[i], nextPM[i] = o.Next(), o.NextPM(x[i])
		}
		must(t, o.RampAmplitude(0, 1<<20))
		must(t, o.RampFrequency(9000, 1<<20))
	}
	return reals, complexes
}

func TestFlushToZeroChangesOnlyTinyResults(t *testing.T) {
	t.Run("float32", func(t *testing.T) { testFlush[complex64, float32](t, -126) })
	t.Run("float64", func(t *testing.T) { testFlush[complex128, float64](t, -1022) })
}

func testFlush[C cheapsine.Complex, F cheapsine.Float](t *testing.T, minExponent int) {
	const n = 3001
	random := rand.New(rand.NewPCG(1, 2))
	between := func(low, high int) F { return F(math.Ldexp(2*random.Float64()-1, low+random.IntN(high-low))) }
	x, small, signal := make([]F, n), make([]F, n), make([]C, n)
	for i := range n {
		// Every third value is near the smallest normal one.
		top := []int{-minExponent, 10, minExponent + 10}[i%3]
		x[i], small[i] = between(minExponent-20, top), between(minExponent-20, min(top, 0))
		signal[i] = C(complex(float64(small[i]), float64(between(minExponent-20, min(top, 0)))))
	}
	// A subnormal angle in turns stands for a result that is 2π times larger.
	tolerance := math.Ldexp(8, minExponent)
	for _, backend := range cheapsine.Backends() {
		changed := 0
		compare := func(name string, got, want float64) {
			if got != want {
				changed++
			}
			if !(math.Abs(got-want) <= tolerance) {
				t.Fatalf("%s, %s: %v became %v", backend, name, want, got)
			}
		}
		for _, p := range cheapsine.Polynomials() {
			for _, unit := range []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns} {
				options := cheapsine.Options{Polynomial: p, Unit: unit, Backend: backend}
				wantReals, wantComplexes := everything(t, options, x, small, signal)
				var reals map[string][]F
				var complexes map[string][]C
				FlushToZero.Run(func() { reals, complexes = everything(t, options, x, small, signal) })
				for i := range n {
					for name, want := range wantReals {
						compare(name, float64(reals[name][i]), float64(want[i]))
					}
					for name, want := range wantComplexes {
						got, want := complex128(complexes[name][i]), complex128(want[i])
						compare(name, real(got), real(want))
						compare(name, imag(got), imag(want))
					}
				}
			}
		}
		if changed == 0 {
			t.Errorf("%s: nothing changed, so the mode was not set", backend)
		}
	}
}

func TestDirectedRoundingBreaksTheBound(t *testing.T) {
	src, dst := make([]float32, 1000), make([]float32, 1000)
	for i := range src {
		src[i] = float32(i) / 100
	}
	RoundDown.Run(func() { cheapsine.SinSlice(dst, src) })
	largest := 0.0
	for i, x := range src {
		largest = max(largest, math.Abs(float64(dst[i])-math.Sin(float64(x))))
	}
	if t.Log(largest); largest < 0.25 {
		t.Error("docs/accuracy.md overstates the error")
	}
}
