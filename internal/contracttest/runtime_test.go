package contracttest

import (
	"bytes"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
	"slices"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestNothingAllocatesOrEscapes(t *testing.T) { EveryKernel(t, testAllocations, testAllocations) }

func testAllocations[F Float](t *testing.T, s Subject[F]) {
	o := s.Oscillator(t, 440, 48000)
	use := func() {
		// If any call let these escape, they would be allocated.
		var src, a, b [200]F
		src[3], src[70], src[150] = 5000, 1e30, F(NaN)
		cheapsine.SinSlice(a[:], src[:])
		cheapsine.CosSlice(a[:], src[:])
		cheapsine.SinCosSlice(a[:], b[:], src[:])
		a[0], b[0] = cheapsine.SinCos(cheapsine.Sin(src[70]) + cheapsine.Cos(src[3]))
		s.SinSlice(a[:], src[:])
		s.CosSlice(a[:], src[:])
		s.SinCosSlice(a[:], b[:], src[:])
		a[0], b[0] = s.SinCos(s.Sin(src[70]) + s.Cos(src[3]))
		o.Fill(a[:])
		o.Add(a[:])
		o.FillSinCos(a[:], b[:])
		o.FillFM(a[:], src[:])
		o.FillPM(a[:], src[:])
		o.AddPM(a[:], src[:])
		o.FillAM(a[:], src[:])
		snapshot := *o
		a[0] = snapshot.NextPM(snapshot.Next())
		useComplex[complex64](s.Evaluator, o)
		useComplex[complex128](s.Evaluator, o)
		o.Skip(-7)
		for _, x := range [...]float64{o.Phase(), o.Amplitude(), o.Frequency(), 1e300, NaN} {
			_, _, _ = o.SetFrequency(x), o.SetPhase(x), o.SetAmplitude(x)
			_, _ = o.RampFrequency(x, -1), o.RampAmplitude(x, -1)
			_, _, _ = o.RampPitch(x, 1<<32), o.EaseAmplitude(x, -1), o.ApproachAmplitude(x, -1)
			_, _ = o.ApproachFrequency(x, -1), o.RampLevel(x, -1)
		}
	}
	allocations := testing.AllocsPerRun(3, func() {
		use()
		_, _, _ = o.SetFrequency(1), o.RampFrequency(900, 1000), o.RampAmplitude(0, 1500)
		use()
		_, _, _, _ = o.SetFrequency(1), o.RampPitch(900, 1000), o.EaseAmplitude(0.3, 15), o.ApproachAmplitude(0.1, 100)
		use()
		_, _ = o.ApproachFrequency(9000, 150), o.RampLevel(1e-30, 3000)
		use()
	})
	if allocations != 0 {
		t.Errorf("%v allocations, want none", allocations)
	}
}

func useComplex[C cheapsine.Complex, F Float](e *cheapsine.Evaluator[F], o *cheapsine.Oscillator[F]) {
	var src, r [200]F
	var dst, signal [200]C
	src[3], src[70], src[150] = 5000, 1e30, F(NaN)
	cheapsine.CisSlice(dst[:], src[:])
	cheapsine.RectSlice(dst[:], r[:], src[:])
	cheapsine.CisSliceWith(e, dst[:], src[:])
	cheapsine.RectSliceWith(e, dst[:], r[:], src[:])
	cheapsine.FillComplex(o, dst[:])
	cheapsine.FillComplexFM(o, dst[:], src[:])
	cheapsine.Mix(o, dst[:], signal[:])
	cheapsine.MixReal(o, dst[:], src[:])
}

// The profiler's signals and the collector's stops land in the middle of kernels.
func TestUnderProfilerTracerAndCollector(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("there are no signals here")
	}
	var profile, events bytes.Buffer
	if trace.IsEnabled() || pprof.StartCPUProfile(&profile) != nil {
		t.Skip("the tests are being traced or profiled already")
	}
	defer pprof.StopCPUProfile()
	Must(t, trace.Start(&events))
	defer trace.Stop()
	EveryKernel(t, testInterrupted[complex64], testInterrupted[complex128])
}

// testInterrupted runs every kernel, in every tier, until the collector has been round
// a few times.
func testInterrupted[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	src := slices.Concat(Uniform[F](500, 300), Uniform[F](301, 1e30), Uniform[F](100, 3), []F{1e30})
	render := func(s Subject[F]) []F {
		sin, cos, z := make([]F, len(src)), make([]F, len(src)), make([]C, len(src))
		s.SinCosSlice(sin, cos, src)
		s.SinSlice(sin, src)
		s.CosSlice(cos, src)
		cheapsine.CisSliceWith(s.Evaluator, z, src)
		cheapsine.RectSliceWith(s.Evaluator, z, sin, src)
		all := slices.Concat(sin, cos, Convert[F](Parts(z)...))
		for _, o := range s.EveryMotion(t) {
			for _, m := range slices.Concat(RealMethods[F](), ComplexMethods[C, F]()) {
				o := o
				all = append(all, m.InBlocks(&o, src[450:], len(src))...)
			}
		}
		return all
	}
	want := render(Subject[F]{Evaluator: s.Generic})

	collected := make(chan struct{})
	go func() {
		defer close(collected)
		for range 10 {
			runtime.GC()
			time.Sleep(time.Millisecond)
		}
	}()
	for {
		WantSame(t, "all results", render(s), want)
		select {
		case <-collected:
			return
		default:
		}
	}
}
