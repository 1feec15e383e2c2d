package cheapsine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/backend"
)

func TestRampsOfEveryLength(t *testing.T) {
	runSubjects(t, combinations(cheapsine.Radians), testRampLengths, testRampLengths)
}

func testRampLengths[F float](t *testing.T, s subject[F]) {
	for _, n := range []int64{0, 1, 2, 17, backend.GridLen, backend.GridLen + 1, 1_000_003, 1<<32 - 1, 1 << 32} {
		d := s.duet(t, 1, 44100)
		d.fade(-0.8, n)
		d.sweep(20_000, n)
		at := int64(0)
		for _, next := range []int64{0, backend.GridLen - 10, n / 3, n - 15} {
			d.skip(max(next-at, 0))
			d.fill(25)
			at = max(next, at) + 25
		}
	}
}

func TestSweepsBetweenAnyFrequencies(t *testing.T) { everyKernel(t, testWildSweeps, testWildSweeps) }

func testWildSweeps[F float](t *testing.T, s subject[F]) {
	for _, c := range []struct{ from, to, sampleRate float64 }{
		{300, -300, 48000}, {20_000, -20_000, 48000}, {440, 440, 48000}, {0, -1e-20, 48000}, {100, 48_100, 48000}, {60_000, -1, 48000},
		{-0x1p30, 0x1p30, 1}, {0.3 * 0x1p30, 0.1, 0.3}, {-math.MaxFloat64, math.MaxFloat64, 1e308}, {5e-324, 1e-320, 3e-322},
	} {
		for _, n := range []int64{1, 7, 30_001, 1 << 32} {
			d := s.duet(t, c.from, c.sampleRate)
			d.sweep(c.to, n)
			d.fill(3)
			d.skip(n / 2)
			d.fill(3)
			d.skip(n / 2)
			d.fill(3)
			if d.o.Frequency() != c.to {
				t.Errorf("%+v ends at %v Hz", c, d.o.Frequency())
			}
		}
	}
}

func TestASweepIsTheTextbookChirp(t *testing.T) { everyKernel(t, testChirp, testChirp) }

func testChirp[F float](t *testing.T, s subject[F]) {
	const from, to, seconds, sampleRate = 100, 15_000, 2, 44100
	o := s.oscillator(t, from, sampleRate)
	must(t, o.RampFrequency(to, seconds*sampleRate))
	want := make([]float64, seconds*sampleRate+1)
	for j := range want {
		time := float64(j) / sampleRate
		want[j] = math.Sin(2 * math.Pi * (from*time + (to-from)*time*time/(2*seconds)))
	}
	s.wantWave(t, "chirp", next(o, len(want)), 1, want)
}

func TestNoZipperNoise(t *testing.T) { everyKernel(t, testZipper, testZipper) }

func testZipper[F float](t *testing.T, s subject[F]) {
	const block, sampleRate = 128, 48000
	// A twin that stands at its peak shows the gain alone.
	tone, plain, gauge := s.oscillator(t, 330, sampleRate), s.oscillator(t, 330, sampleRate), s.oscillator(t, 0, sampleRate)
	must(t, gauge.SetPhase(math.Pi/2))
	from := 1.0
	for i := 1; i <= 150; i++ {
		to := (1 + math.Cos(2*math.Pi*3*float64(i*block)/sampleRate)) / 2
		if i == 150 {
			to = 0
		}
		must(t, tone.RampAmplitude(to, block))
		must(t, gauge.RampAmplitude(to, block))
		gains, want := next(gauge, block), next(plain, block)
		for j, gain := range gains {
			if math.Abs(float64(gain)-(from+(to-from)*float64(j)/block)) > 2e-7 || j == 0 && gain != F(from) {
				t.Fatalf("from %v to %v, the gain at %d is %v", from, to, j, gain)
			}
			want[j] *= gain
		}
		wantSame(t, "the faded tone", next(tone, block), want)
		from = to
	}
	if silence := next(tone, 1000); slices.Max(silence) != 0 || slices.Min(silence) != 0 {
		t.Error("the fade-out does not end in exact zeros")
	}
}

