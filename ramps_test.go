package cheapsine_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/backend"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// Each property in "How ramps behave", in docs/oscillator.md, is one test over the table of ramps.

// A move is a ramp between two ends.
type move struct {
	*Ramp
	from, to float64
}

func (m move) start(t *testing.T, o Controls, size float64) {
	t.Helper()
	Must(t, errors.Join(m.Set(o, m.from), m.Start(o, m.to, size)))
}

// moves gives each ramp its ends, and fails if a ramp of that list has none.
func moves(t *testing.T, ramps []*Ramp, ends map[*Shape][][2]float64) (all []move) {
	for _, r := range ramps {
		if len(ends[r.Shape]) == 0 {
			t.Fatalf("%s has no ends here", r.Name)
		}
		for _, e := range ends[r.Shape] {
			all = append(all, move{r, e[0], e[1]})
		}
	}
	return all
}

func TestRampsOfEveryLength(t *testing.T) {
	RunSubjects(t, Combinations(cheapsine.Radians), testRampLengths, testRampLengths)
}

func testRampLengths[F Float](t *testing.T, s Subject[F]) {
	fades := moves(t, Fades, map[*Shape][][2]float64{Straight: {{1, -0.8}}, Ease: {{1, -1}}, Approach: {{1, -1}}, Geometric: {{1, 1e-5}, {1, 300}}})
	// The longest approach gains just under 2²⁴ cycles, and a glide is slowed down to stay within them.
	sweeps := moves(t, Sweeps, map[*Shape][][2]float64{Straight: {{1, 20_000}}, Geometric: {{16, 20_000}, {-20_000, -16}}, Approach: {{5000, -512}, {0, 5512}}})
	for i := range max(len(fades), len(sweeps)) {
		for _, n := range []int64{0, 1, 2, 17, 300, backend.GridLen, backend.GridLen + 1, 1_000_003, 1<<32 - 1, 1 << 32} {
			fade, sweep, scale := fades[i%len(fades)], sweeps[i%len(sweeps)], 1.0
			if sweep.Shape == Geometric {
				scale = min(1, 0.06*0x1p32/float64(n))
			}
			d := s.Duet(t, sweep.from*scale, 44100)
			d.Start(sweep.Ramp, sweep.to*scale, sweep.Size(n))
			d.Start(fade.Ramp, fade.to, fade.Size(n))
			d.HearAlong(n)
		}
	}
}

// PM adds the largest error of its own.
func TestRampsKeepTheBoundAtEverySample(t *testing.T) {
	RunSubjects(t, Combinations(cheapsine.Radians), testThroughout, testThroughout)
}

func testThroughout[F Float](t *testing.T, s Subject[F]) {
	fades := moves(t, Fades, map[*Shape][][2]float64{Straight: {{1, -1}}, Ease: {{1, -1}}, Approach: {{1, -1}}, Geometric: {{1, 0.3}, {0.01, 1}}})
	for _, n := range []int{47, 1200, 24_576} {
		offsets, got := Uniform[F](n, 3000), make([]F, n)
		size := func(r *Ramp, timeConstants float64) float64 {
			if r.Shape == Approach {
				return float64(n) / timeConstants
			}
			return float64(n)
		}
		for _, sweep := range Sweeps {
			hz := Call{From: 900, To: 19_000, Size: size(sweep, 9)}
			sines := Wave(n, func(j int) float64 { return math.Sin(sweep.Radians(hz, 48000, j) + float64(offsets[j])) })
			for _, fade := range fades {
				o, gain := s.Oscillator(t, hz.From, 48000), Call{From: fade.from, To: fade.to, Size: size(fade.Ramp, 12)}
				Must(t, sweep.Start(o, hz.To, hz.Size))
				fade.start(t, o, gain.Size)
				o.FillPM(got, offsets)
				s.WantWave(t, sweep.Name+" and "+fade.Name, got, 1, Wave(n, func(j int) float64 { return fade.At(gain, j) * sines[j] }))
			}
		}
	}
}

func TestFadesBetweenExtremes(t *testing.T) { EveryKernel(t, testExtremeFades, testExtremeFades) }

