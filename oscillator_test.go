package cheapsine_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestToneAtAnyFrequency(t *testing.T) { EveryOption(t, testTone, testTone) }

func testTone[F Float](t *testing.T, s Subject[F]) {
	const n = 100
	for _, c := range []struct{ hz, sampleRate float64 }{
		{440, 48000}, {0, 48000}, {-300, 48000}, {24000, 48000}, {1.25 * 44100, 44100}, {1e20, 44100},
		{-math.MaxFloat64, 0.3}, {1, 3e-320}, {1e308, 1.7e308}, {5e-324, 1.5e-323},
	} {
		o := s.Oscillator(t, c.hz, c.sampleRate)
		Must(t, o.SetAmplitude(-0.3))
		wantSin, wantCos := NewModel(c.sampleRate).Tone(c.hz, 2*n)
		s.WantWave(t, "Fill", Next(o, n), -0.3, wantSin)

		sin, cos := make([]F, n), Filled[F](n+1, 7)
		o.FillSinCos(sin, cos)
		s.WantWave(t, "sin of FillSinCos", sin, -0.3, wantSin[n:])
		s.WantWave(t, "cos of FillSinCos", cos[:n], -0.3, wantCos[n:])
		WantSame(t, "tail of cos", cos[n:], []F{7})
	}
}

func TestQuarterCyclesAreExact(t *testing.T) { EveryKernel(t, testQuarters, testQuarters) }

func testQuarters[F Float](t *testing.T, s Subject[F]) {
	WantSame(t, "12 kHz", Next(s.Oscillator(t, 12000, 48000), 400), slices.Repeat([]F{0, 1, 0, -1}, 100))
}

func TestNoDrift(t *testing.T) { EveryOption(t, testNoDrift, testNoDrift) }

func testNoDrift[F Float](t *testing.T, s Subject[F]) {
	const day = 24 * 60 * 60
	for _, c := range []struct{ hz, sampleRate, seconds float64 }{
		{440, 48000, 7 * day}, {19999.123456789, 48000, 30 * day}, {997, 48000, -30 * day},
		{12345.678, 48000, 365 * day}, {0.5, 20e6, 3600.3},
	} {
		o, m, samples := s.Oscillator(t, c.hz, c.sampleRate), NewModel(c.sampleRate), int64(c.seconds*c.sampleRate)
		o.Skip(samples)
		m.Advance(c.hz, samples)
		want, _ := m.Tone(c.hz, 100)
		s.WantWave(t, "after Skip", Next(o, 100), 1, want)
	}
}

func TestSkipLandsWhereFillDoes(t *testing.T) { EveryKernel(t, testSkip, testSkip) }

func testSkip[F Float](t *testing.T, s Subject[F]) {
	all := Next(s.Oscillator(t, 1234.5, 44100), 50_000)
	o := s.Oscillator(t, 1234.5, 44100)
	o.Skip(49_000)
	WantSame(t, "forwards", Next(o, 1000), all[49_000:])
	o.Skip(-49_993)
	WantSame(t, "backwards", Next(o, 1000), all[7:1007])
}

// A pipeline may meet an offset that it cannot take at any stage of filling or draining.
func TestOneOutlierAmongOffsets(t *testing.T) { EveryKernel(t, testOffsetOutlier, testOffsetOutlier) }

func testOffsetOutlier[F Float](t *testing.T, s Subject[F]) {
	const n = LongestOscillatorLoop
	inGo := Subject[F]{Evaluator: s.Generic}.EveryMotion(t)
	for _, m := range OscillatorMethods[F]() {
		if !strings.HasSuffix(m.Name, "FM") && m.Name != "FillPM" && m.Name != "AddPM" {
			continue
		}
		for k, start := range s.EveryMotion(t) {
			for i := 0; i < n; i += 3 {
				o, twin, offsets := start, inGo[k], Uniform[F](n, 3000)
				offsets[i] = 1e30
				WantSame(t, m.Name, m.InBlocks(&o, offsets, n), m.InBlocks(&twin, offsets, n))
			}
		}
	}
}

func TestOscillatorStaysInsideItsBuffers(t *testing.T) { EveryKernel(t, testInside, testInside) }

func testInside[F Float](t *testing.T, s Subject[F]) {
	o := s.Oscillator(t, 440, 48000)
	for _, m := range OscillatorMethods[F]() {
		for n := range LongestOscillatorLoop {
			dst, extra := Filled[F](n+32, 7), Filled[F](n+32, 7)
			m.Render(o, dst[16:][:n], extra[16:][:n], Uniform[F](n, 3))
			WantSame(t, m.Name, slices.Concat(dst[:16], dst[16+n:], extra[:16], extra[16+n:]), Filled[F](64, 7))
		}
	}
}

