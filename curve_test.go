package cheapsine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// gauge returns an oscillator that stands at its peak, so that its samples are its gain.
func (s subject[F]) gauge(t *testing.T, a float64) *cheapsine.Oscillator[F] {
	o := s.oscillator(t, 0, 48000)
	must(t, o.SetPhase(s.cycle()/4))
	must(t, o.SetAmplitude(a))
	return o
}

// sampleAlong hears a few samples at the start, at both ends and at uneven places between.
func (d *duet[F]) sampleAlong(n int64) {
	d.t.Helper()
	const heard = 3
	at := int64(0)
	for _, share := range []float64{0, 0.0013, 0.021, 0.177, 0.353, 0.5, 0.77, 0.993, 1} {
		next := max(at, int64(share*float64(n))-1)
		d.skip(next - at)
		d.fill(heard)
		at = next + heard
	}
}

func TestCurvesOfEveryLength(t *testing.T) {
	runSubjects(t, combinations(cheapsine.Radians), testCurveLengths, testCurveLengths)
}

func testCurveLengths[F float](t *testing.T, s subject[F]) {
	for _, n := range []int64{0, 1, 2, 17, 300, 8193, 1_000_003, 1 << 32} {
		// The longest glide is slow enough to stay just within 2²⁴ cycles.
		for _, c := range []struct{ from, to float64 }{{0.8, 1000}, {-1000, -0.8}} {
			scale := min(20, 1.2*0x1p32/float64(n))
			d := s.duet(t, c.from*scale, 44100)
			d.glide(c.to*scale, n)
			if c.from > 0 {
				d.ease(-1, n)
			} else {
				d.approach(-1, min(float64(n)/17, 1<<27))
			}
			d.sampleAlong(n)
		}
	}
}

// Package math is exact enough for these, and fast enough to hear every sample. PM adds the
// largest error of its own.
func TestBothCurvesKeepTheBoundThroughout(t *testing.T) {
	runSubjects(t, combinations(cheapsine.Radians), testThroughout, testThroughout)
}

func testThroughout[F float](t *testing.T, s subject[F]) {
	const from, to, sampleRate = 900, 19_000, 48000
	for _, n := range []int{47, 1200, 24_576} {
		timeConstant, k := float64(n)/12, math.Log(to/float64(from))/float64(n)
		eased := s.oscillator(t, from, sampleRate)
		must(t, eased.RampPitch(to, int64(n)))
		approaching := *eased
		must(t, eased.EaseAmplitude(-1, int64(n)))
		must(t, approaching.ApproachAmplitude(-1, timeConstant))
		offsets, wantEased, wantApproaching := uniform[F](n, 3000), make([]float64, n), make([]float64, n)
		for j, offset := range offsets {
			sine := math.Sin(2*math.Pi*from*math.Expm1(k*float64(j))/(k*sampleRate) + float64(offset))
			wantEased[j], wantApproaching[j] = math.Cos(math.Pi*float64(j)/float64(n))*sine, (2*math.Exp(-float64(j)/timeConstant)-1)*sine
		}
		got := make([]F, n)
		eased.FillPM(got, offsets)
		s.wantWave(t, "ease", got, 1, wantEased)
		approaching.FillPM(got, offsets)
		s.wantWave(t, "approach", got, 1, wantApproaching)
	}
}

func TestGlidesBetweenAnyFrequencies(t *testing.T) { everyKernel(t, testWildGlides, testWildGlides) }

func testWildGlides[F float](t *testing.T, s subject[F]) {
	for _, c := range []struct{ from, to, sampleRate float64 }{
		{440, 440, 48000}, {440, math.Nextafter(440, 0), 48000}, {440, 440.001, 48000}, {1e-300, 2e10, 48000}, {-2e10, -5e-324, 48000},
		{100, 3e7, 48000}, {5e-324, math.MaxFloat64, 1e308}, {5e-324, 1e-320, 3e-322},
	} {
		for _, n := range []int64{1, 7, 28_001} {
			d := s.duet(t, c.from, c.sampleRate)
			d.glide(c.to, n)
			for at, o := int64(0), *d.o; at < n; at += 1 + n/9 {
				want, _ := d.m.frequency.after(at).Float64()
				if got := o.Frequency(); !(math.Abs(got-want) <= 1e-9*math.Abs(want)+1e-323) {
					t.Fatalf("%+v: at %d of %d the frequency is %v, want %v", c, at, n, got, want)
				}
				o.Skip(1 + n/9)
			}
			if d.sampleAlong(n); d.o.Frequency() != c.to {
				t.Errorf("%+v ends at %v Hz", c, d.o.Frequency())
			}
		}
	}
}