func testExtremeFades[F Float](t *testing.T, s Subject[F]) {
	huge, tiny := float64(Largest[F]()), float64(FromBits[F](1))*0x1p26
	curved := [][2]float64{{-huge, huge}, {huge, -huge}, {huge * (1 - 0x1p-24), huge}, {huge * 0x1p-30, 0}, {huge * 0x1p-40, -huge * 0x1p-40}, {tiny, -tiny}}
	lengths := map[*Shape][]int64{Straight: {1, 2, 21, backend.GridLen, 1 << 32}, Ease: {1, 40, 50, 1 << 31}, Approach: {1, 40, 50, 1 << 31}, Geometric: {1, 40, 9000, 1 << 32}}
	start := func(m move, n int64) *Duet[F] {
		d := s.Duet(t, 12000, 48000)
		d.Start(RampAmplitude, m.from, 0)
		d.Start(m.Ramp, m.to, m.Size(n))
		return d
	}
	for _, m := range moves(t, Fades, map[*Shape][][2]float64{
		Straight: {{-huge, huge}, {huge, -huge}, {0, huge}, {huge * (1 - 0x1p-14), huge}, {huge / backend.GridLen, 0}, {tiny, -tiny}},
		Ease:     curved, Approach: curved,
		Geometric: {
			{huge, 5e-324}, {-5e-324, -huge}, {huge * 0x1p-40, tiny}, {tiny, huge * 0x1p-40}, {huge * (1 - 0x1p-24), huge},
			{1, math.Nextafter(1, 2)}, {0.3, 0.3}, {tiny, 3 * tiny},
		},
	}) {
		for _, n := range lengths[m.Shape] {
			start(m, n).HearAlong(n)
		}
	}
	// The shortest straight fades have the largest rise, which overflows first.
	for divisor := 1.0; divisor < 1e5; divisor *= 1.3 {
		for _, m := range []move{{RampAmplitude, 0, huge / divisor}, {RampAmplitude, huge / divisor, 0}, {RampAmplitude, huge / divisor, -huge / divisor}} {
			for n := range int64(4) {
				start(m, n).Fill(4)
			}
		}
	}
}

func TestSweepsBetweenExtremes(t *testing.T) { EveryKernel(t, testExtremeSweeps, testExtremeSweeps) }

func testExtremeSweeps[F Float](t *testing.T, s Subject[F]) {
	const most = math.MaxFloat64
	sizes := map[*Ramp][]float64{RampFrequency: {1, 7, 30_001, 1 << 32}, RampPitch: {1, 7, 28_001}, ApproachFrequency: {5e-324, 1e-3, 0.06, 0.7, 3, 41}}
	// A case may have a longest size of its own.
	cases := map[*Ramp][]struct{ from, to, sampleRate, longest float64 }{
		RampFrequency: {
			{300, -300, 48000, 0}, {20_000, -20_000, 48000, 0}, {440, 440, 48000, 0}, {0, -1e-20, 48000, 0}, {100, 48_100, 48000, 0}, {60_000, -1, 48000, 0},
			{-0x1p30, 0x1p30, 1, 0}, {0.3 * 0x1p30, 0.1, 0.3, 0}, {-most, most, 1e308, 0}, {5e-324, 1e-320, 3e-322, 0},
		},
		RampPitch: {
			{440, 440, 48000, 0}, {440, math.Nextafter(440, 0), 48000, 0}, {440, 440.001, 48000, 0}, {1e-300, 2e10, 48000, 0}, {-2e10, -5e-324, 48000, 0},
			{100, 3e7, 48000, 0}, {5e-324, most, 1e308, 0}, {5e-324, 1e-320, 3e-322, 0},
		},
		ApproachFrequency: {
			{440, 440, 48000, 1 << 27}, {440, math.Nextafter(440, 0), 48000, 1 << 27}, {300, 0, 48000, 9999}, {-20_000, 20_000, 48000, 2e7},
			{0x1p30, 0x1p30 - 1, 1, 1 << 24}, {0x1p30, -0x1p30, 1, 0x1p-7}, {100, 3e7, 48000, 2e4}, {-most, most, 1e308, 4e6}, {5e-324, 1e-320, 3e-322, 1000},
		},
	}
	for _, r := range Sweeps {
		if len(cases[r]) == 0 {
			t.Fatalf("%s has no cases here", r.Name)
		}
		for _, c := range cases[r] {
			for _, size := range append(sizes[r], c.longest) {
				if size > c.longest && c.longest > 0 {
					continue
				}
				d, n := s.Duet(t, c.from, c.sampleRate), r.Length(size)
				d.Start(r, c.to, size)
				for at, o := int64(0), *d.O; r == RampPitch && at < n; at += 1 + n/9 {
					want := d.Want(Frequency, at)
					WantWithin(t, "the frequency of a glide", o.Frequency(), want, 1e-9*math.Abs(want)+1e-323)
					o.Skip(1 + n/9)
				}
				if d.HearAlong(n); d.O.Frequency() != c.to {
					t.Errorf("%s: %+v ends at %v Hz", r.Name, c, d.O.Frequency())
				}
			}
		}
	}
}