func TestFadesBetweenExtremes(t *testing.T) { everyKernel(t, testExtremes, testExtremes) }

func testExtremes[F float](t *testing.T, s subject[F]) {
	huge, tiny := float64(largest[F]()), float64(fromBits[F](1))*0x1p26
	for _, ends := range [][2]float64{
		{-huge, huge}, {huge, -huge}, {0, huge}, {huge * (1 - 0x1p-14), huge}, {huge / backend.GridLen, 0}, {tiny, -tiny},
	} {
		for _, n := range []int64{1, 2, 21, backend.GridLen, 1 << 32} {
			d := s.duet(t, 12000, 48000)
			d.fade(ends[0], 0)
			d.fade(ends[1], n)
			d.fill(6)
			d.skip(max(0, n-20))
			d.fill(20)
		}
	}
}

// The shortest fades have the largest rise, which overflows first.
func TestShortFadesOfEverySize(t *testing.T) { everyKernel(t, testShortFades, testShortFades) }

func testShortFades[F float](t *testing.T, s subject[F]) {
	for divisor := 1.0; divisor < 1e5; divisor *= 1.3 {
		a := float64(largest[F]()) / divisor
		for _, ends := range [][2]float64{{0, a}, {a, 0}, {a, -a}} {
			for n := range int64(4) {
				d := s.duet(t, 12000, 48000)
				d.fade(ends[0], 0)
				d.fade(ends[1], n)
				d.fill(4)
			}
		}
	}
}

func TestRampsEndAsTheSettersWould(t *testing.T) { everyKernel(t, testRampEnds, testRampEnds) }

func testRampEnds[F float](t *testing.T, s subject[F]) {
	for _, a := range []float64{0.1, negativeZero} {
		for _, n := range []int64{0, 1, 1000} {
			// The other ramp runs on, in the same kernel.
			ramped := s.oscillator(t, 440, 48000)
			must(t, ramped.RampFrequency(700, 5000))
			set, unit := *ramped, *ramped
			must(t, ramped.RampAmplitude(a, n))
			must(t, set.SetAmplitude(a))
			want := next(&unit, 6000)
			for i := range want {
				want[i] *= F(a)
			}
			wantSame(t, "after the setter", next(&set, 6000), want)
			wantSame(t, "after a fade", next(ramped, 6000)[n:], want[n:])

			must(t, ramped.RampFrequency(-1234.567, n))
			next(ramped, int(n))
			must(t, set.SetFrequency(-1234.567))
			for _, o := range []*cheapsine.Oscillator[F]{ramped, &set} {
				must(t, o.SetPhase(1))
				must(t, o.SetAmplitude(1))
				o.Skip(1 << 60)
			}
			wantSame(t, "after a sweep", next(ramped, 100), next(&set, 100))
		}
	}
}

func TestSettersAndSkipsAmongRamps(t *testing.T) { everyKernel(t, testAmongRamps, testAmongRamps) }

func testAmongRamps[F float](t *testing.T, s subject[F]) {
	d := s.duet(t, 440, 48000)
	for _, interrupt := range []func(){
		func() { d.ease(0.8, 60) },
		func() { d.approach(-0.3, 4) },
		func() { d.glide(700, 50) },
		func() { d.slide(900, 7) },
		func() { d.swell(0.01, 60) },
		func() { d.fade(0.9, 70) },
		func() { d.sweep(-50, 30) },
		func() { must(t, d.o.SetAmplitude(0.4)); d.m.amplitude, d.loudest = level(0.4), 0.4 },
		func() { must(t, d.o.SetFrequency(90)); d.m.frequency = level(90) },
		func() { must(t, d.o.SetPhase(0)); d.m.turns.SetInt64(0) },
		func() { d.skip(-12345) },
		func() { d.skip(0) },
	} {
		for _, start := range []func(){
			func() { d.fade(0.1, 100); d.sweep(3000, 90) },
			func() { d.ease(0.6, 100); d.glide(300, 900) },
			func() { d.approach(0.2, 100) },
			func() { d.fade(0.02, 0); d.swell(0.7, 100); d.slide(5000, 90) },
		} {
			d.sweep(440, 0)
			start()
			d.fill(41)
			interrupt()
			d.fill(80)
		}
	}
}