func TestAddMixes(t *testing.T) { EveryKernel(t, testAdd, testAdd) }

func testAdd[F Float](t *testing.T, s Subject[F]) {
	o := s.Oscillator(t, 440, 48000)
	Must(t, o.SetAmplitude(0.3))
	got, want := Uniform[F](LongestLoop, 1), Next(o, LongestLoop)
	for i, x := range got {
		want[i] += x
	}
	o.Skip(-LongestLoop)
	o.Add(got)
	WantSame(t, "Add", got, want)
}

func TestVariantsOfFill(t *testing.T) { EveryKernel(t, testVariants, testVariants) }

func testVariants[F Float](t *testing.T, s Subject[F]) {
	for _, start := range s.EveryMotion(t) {
		inputs, before := WildOffsets[F](LongestLoop), Uniform[F](LongestLoop, 1)
		copyOf := func() *cheapsine.Oscillator[F] { o := start; return &o }
		plain, shifted := Next(copyOf(), len(inputs)), slices.Clone(inputs)
		copyOf().FillPM(shifted, shifted)

		wantAM, wantSum, byNext, byNextPM := slices.Clone(plain), slices.Clone(before), slices.Clone(plain), slices.Clone(plain)
		one, other := start, start
		for i, x := range inputs {
			wantAM[i] *= x
			wantSum[i] += shifted[i]
			byNext[i], byNextPM[i] = one.Next(), other.NextPM(x)
		}
		WantSame(t, "Next", byNext, plain)
		WantSame(t, "NextPM", byNextPM, shifted)
		copyOf().AddPM(before, inputs)
		WantSame(t, "AddPM", before, wantSum)
		copyOf().FillAM(inputs, inputs)
		WantSame(t, "FillAM in place", inputs, wantAM)
	}
}

func TestRetuningKeepsThePhase(t *testing.T) { EveryKernel(t, testRetuning, testRetuning) }

func testRetuning[F Float](t *testing.T, s Subject[F]) {
	const fiveMilliseconds = 240
	o, m := s.Oscillator(t, 1, 48000), NewModel(48000)
	for _, hz := range Uniform[float64](10, 5000) {
		Must(t, o.SetFrequency(hz))
		want, _ := m.Tone(hz, fiveMilliseconds)
		s.WantWave(t, "after SetFrequency", Next(o, fiveMilliseconds), 1, want)
		if o.Frequency() != hz {
			t.Errorf("Frequency() = %v, want %v", o.Frequency(), hz)
		}
	}
}

func TestAnyPhaseWraps(t *testing.T) { EveryOption(t, testPhase, testPhase) }

func testPhase[F Float](t *testing.T, s Subject[F]) {
	o := s.Oscillator(t, 440, 48000)
	for _, phase := range []float64{0, NegativeZero, 0.3, -0.3, 1000, -1000.25, s.Cycle(), -1e-17, 5e-324, 1e15 + 0.125, 1e300, -math.MaxFloat64} {
		Must(t, o.SetPhase(phase))
		wrapped := o.Phase()
		wantSin, wantCos := exact.SinCos(phase, s.Turns())
		sin, cos := exact.SinCos(wrapped, s.Turns())
		if wrapped < 0 || wrapped >= s.Cycle() || math.Hypot(sin-wantSin, cos-wantCos) > 1e-12 {
			t.Errorf("SetPhase(%v) gives Phase() = %v", phase, wrapped)
		}
		s.WantWave(t, "after SetPhase", Next(o, 1), 1, []float64{wantSin})
	}
}

func TestFM(t *testing.T) { EveryOption(t, testFM, testFM) }

func testFM[F Float](t *testing.T, s Subject[F]) {
	// The offsets take the frequency through zero again and again.
	offsets := WildOffsets[F](500)
	for _, sampleRate := range []float64{48000, 3e-310} {
		m, want := NewModel(sampleRate), make([]float64, len(offsets))
		for i, hz := range offsets {
			want[i], _ = m.SinCos()
			m.Advance(440, 1)
			if hz-hz == 0 {
				m.Advance(float64(hz), 1)
			} else {
				want[i] = NaN
			}
		}
		inPlace := slices.Clone(offsets)
		s.Oscillator(t, 440, sampleRate).FillFM(inPlace, inPlace)
		s.WantWave(t, "FillFM", inPlace, 1, want)
	}
}

func TestPM(t *testing.T) { EveryOption(t, testPM, testPM) }