func TestLevelsKeepTheirRelativeAccuracy(t *testing.T) { EveryKernel(t, testLevels, testLevels) }

func testLevels[F Float](t *testing.T, s Subject[F]) {
	for _, c := range []struct {
		move
		size, share, shareOfLarger float64
	}{
		{move{ApproachAmplitude, 1, 0}, 255.4, 0.01, 1}, {move{ApproachAmplitude, 1, 0}, 3, 0.01, 1}, {move{ApproachAmplitude, 1, 0}, 20_000, 0.01, 1},
		{move{RampLevel, 0.001, 0.1}, 8000, 0.002, 6e-6}, {move{RampLevel, -1, -1e-6}, 300, 0.002, 6e-6}, {move{RampLevel, 1e-30, 1e20}, 5000, 0.002, 6e-6},
		{move{RampLevel, 1e-6, 1}, 40, 0.002, 6e-6}, {move{RampLevel, 0.5, 0.5001}, 20_000, 0.002, 6e-6},
	} {
		o := s.Gauge(t, 1)
		c.start(t, o, c.size)
		for j, gain := range Next(o, int(c.Length(c.size))) {
			want := c.At(Call{From: c.from, To: c.to, Size: c.size}, j)
			if miss := math.Abs(float64(gain) - want); !(miss < c.share*math.Abs(want) && miss < c.shareOfLarger*max(math.Abs(c.from), math.Abs(c.to))) {
				t.Fatalf("%s to %v: the gain at %d is %v, want %v", c.Name, c.to, j, gain, want)
			}
		}
		if o.Amplitude() != c.to || o.Next() != F(c.to) {
			t.Errorf("%s to %v ends at %v", c.Name, c.to, o.Amplitude())
		}
	}
}

// This holds for these cases only. The manual allows a curve to turn back by a rounding.
func TestCurvesNeverTurnBack(t *testing.T) { EveryKernel(t, testMonotonic, testMonotonic) }

func testMonotonic[F Float](t *testing.T, s Subject[F]) {
	faint := map[bool]float64{true: 1e-34, false: 1e-300}[Is32[F]()] // below this, a product can underflow
	ofOneSign := [][2]float64{{0.7, 0.7001}, {1e-20, 1e-21}, {0.001, 0.1}, {-1, -1e-6}, {1e-30, 1e20}, {1e-6, 1}, {0.5, 0.5001}, {faint, 3 * faint}, {1e3 * faint, faint}}
	all := append([][2]float64{{1, 0}, {0, 1}, {0.3, -0.9}}, ofOneSign...)
	curves := slices.DeleteFunc(slices.Clone(Fades), func(r *Ramp) bool { return r.Shape == Straight })
	for _, m := range moves(t, curves, map[*Shape][][2]float64{Ease: all, Approach: all, Geometric: ofOneSign}) {
		sizes := []float64{5, 40, 176, 300, 5000, 8000, 9001, 20_000, 90_001}
		if m.Shape == Approach {
			sizes = []float64{0.3, 5, 255.4, 1 << 27}
		}
		for _, size := range sizes {
			o, direction := s.Gauge(t, 1), math.Copysign(1, m.to-m.from)
			m.start(t, o, size)
			getter, gains := *o, Next(o, int(min(m.Length(size)*18/17, 90_001))+2)
			for j, gain := range gains[1:] {
				if direction*float64(gain-gains[j]) < 0 || direction*float64(gain-F(m.to)) > 0 {
					t.Fatalf("%s of %v from %v to %v: the gain goes from %v to %v at %d", m.Name, size, m.from, m.to, gains[j], gain, j)
				}
				if j < 2000 {
					last := getter.Amplitude()
					if getter.Skip(1); direction*(getter.Amplitude()-last) < 0 {
						t.Fatalf("%s of %v from %v to %v: Amplitude turns back at %d", m.Name, size, m.from, m.to, j)
					}
				}
			}
		}
	}
}

