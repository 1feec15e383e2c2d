//go:build cgo && amd64

package floatmode

import (
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// forEachKernel leaves out pure Go, which has no cure for subnormals.
func forEachKernel[F cheapsine.Float](t *testing.T, test func(*cheapsine.Evaluator[F], cheapsine.Options)) {
	backends := cheapsine.Backends()
	if len(backends) == 1 {
		t.Skip("needs AVX2")
	}
	for _, backend := range backends[:len(backends)-1] {
		for _, p := range []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7} {
			for _, unit := range []cheapsine.Unit{cheapsine.Radians, cheapsine.Turns} {
				options := cheapsine.Options{Polynomial: p, Unit: unit, Backend: backend}
				e, err := cheapsine.NewEvaluator[F](options)
				must(t, err)
				test(e, options)
			}
		}
	}
}

// binade returns enough numbers of both signs, from 2^exponent up, for every loop of a kernel.
func binade[F cheapsine.Float](exponent int) []F {
	all := make([]F, 301)
	for i := range all {
		all[i] = F(math.Ldexp(1+float64(i)/float64(len(all)), exponent) * float64(1-i%2*2))
	}
	return all
}

func TestTheFlagShowsSubnormals(t *testing.T) {
	src := binade[float32](-140)
	if !MeetsSubnormal(func() { cheapsine.SinSlice(src, src) }) {
		t.Error("subnormal angles do not raise the flag")
	}
}

func TestTinyAnglesMeetNoSubnormal(t *testing.T) {
	t.Run("float32", func(t *testing.T) { testTinyAngles[complex64, float32](t, -124) })
	t.Run("float64", func(t *testing.T) { testTinyAngles[complex128, float64](t, -1020) })
}

func testTinyAngles[C cheapsine.Complex, F cheapsine.Float](t *testing.T, lowest int) {
	forEachKernel(t, func(e *cheapsine.Evaluator[F], options cheapsine.Options) {
		for exponent := lowest; exponent < 0; exponent++ {
			src := binade[F](exponent)
			a, b, z := make([]F, len(src)), make([]F, len(src)), make([]C, len(src))
			if MeetsSubnormal(func() {
				e.SinSlice(a, src)
				e.SinSlice(a, src[:7])
				e.CosSlice(a, src)
				e.SinCosSlice(a, b, src)
				cheapsine.CisSliceWith(e, z, src)
			}) {
				t.Errorf("%+v meets one at 2^%d", options, exponent)
			}
		}
	})
}

func TestTinyPMOffsetsMeetNoSubnormal(t *testing.T) {
	forEachKernel(t, func(e *cheapsine.Evaluator[float32], options cheapsine.Options) {
		steady, err := e.NewOscillator(440, 48000)
		must(t, err)
		ramped := *steady
		must(t, ramped.RampAmplitude(0.5, 1<<30))
		for exponent := -126; exponent < 0; exponent++ {
			offsets, dst := binade[float32](exponent), binade[float32](0)
			if MeetsSubnormal(func() {
				steady.FillPM(dst, offsets)
				steady.AddPM(dst, offsets)
				ramped.FillPM(dst, offsets)
				ramped.AddPM(dst, offsets)
			}) {
				t.Errorf("%+v meets one at 2^%d", options, exponent)
			}
		}
	})
}