func TestSkipAlongRampsLandsWhereFillDoes(t *testing.T) { everyKernel(t, testRampSkip, testRampSkip) }

func testRampSkip[F float](t *testing.T, s subject[F]) {
	straight := *s.oscillator(t, 440, 48000)
	eased := straight
	must(t, straight.RampFrequency(7000, 20_000))
	must(t, eased.RampPitch(7000, 20_000))
	straight.Skip(100)
	eased.Skip(100)
	must(t, eased.SetPhase(1))
	approaching := eased
	must(t, straight.RampAmplitude(0.1, 17_000))
	must(t, eased.EaseAmplitude(0.1, 17_000))
	must(t, approaching.ApproachAmplitude(0.1, 1000))
	sliding := approaching
	must(t, sliding.RampLevel(0.1, 17_000))
	must(t, sliding.ApproachFrequency(7000, 1100))
	for _, start := range []cheapsine.Oscillator[F]{straight, eased, approaching, sliding} {
		checkSkips(t, start)
	}
}

func checkSkips[F float](t *testing.T, start cheapsine.Oscillator[F]) {
	filling := start
	all := next(&filling, 21_000)
	for _, n := range []int{0, 1, backend.GridLen - 100, backend.GridLen, backend.GridLen + 1, 16_999, 17_000, 19_900, 20_500} {
		o := start
		o.Skip(int64(n))
		wantSame(t, "after Skip", next(&o, len(all)-n), all[n:])
		if o.Phase() != filling.Phase() {
			t.Errorf("after Skip(%d) the phase ends at %v, not %v", n, o.Phase(), filling.Phase())
		}
	}
	start.Skip(math.MaxInt64)
	if start.Frequency() != 7000 || start.Amplitude() != 0.1 {
		t.Errorf("the longest skip leads to %v Hz and amplitude %v", start.Frequency(), start.Amplitude())
	}
}

func TestACopyIsASnapshot(t *testing.T) { everyKernel(t, testSnapshot, testSnapshot) }

func testSnapshot[F float](t *testing.T, s subject[F]) {
	for _, o := range s.everyMotion(t) {
		next(&o, 33)
		snapshot := o
		want := next(&o, 200)
		must(t, o.RampFrequency(1, 50))
		must(t, o.SetAmplitude(0))
		o = snapshot
		wantSame(t, "restored", next(&o, 200), want)
		wantSame(t, "the copy", next(&snapshot, 200), want)
	}
}

func TestBadRampsChangeNothing(t *testing.T) {
	s := newSubject[float32](t, cheapsine.Options{})
	o, beyond := s.everyMotion(t)[1], s.oscillator(t, 1e20, 48000)
	o.Skip(5)
	before, beyondBefore := o, *beyond
	for want, errs := range map[string][]error{
		"amplitude is not finite": {o.RampAmplitude(nan, 9), o.RampAmplitude(-inf, 0)},
		"amplitude is too large":  {o.RampAmplitude(1e39, 9)},
		"frequency is not finite": {o.RampFrequency(nan, 0), o.RampFrequency(inf, 9)},
		"samples":                 {o.RampAmplitude(1, -1), o.RampAmplitude(1, 1<<32+1), o.RampFrequency(1, math.MinInt64), o.RampFrequency(1, 1<<32+1)},
		"frequency at an end":     {o.RampFrequency(-48000*0x1p30-1, 9), beyond.RampFrequency(440, 9)},
	} {
		for i, err := range errs {
			if err == nil || !strings.HasPrefix(err.Error(), "cheapsine: "+want) {
				t.Errorf("case %d: error is %v, want %q", i, err, want)
			}
		}
	}
	if o != before || *beyond != beyondBefore {
		t.Error("an oscillator changed")
	}
	must(t, o.RampFrequency(1e20, 0)) // no sweep, but the setter
}
