package cheapsine_test

import (
	"bytes"
	"runtime"
	"runtime/pprof"
	"runtime/trace"
	"testing"
	"time"

	"github.com/cheapsine/cheapsine"
)

func TestNothingAllocatesOrEscapes(t *testing.T) { everyKernel(t, testAllocations, testAllocations) }

func testAllocations[F float](t *testing.T, s subject[F]) {
	o := s.oscillator(t, 440, 48000)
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
		o.Skip(-7)
		for _, x := range [...]float64{o.Phase(), o.Amplitude(), o.Frequency(), 1e300, nan} {
			_, _, _ = o.SetFrequency(x), o.SetPhase(x), o.SetAmplitude(x)
		}
	})
	if allocations != 0 {
		t.Errorf("%v allocations, want none", allocations)
	}
}

// The profiler's signals and the collector's stops land in the middle of kernels.
func TestUnderProfilerTracerAndCollector(t *testing.T) {
	if runtime.GOARCH == "wasm" {
		t.Skip("there are no signals here")
	}
	s := newSubject[float32](t, cheapsine.Options{})
	src := uniform[float32](100_003, 300)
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