// A glide is often cut short by the next, wherever its piece errs most.
func TestInterruptedGlidesDoNotDrift(t *testing.T) {
	everyKernel(t, testInterruptedGlides, testInterruptedGlides)
}

func testInterruptedGlides[F float](t *testing.T, s subject[F]) {
	d := s.duet(t, 5000, 48000)
	for _, interrupt := range []func(){func() { d.glide(9000, 30_000) }, func() { d.sweep(9000, 9) }, func() { d.sweep(5000, 0) }} {
		for range 40 {
			d.sweep(5000, 0)
			d.glide(10_000, 30_000)
			d.skip(17)
			before := d.o.Phase()
			if interrupt(); d.o.Phase() != before {
				t.Fatalf("the phase went from %v to %v", before, d.o.Phase())
			}
		}
		d.fill(20)
	}
	d.glide(10_000, 30_000)
	d.skip(17)
	must(t, d.o.SetPhase(0))
	if d.o.Phase() != 0 || d.o.Next() != 0 {
		t.Error("SetPhase is not exact during a glide")
	}
}

func TestCurvesNeverTurnBack(t *testing.T) { everyKernel(t, testMonotonic, testMonotonic) }

func testMonotonic[F float](t *testing.T, s subject[F]) {
	for _, ends := range [][2]float64{{1, 0}, {0, 1}, {0.7, 0.7001}, {0.3, -0.9}, {1e-20, 1e-21}} {
		direction := math.Copysign(1, ends[1]-ends[0])
		check := func(what string, size float64, o *cheapsine.Oscillator[F], n int) {
			getter, last := *o, o.Amplitude()
			gains := next(o, n)
			for j, gain := range gains[1:] {
				if direction*float64(gain-gains[j]) < 0 || direction*float64(gain-F(ends[1])) > 0 {
					t.Fatalf("%s of %v over %v: the gain goes from %v to %v at %d", what, size, ends, gains[j], gain, j)
				}
				if j < 2000 {
					if getter.Skip(1); direction*(getter.Amplitude()-last) < 0 {
						t.Fatalf("%s of %v over %v: Amplitude turns back at %d", what, size, ends, j)
					}
					last = getter.Amplitude()
				}
			}
		}
		for _, timeConstant := range []float64{0.3, 5, 255.4, 1 << 27} {
			o := s.gauge(t, ends[0])
			must(t, o.ApproachAmplitude(ends[1], timeConstant))
			check("approach", timeConstant, o, int(min(18*timeConstant, 30_000)))
		}
		for _, n := range []int{5, 176, 9001, 90_001} {
			o := s.gauge(t, ends[0])
			must(t, o.EaseAmplitude(ends[1], int64(n)))
			check("ease", float64(n), o, n+2)
		}
	}
}

func TestCurvesBetweenExtremes(t *testing.T) { everyKernel(t, testExtremeCurves, testExtremeCurves) }

func testExtremeCurves[F float](t *testing.T, s subject[F]) {
	huge, tiny := float64(largest[F]()), float64(fromBits[F](1))*0x1p26
	for _, ends := range [][2]float64{
		{-huge, huge}, {huge, -huge}, {huge * (1 - 0x1p-24), huge}, {huge * 0x1p-30, 0}, {huge * 0x1p-40, -huge * 0x1p-40}, {tiny, -tiny},
	} {
		for _, n := range []int64{1, 40, 50, 1 << 31} {
			for _, eased := range []bool{false, true} {
				d := s.duet(t, 12000, 48000)
				if d.fade(ends[0], 0); eased {
					d.ease(ends[1], n)
				} else {
					d.approach(ends[1], float64(n)/17)
				}
				d.sampleAlong(n)
			}
		}
	}
}