func TestRampsOfNoLengthAreTheSetters(t *testing.T) {
	for _, start := range NewSubject[float32](t, cheapsine.Options{}).EveryMotion(t) {
		start.Skip(9)
		for _, r := range Ramps {
			set, ramped := start, start
			for _, to := range []float64{0.4, 0, 0.4, 1e20, 0} {
				if Must(t, errors.Join(r.Set(&set, to), r.Start(&ramped, to, 0))); ramped != set {
					t.Errorf("%s to %v in no time is not its setter", r.Name, to)
				}
			}
		}
	}
}

func TestRampsEndAsTheSettersWould(t *testing.T) { EveryKernel(t, testRampEnds, testRampEnds) }

func testRampEnds[F Float](t *testing.T, s Subject[F]) {
	gains, hz := [][2]float64{{1, 0.1}, {1, NegativeZero}}, [][2]float64{{700, -1234.567}}
	for _, m := range slices.Concat(
		moves(t, Fades, map[*Shape][][2]float64{Straight: gains, Ease: gains, Approach: gains, Geometric: gains[:1]}),
		moves(t, Sweeps, map[*Shape][][2]float64{Straight: hz, Approach: hz, Geometric: {{700, 1234.567}}}),
	) {
		for _, size := range []float64{m.Size(0), m.Size(1), m.Size(1000)} {
			ramped, n := s.Oscillator(t, 440, 48000), m.Length(size)
			Must(t, ramped.RampFrequency(700, 5000)) // under a fade it runs on, in the same kernel
			set, unit := *ramped, *ramped
			m.start(t, ramped, size)
			Must(t, m.Set(&set, m.to))
			if m.Quantity == Amplitude {
				want := Next(&unit, 6000)
				for i := range want {
					want[i] *= F(m.to)
				}
				WantSame(t, "after the setter", Next(&set, 6000), want)
				WantSame(t, "after "+m.Name, Next(ramped, 6000)[n:], want[n:])
				continue
			}
			Next(ramped, int(n))
			for _, o := range []*cheapsine.Oscillator[F]{ramped, &set} {
				Must(t, o.SetPhase(1))
				o.Skip(1 << 60)
			}
			WantSame(t, "after "+m.Name, Next(ramped, 100), Next(&set, 100))
		}
	}
}

func TestEachRampReplacesOnlyItsOwnQuantity(t *testing.T) {
	EveryKernel(t, testReplacing, testReplacing)
}

func testReplacing[F Float](t *testing.T, s Subject[F]) {
	const size = 60 // of both, or as their time constant
	targets := map[*Quantity][2]float64{Amplitude: {0.3, 0.02}, Frequency: {3000, 90}}
	for _, first := range Ramps {
		for _, second := range Ramps {
			for _, to := range targets[second.Quantity] {
				d := s.Duet(t, 440, 48000)
				d.Start(second, targets[second.Quantity][1]*7, size) // what this leaves behind must not count
				d.Start(first, targets[first.Quantity][0], size)
				d.Skip(20)
				d.Start(second, to, size)
				d.HearAlong(second.Length(size))
			}
		}
	}
}

func TestSettersAndSkipsAmongRamps(t *testing.T) { EveryKernel(t, testAmongRamps, testAmongRamps) }

func testAmongRamps[F Float](t *testing.T, s Subject[F]) {
	d := s.Duet(t, 440, 48000)
	ramp := func(r *Ramp, to, size float64) func() { return func() { d.Start(r, to, size) } }
	for _, interrupt := range []func(){
		ramp(EaseAmplitude, 0.8, 60), ramp(ApproachAmplitude, -0.3, 4), ramp(RampPitch, 700, 50), ramp(ApproachFrequency, 900, 7),
		ramp(RampLevel, 0.01, 60), ramp(RampAmplitude, 0.9, 70), ramp(RampFrequency, -50, 30),
		func() { d.Set(Amplitude, 0.4) }, func() { d.Set(Frequency, 90) }, func() { d.SetPhase(0) }, func() { d.Skip(-12345) }, func() { d.Skip(0) },
	} {
		for _, starts := range [][]func(){
			{ramp(RampAmplitude, 0.1, 100), ramp(RampFrequency, 3000, 90)}, {ramp(EaseAmplitude, 0.6, 100), ramp(RampPitch, 300, 900)},
			{ramp(ApproachAmplitude, 0.2, 100)}, {ramp(RampAmplitude, 0.02, 0), ramp(RampLevel, 0.7, 100), ramp(ApproachFrequency, 5000, 90)},
		} {
			d.Start(RampFrequency, 440, 0)
			for _, start := range starts {
				start()
			}
			d.Fill(41)
			interrupt()
			d.Fill(80)
		}
	}
}

