package cheapsine_test

import (
	"bytes"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
	"slices"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
)

func TestNothingAllocatesOrEscapes(t *testing.T) { everyKernel(t, testAllocations, testAllocations) }

func testAllocations[F float](t *testing.T, s subject[F]) {
	o, runs := s.oscillator(t, 440, 48000), 0
	allocations := testing.AllocsPerRun(10, func() {
		// If any call let these escape, they would be allocated.
		var src, a, b [200]F
		src[3], src[70], src[150] = 5000, 1e30, F(nan)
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
		for _, x := range [...]float64{o.Phase(), o.Amplitude(), o.Frequency(), 1e300, nan} {
			_, _, _ = o.SetFrequency(x), o.SetPhase(x), o.SetAmplitude(x)
			_, _ = o.RampFrequency(x, -1), o.RampAmplitude(x, -1)
		}
		// Every other run starts under ramps.
		if runs++; runs%2 == 1 {
			_, _, _ = o.SetFrequency(1), o.RampFrequency(900, 1000), o.RampAmplitude(0, 1500)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations, want none", allocations)
	}
}

func useComplex[C cheapsine.Complex, F float](e *cheapsine.Evaluator[F], o *cheapsine.Oscillator[F]) {
	var src, r [200]F
	var dst, signal [200]C
	src[3], src[70], src[150] = 5000, 1e30, F(nan)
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
	s := newSubject[float32](t, cheapsine.Options{})
	src := slices.Concat(uniform[float32](100_003, 300), uniform[float32](20_000, 1e30))
	wantSin, _ := s.check(t, src)
	wantTone := next(s.oscillator(t, 440, 48000), len(src))

	var profile, events bytes.Buffer
	if trace.IsEnabled() || pprof.StartCPUProfile(&profile) != nil {
		t.Skip("the tests are being traced or profiled already")
	}
	defer pprof.StopCPUProfile()
	must(t, trace.Start(&events))
	defer trace.Stop()

	collected := make(chan struct{})
	go func() {
		defer close(collected)
		for range 20 {
			runtime.GC()
			time.Sleep(10 * time.Millisecond)
		}
	}()
	dst := make([]float32, len(src))
	for {
		for range 20 {
			s.SinSlice(dst, src)
		}
		wantSame(t, "SinSlice", dst, wantSin)
		for range 20 {
			s.oscillator(t, 440, 48000).Fill(dst)
		}
		wantSame(t, "Fill", dst, wantTone)
		select {
		case <-collected:
			return
		default:
		}
	}
}