func TestCurvesOfNoLengthAreTheSetters(t *testing.T) {
	s := newSubject[float32](t, cheapsine.Options{})
	for _, start := range s.everyMotion(t) {
		start.Skip(9)
		set, eased, approaching := start, start, start
		must(t, set.SetAmplitude(0.4))
		must(t, eased.EaseAmplitude(0.4, 0))
		must(t, approaching.ApproachAmplitude(0.4, 0))
		must(t, set.SetFrequency(0))
		must(t, eased.RampPitch(0, 0))
		must(t, approaching.RampPitch(0, 0))
		swelling := start
		must(t, swelling.RampLevel(0, 0))
		must(t, swelling.RampLevel(0.4, 0))
		must(t, swelling.ApproachFrequency(1e20, 0))
		must(t, swelling.ApproachFrequency(0, 0))
		if eased != set || approaching != set || swelling != set {
			t.Error("a curve of no length is not its setter")
		}
	}
}

func TestBadCurvesChangeNothing(t *testing.T) {
	s := newSubject[float32](t, cheapsine.Options{})
	o, still, fast := s.everyMotion(t)[2], *s.oscillator(t, 0, 48000), *s.oscillator(t, 12000, 48000)
	o.Skip(5)
	silent, beyond := *s.gauge(t, 0), *s.oscillator(t, 1e20, 48000)
	before := []cheapsine.Oscillator[float32]{o, still, fast, silent, beyond}
	for want, errs := range map[string][]error{
		"amplitude is not finite":                           {o.EaseAmplitude(nan, 9), o.ApproachAmplitude(inf, 9), o.ApproachAmplitude(nan, 0), o.RampLevel(nan, 9), o.RampLevel(inf, 0)},
		"amplitude is too large":                            {o.EaseAmplitude(1e39, 9), o.ApproachAmplitude(-1e39, 9), o.RampLevel(1e39, 9)},
		"amplitude at an end of the ramp in level is zero":  {o.RampLevel(0, 9), o.RampLevel(negativeZero, 1), silent.RampLevel(1, 9)},
		"amplitude at the ends of the ramp in level differ": {o.RampLevel(-1, 9)},
		"timeConstant is too large":                         {fast.ApproachFrequency(0, 1<<26+1), still.ApproachFrequency(-48000*0x1p30, 1)},
		"timeConstant is not": {
			o.ApproachAmplitude(1, -1e-300), o.ApproachAmplitude(1, nan), o.ApproachAmplitude(1, inf), o.ApproachAmplitude(1, math.Nextafter(1<<27, inf)),
			o.ApproachFrequency(1, -1e-300), o.ApproachFrequency(1, nan), o.ApproachFrequency(-1300, math.Nextafter(1<<27, inf)),
		},
		"samples is not between":                             {o.EaseAmplitude(1, -1), o.EaseAmplitude(1, 1<<32+1), o.RampPitch(-1, -1), o.RampPitch(-1, 1<<32+1), o.RampLevel(1, -1), o.RampLevel(1, 1<<32+1)},
		"samples is too large":                               {fast.RampPitch(12000, 1<<26+1), o.RampPitch(-1e4, 1<<32), o.RampPitch(-48000*0x1p30, 1)},
		"frequency is not finite":                            {o.RampPitch(nan, 0), o.RampPitch(-inf, 9), o.ApproachFrequency(nan, 0), o.ApproachFrequency(inf, 9)},
		"frequency at an end of the sweep is beyond":         {o.RampPitch(-1e300, 9), o.ApproachFrequency(1e300, 1e-300), beyond.ApproachFrequency(440, 1e-300)},
		"frequency at an end of the glide in pitch is zero":  {o.RampPitch(0, 9), still.RampPitch(440, 9)},
		"frequency at the ends of the glide in pitch differ": {o.RampPitch(440, 9), fast.RampPitch(-1, 9)},
	} {
		for i, err := range errs {
			if err == nil || !strings.HasPrefix(err.Error(), "cheapsine: "+want) {
				t.Errorf("case %d: error is %v, want %q", i, err, want)
			}
		}
	}
	if !slices.Equal(before, []cheapsine.Oscillator[float32]{o, still, fast, silent, beyond}) {
		t.Error("an oscillator changed")
	}
	must(t, still.ApproachFrequency(12000, 1<<26))
	must(t, fast.RampPitch(12000, 1<<26))
}