// A curve is often cut short by the next, wherever its piece errs most.
func TestInterruptedSweepsDoNotDrift(t *testing.T) { EveryKernel(t, testInterrupted, testInterrupted) }

func testInterrupted[F Float](t *testing.T, s Subject[F]) {
	d := s.Duet(t, 5000, 48000)
	for _, c := range []struct {
		*Ramp
		to, size float64
	}{{RampPitch, 9000, 30_000}, {RampFrequency, 9000, 9}, {RampFrequency, 5000, 0}} {
		for range 40 {
			d.Start(RampFrequency, 5000, 0)
			d.Start(RampPitch, 10_000, 30_000)
			d.Skip(17)
			before := d.O.Phase()
			if d.Start(c.Ramp, c.to, c.size); d.O.Phase() != before {
				t.Fatalf("the phase went from %v to %v", before, d.O.Phase())
			}
		}
		d.Fill(20)
	}
	d.Start(RampPitch, 10_000, 30_000)
	d.Skip(17)
	if d.SetPhase(0); d.O.Phase() != 0 || d.O.Next() != 0 {
		t.Error("SetPhase is not exact during a glide")
	}

	o, random, phase := s.Oscillator(t, 440, 48000), NewRandom(), 0.0
	for i := range 5000 {
		c, n := Call{From: o.Frequency(), To: 440*float64(1+i%2) + random.Float64(), Size: 20 + 900*random.Float64()}, 1+random.IntN(200)
		Must(t, o.ApproachFrequency(c.To, c.Size))
		Next(o, n)
		phase = math.Remainder(phase+Approach.Radians(c, 48000, n), 2*math.Pi)
	}
	WantWithin(t, "the error of the phase after many targets", math.Remainder(o.Phase()-phase, 2*math.Pi), 0, 1e-10)
}

func TestSkipAlongRampsLandsWhereFillDoes(t *testing.T) { EveryKernel(t, testRampSkip, testRampSkip) }

func testRampSkip[F Float](t *testing.T, s Subject[F]) {
	for _, sweep := range Sweeps {
		for _, fade := range Fades {
			start := *s.Oscillator(t, 440, 48000)
			Must(t, sweep.Start(&start, 7000, sweep.Size(20_000)))
			start.Skip(100)
			Must(t, errors.Join(start.SetPhase(1), fade.Start(&start, 0.1, fade.Size(17_000))))
			filling := start
			all := Next(&filling, 21_000)
			for _, n := range []int{0, 1, backend.GridLen - 100, backend.GridLen, backend.GridLen + 1, 16_999, 17_000, 19_900, 20_500} {
				o := start
				o.Skip(int64(n))
				if WantSame(t, sweep.Name+" and "+fade.Name, Next(&o, len(all)-n), all[n:]); o.Phase() != filling.Phase() {
					t.Errorf("after Skip(%d) the phase ends at %v, not %v", n, o.Phase(), filling.Phase())
				}
			}
			if start.Skip(math.MaxInt64); start.Frequency() != 7000 || start.Amplitude() != 0.1 {
				t.Errorf("the longest skip leads to %v Hz and amplitude %v", start.Frequency(), start.Amplitude())
			}
		}
	}
}

func TestBadRampsChangeNothing(t *testing.T) {
	for _, o := range NewSubject[float32](t, cheapsine.Options{}).EveryMotion(t) {
		o.Skip(5)
		for _, r := range Ramps {
			for _, refusals := range []map[string][]Call{r.RefusedByAll, r.Refusals} {
				for want, calls := range refusals {
					for _, c := range calls {
						checkRefusal(t, o, r, c, want)
					}
				}
			}
		}
	}
}

func checkRefusal(t *testing.T, o cheapsine.Oscillator[float32], r *Ramp, c Call, want string) {
	if !math.IsNaN(c.From) {
		Must(t, r.Set(&o, c.From))
	}
	before := o
	if err := r.Start(&o, c.To, c.Size); want == "" {
		Must(t, err)
	} else if err == nil || !strings.HasPrefix(err.Error(), "cheapsine: "+want) || o != before {
		t.Errorf("%s, %+v: the error is %v, want %q; the oscillator changed: %t", r.Name, c, err, want, o != before)
	}
}