func testPM[F Float](t *testing.T, s Subject[F]) {
	offsets := slices.Concat(WildOffsets[F](500), Uniform[F](500, 4), Uniform[F](500, s.Tiers().Wide), Around(F(s.Tiers().Wide), 9))
	carrierSin, carrierCos := NewModel(48000).Tone(997, len(offsets))
	want := make([]float64, len(offsets))
	for i, offset := range offsets {
		want[i], _ = Rotate(carrierSin[i], carrierCos[i], float64(offset), s.Turns())
	}
	s.Oscillator(t, 997, 48000).FillPM(offsets, offsets)
	s.WantWave(t, "FillPM", offsets, 1, want)
}

func TestZeroOffsetsEqualFill(t *testing.T) { EveryKernel(t, testZeroOffsets, testZeroOffsets) }

func testZeroOffsets[F Float](t *testing.T, s Subject[F]) {
	want := Next(s.Oscillator(t, 440, 48000), 1000)
	fm, pm := make([]F, len(want)), make([]F, len(want))
	s.Oscillator(t, 440, 48000).FillFM(fm, fm)
	s.Oscillator(t, 440, 48000).FillPM(pm, pm)
	WantSame(t, "FillFM", fm, want)
	WantSame(t, "FillPM", pm, want)
}

func TestBadParametersChangeNothing(t *testing.T) {
	wantError := func(name string, err error) {
		t.Helper()
		if err == nil || !strings.HasPrefix(err.Error(), "cheapsine: "+name) {
			t.Errorf("error is %v, want one about the %s", err, name)
		}
	}
	for _, sampleRate := range []float64{0, NegativeZero, -1, NaN, Inf, -Inf} {
		_, err := cheapsine.NewOscillator[float32](440, sampleRate)
		wantError("sample rate", err)
	}

	o, err := cheapsine.NewOscillator[float32](440, 48000)
	Must(t, err)
	if o.Frequency() != 440 || o.Phase() != 0 || o.Amplitude() != 1 {
		t.Errorf("starts at %v Hz, phase %v and amplitude %v", o.Frequency(), o.Phase(), o.Amplitude())
	}
	o.Skip(5)
	before := *o
	for _, bad := range []float64{NaN, Inf, -Inf} {
		_, err := cheapsine.NewOscillator[float64](bad, 48000)
		wantError("frequency", err)
		wantError("frequency", o.SetFrequency(bad))
		wantError("phase", o.SetPhase(bad))
		wantError("amplitude", o.SetAmplitude(bad))
	}
	wantError("amplitude", o.SetAmplitude(-1e39))
	if *o != before {
		t.Errorf("the oscillator changed from %+v to %+v", before, *o)
	}
}

func TestZeroOscillatorPanics(t *testing.T) {
	var o cheapsine.Oscillator[float64]
	for _, m := range OscillatorMethods[float64]() {
		WantPanic(t, "NewOscillator", func() { m.InBlocks(&o, []float64{1}, 1) })
	}
	for _, call := range []func(){
		func() { o.Fill(nil) }, func() { o.Skip(1) }, func() { o.Phase() },
		func() { _ = o.SetFrequency(440) }, func() { _ = o.SetAmplitude(1) }, func() { _ = o.SetPhase(1) },
	} {
		WantPanic(t, "NewOscillator", call)
	}
	for _, r := range Ramps {
		WantPanic(t, "NewOscillator", func() { _ = r.Start(&o, 1, 9) })
	}
	if o.Amplitude() != 0 || o.Frequency() != 0 {
		t.Errorf("its amplitude is %v and its frequency %v, want zeros", o.Amplitude(), o.Frequency())
	}
}

func TestACopyIsASnapshot(t *testing.T) { EveryKernel(t, testSnapshot, testSnapshot) }

func testSnapshot[F Float](t *testing.T, s Subject[F]) {
	for _, o := range s.EveryMotion(t) {
		Next(&o, 33)
		snapshot := o
		want := Next(&o, 200)
		Must(t, o.RampFrequency(1, 50))
		Must(t, o.SetAmplitude(0))
		o = snapshot
		WantSame(t, "restored", Next(&o, 200), want)
		WantSame(t, "the copy", Next(&snapshot, 200), want)
	}
}

func TestAToneCanBeSavedThroughItsGetters(t *testing.T) {
	s := NewSubject[float64](t, cheapsine.Options{})
	o := s.Oscillator(t, 440, 48000)
	Must(t, errors.Join(o.RampFrequency(660, 1000), o.RampAmplitude(0.5, 1000)))
	o.Skip(1234)

	again := s.Oscillator(t, o.Frequency(), 48000)
	Must(t, errors.Join(again.SetAmplitude(o.Amplitude()), again.SetPhase(o.Phase())))
	s.WantWave(t, "a tone made from what the getters gave", Next(again, 1000), 1, Next(o, 1000))
}
