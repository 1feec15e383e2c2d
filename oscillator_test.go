package cheapsine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
)

// wantWave checks samples against the exact wave of amplitude 1, NaN included.
func (s subject[F]) wantWave(t *testing.T, what string, got []F, amplitude float64, want []float64) {
	t.Helper()
	for i, y := range got {
		within := math.Abs(float64(y)-amplitude*want[i]) < math.Abs(amplitude)*s.Polynomial.MaxError()
		if !within && !(y != y && math.IsNaN(want[i])) {
			t.Fatalf("%s: sample %d is %v, want %v", what, i, y, amplitude*want[i])
		}
	}
}

func next[F float](o *cheapsine.Oscillator[F], n int) []F {
	dst := make([]F, n)
	o.Fill(dst)
	return dst
}

func TestToneAtAnyFrequency(t *testing.T) { everyOption(t, testTone, testTone) }

func testTone[F float](t *testing.T, s subject[F]) {
	const n = 100
	for _, c := range []struct{ hz, sampleRate float64 }{
		{440, 48000}, {0, 48000}, {-300, 48000}, {24000, 48000}, {1.25 * 44100, 44100}, {1e20, 44100},
		{-math.MaxFloat64, 0.3}, {1, 3e-320}, {1e308, 1.7e308}, {5e-324, 1.5e-323},
	} {
		o := s.oscillator(t, c.hz, c.sampleRate)
		must(t, o.SetAmplitude(-0.3))
		wantSin, wantCos := newModel(c.sampleRate).tone(c.hz, 2*n)
		s.wantWave(t, "Fill", next(o, n), -0.3, wantSin)

		sin, cos := make([]F, n), filled[F](n+1, 7)
		o.FillSinCos(sin, cos)
		s.wantWave(t, "sin of FillSinCos", sin, -0.3, wantSin[n:])
		s.wantWave(t, "cos of FillSinCos", cos[:n], -0.3, wantCos[n:])
		wantSame(t, "tail of cos", cos[n:], []F{7})
	}
}

func TestQuarterCyclesAreExact(t *testing.T) { everyKernel(t, testQuarters, testQuarters) }

func testQuarters[F float](t *testing.T, s subject[F]) {
	wantSame(t, "12 kHz", next(s.oscillator(t, 12000, 48000), 400), slices.Repeat([]F{0, 1, 0, -1}, 100))
}

func TestNoDrift(t *testing.T) { everyOption(t, testNoDrift, testNoDrift) }

func testNoDrift[F float](t *testing.T, s subject[F]) {
	const day = 24 * 60 * 60
	for _, c := range []struct{ hz, sampleRate, seconds float64 }{
		{440, 48000, 7 * day}, {19999.123456789, 48000, 30 * day}, {997, 48000, -30 * day},
		{12345.678, 48000, 365 * day}, {0.5, 20e6, 3600.3},
	} {
		o, m, samples := s.oscillator(t, c.hz, c.sampleRate), newModel(c.sampleRate), int64(c.seconds*c.sampleRate)
		o.Skip(samples)
		m.advance(c.hz, samples)
		want, _ := m.tone(c.hz, 100)
		s.wantWave(t, "after Skip", next(o, 100), 1, want)
	}
}

func TestSkipLandsWhereFillDoes(t *testing.T) { everyKernel(t, testSkip, testSkip) }

func testSkip[F float](t *testing.T, s subject[F]) {
	all := next(s.oscillator(t, 1234.5, 44100), 50_000)
	o := s.oscillator(t, 1234.5, 44100)
	o.Skip(49_000)
	wantSame(t, "forwards", next(o, 1000), all[49_000:])
	o.Skip(-49_993)
	wantSame(t, "backwards", next(o, 1000), all[7:1007])
}

// wildOffsets are mostly ordinary, with some of every other kind.
func wildOffsets[F float](n int) []F {
	random, offsets := newRandom(), uniform[F](n, 3000)
	specials := convert[F](nan, inf, -inf, 0, negativeZero, 48000, -48000, 48001, 1e-40)
	for range n / 100 {
		offsets[random.IntN(n)] = fromBits[F](random.Uint64())
		offsets[random.IntN(n)] = specials[random.IntN(len(specials))]
	}
	return offsets
}

func TestSameBitsInAnyBlocks(t *testing.T) { everyKernel(t, testBlocks, testBlocks) }

func testBlocks[F float](t *testing.T, s subject[F]) {
	offsets := wildOffsets[F](13_000)
	start := func(e *cheapsine.Evaluator[F]) *cheapsine.Oscillator[F] {
		o, err := e.NewOscillator(-1234.5, 48000)
		must(t, err)
		must(t, o.SetAmplitude(0.7))
		must(t, o.SetPhase(2))
		return o
	}
	// The ramps pass the end of a piece, and end apart, inside a vector.
	startRamps := func(e *cheapsine.Evaluator[F]) *cheapsine.Oscillator[F] {
		o := start(e)
		must(t, o.RampFrequency(9000, 9003))
		o.Skip(5)
		must(t, o.RampAmplitude(-0.2, 10_501))
		return o
	}
	startCurves := func(e *cheapsine.Evaluator[F]) *cheapsine.Oscillator[F] {
		o := start(e)
		must(t, o.RampPitch(-9000, 9003))
		o.Skip(5)
		must(t, o.EaseAmplitude(-0.2, 10_501))
		return o
	}
	for _, m := range oscillatorMethods[F]() {
		for _, start := range []func(*cheapsine.Evaluator[F]) *cheapsine.Oscillator[F]{start, startRamps, startCurves} {
			want := m.inBlocks(start(s.generic), offsets, len(offsets))
			for _, block := range []int{1, 2, 3, 37, 512, len(offsets)} {
				wantSame(t, m.name, m.inBlocks(start(s.Evaluator), offsets, block), want)
			}
		}
	}
}

// A pipeline may meet an offset that it cannot take at any stage of filling or draining.
func TestOneOutlierAmongOffsets(t *testing.T) { everyKernel(t, testOffsetOutlier, testOffsetOutlier) }

func testOffsetOutlier[F float](t *testing.T, s subject[F]) {
	const n = 69
	inGo := subject[F]{Evaluator: s.generic}.everyMotion(t)
	for _, m := range oscillatorMethods[F]() {
		if !strings.HasSuffix(m.name, "FM") && m.name != "FillPM" && m.name != "AddPM" {
			continue
		}
		for k, start := range s.everyMotion(t) {
			for i := 0; i < n; i += 3 {
				o, twin, offsets := start, inGo[k], uniform[F](n, 3000)
				offsets[i] = 1e30
				wantSame(t, m.name, m.inBlocks(&o, offsets, n), m.inBlocks(&twin, offsets, n))
			}
		}
	}
}

func TestOscillatorStaysInsideItsBuffers(t *testing.T) { everyKernel(t, testInside, testInside) }

func testInside[F float](t *testing.T, s subject[F]) {
	o := s.oscillator(t, 440, 48000)
	for _, m := range oscillatorMethods[F]() {
		for n := range 100 {
			dst, extra := filled[F](n+32, 7), filled[F](n+32, 7)
			m.render(o, dst[16:][:n], extra[16:][:n], uniform[F](n, 3))
			wantSame(t, m.name, slices.Concat(dst[:16], dst[16+n:], extra[:16], extra[16+n:]), filled[F](64, 7))
		}
	}
}

func TestAddMixes(t *testing.T) { everyKernel(t, testAdd, testAdd) }

func testAdd[F float](t *testing.T, s subject[F]) {
	o := s.oscillator(t, 440, 48000)
	must(t, o.SetAmplitude(0.3))
	got, want := uniform[F](longestLoop, 1), next(o, longestLoop)
	for i, x := range got {
		want[i] += x
	}
	o.Skip(-longestLoop)
	o.Add(got)
	wantSame(t, "Add", got, want)
}

func TestVariantsOfFill(t *testing.T) { everyKernel(t, testVariants, testVariants) }

func testVariants[F float](t *testing.T, s subject[F]) {
	for _, start := range s.everyMotion(t) {
		inputs, before := wildOffsets[F](longestLoop), uniform[F](longestLoop, 1)
		copyOf := func() *cheapsine.Oscillator[F] { o := start; return &o }
		plain, shifted := next(copyOf(), len(inputs)), slices.Clone(inputs)
		copyOf().FillPM(shifted, shifted)

		wantAM, wantSum, byNext, byNextPM := slices.Clone(plain), slices.Clone(before), slices.Clone(plain), slices.Clone(plain)
		one, other := start, start
		for i, x := range inputs {
			wantAM[i] *= x
			wantSum[i] += shifted[i]
			byNext[i], byNextPM[i] = one.Next(), other.NextPM(x)
		}
		wantSame(t, "Next", byNext, plain)
		wantSame(t, "NextPM", byNextPM, shifted)
		copyOf().AddPM(before, inputs)
		wantSame(t, "AddPM", before, wantSum)
		copyOf().FillAM(inputs, inputs)
		wantSame(t, "FillAM in place", inputs, wantAM)
	}
}

func TestRetuningKeepsThePhase(t *testing.T) { everyKernel(t, testRetuning, testRetuning) }

func testRetuning[F float](t *testing.T, s subject[F]) {
	const fiveMilliseconds = 240
	o, m := s.oscillator(t, 1, 48000), newModel(48000)
	for _, hz := range uniform[float64](10, 5000) {
		must(t, o.SetFrequency(hz))
		want, _ := m.tone(hz, fiveMilliseconds)
		s.wantWave(t, "after SetFrequency", next(o, fiveMilliseconds), 1, want)
		if o.Frequency() != hz {
			t.Errorf("Frequency() = %v, want %v", o.Frequency(), hz)
		}
	}
}

func TestAnyPhaseWraps(t *testing.T) { everyOption(t, testPhase, testPhase) }

func testPhase[F float](t *testing.T, s subject[F]) {
	o := s.oscillator(t, 440, 48000)
	for _, phase := range []float64{0, negativeZero, 0.3, -0.3, 1000, -1000.25, s.cycle(), -1e-17, 5e-324, 1e15 + 0.125, 1e300, -math.MaxFloat64} {
		must(t, o.SetPhase(phase))
		wrapped := o.Phase()
		wantSin, wantCos := exact.SinCos(phase, s.turns())
		sin, cos := exact.SinCos(wrapped, s.turns())
		if wrapped < 0 || wrapped >= s.cycle() || math.Hypot(sin-wantSin, cos-wantCos) > 1e-12 {
			t.Errorf("SetPhase(%v) gives Phase() = %v", phase, wrapped)
		}
		s.wantWave(t, "after SetPhase", next(o, 1), 1, []float64{wantSin})
	}
}

func TestFM(t *testing.T) { everyOption(t, testFM, testFM) }

func testFM[F float](t *testing.T, s subject[F]) {
	// The offsets take the frequency through zero again and again.
	offsets := wildOffsets[F](500)
	for _, sampleRate := range []float64{48000, 3e-310} {
		m, want := newModel(sampleRate), make([]float64, len(offsets))
		for i, hz := range offsets {
			want[i], _ = m.sinCos()
			m.advance(440, 1)
			if hz-hz == 0 {
				m.advance(float64(hz), 1)
			} else {
				want[i] = nan
			}
		}
		inPlace := slices.Clone(offsets)
		s.oscillator(t, 440, sampleRate).FillFM(inPlace, inPlace)
		s.wantWave(t, "FillFM", inPlace, 1, want)
	}
}

func TestPM(t *testing.T) { everyOption(t, testPM, testPM) }

func testPM[F float](t *testing.T, s subject[F]) {
	offsets := slices.Concat(wildOffsets[F](500), uniform[F](500, 4), uniform[F](500, s.tiers().Wide), around(F(s.tiers().Wide), 9))
	carrierSin, carrierCos := newModel(48000).tone(997, len(offsets))
	want := make([]float64, len(offsets))
	for i, offset := range offsets {
		want[i], _ = rotate(carrierSin[i], carrierCos[i], float64(offset), s.turns())
	}
	s.oscillator(t, 997, 48000).FillPM(offsets, offsets)
	s.wantWave(t, "FillPM", offsets, 1, want)
}

func TestZeroOffsetsEqualFill(t *testing.T) { everyKernel(t, testZeroOffsets, testZeroOffsets) }

func testZeroOffsets[F float](t *testing.T, s subject[F]) {
	want := next(s.oscillator(t, 440, 48000), 1000)
	fm, pm := make([]F, len(want)), make([]F, len(want))
	s.oscillator(t, 440, 48000).FillFM(fm, fm)
	s.oscillator(t, 440, 48000).FillPM(pm, pm)
	wantSame(t, "FillFM", fm, want)
	wantSame(t, "FillPM", pm, want)
}

func TestBadParametersChangeNothing(t *testing.T) {
	wantError := func(name string, err error) {
		t.Helper()
		if err == nil || !strings.HasPrefix(err.Error(), "cheapsine: "+name) {
			t.Errorf("error is %v, want one about the %s", err, name)
		}
	}
	for _, sampleRate := range []float64{0, negativeZero, -1, nan, inf, -inf} {
		_, err := cheapsine.NewOscillator[float32](440, sampleRate)
		wantError("sample rate", err)
	}

	o, err := cheapsine.NewOscillator[float32](440, 48000)
	must(t, err)
	if o.Frequency() != 440 || o.Phase() != 0 || o.Amplitude() != 1 {
		t.Errorf("starts at %v Hz, phase %v and amplitude %v", o.Frequency(), o.Phase(), o.Amplitude())
	}
	o.Skip(5)
	before := *o
	for _, bad := range []float64{nan, inf, -inf} {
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
	for _, m := range oscillatorMethods[float64]() {
		wantPanic(t, "NewOscillator", func() { m.inBlocks(&o, []float64{1}, 1) })
	}
	for _, call := range []func(){
		func() { o.Fill(nil) }, func() { o.Skip(1) }, func() { o.Phase() },
		func() { _ = o.SetFrequency(440) }, func() { _ = o.SetAmplitude(1) }, func() { _ = o.SetPhase(1) },
		func() { _ = o.RampFrequency(440, 9) }, func() { _ = o.RampAmplitude(1, 9) },
		func() { _ = o.RampPitch(440, 9) }, func() { _ = o.EaseAmplitude(1, 9) }, func() { _ = o.ApproachAmplitude(1, 9) },
		func() { _ = o.ApproachFrequency(440, 9) }, func() { _ = o.RampLevel(1, 9) },
	} {
		wantPanic(t, "NewOscillator", call)
	}
}

// On arm64 the compiler may fuse a caller's product into an inlined setter, where
// a check such as x-x == 0 would then refuse a finite value.
func TestSettersTakeProducts(t *testing.T) {
	o, err := cheapsine.NewOscillator[float64](440, 48000)
	must(t, err)
	for _, x := range uniform[float64](10, 1) {
		must(t, o.SetAmplitude(0.3*x))
		must(t, o.SetFrequency(0.3*x))
		must(t, o.SetPhase(0.3*x))
		must(t, o.RampAmplitude(0.3*x, 9))
		must(t, o.RampFrequency(0.3*x, 9))

		// Nor may it fuse a getter's product into the caller's sum.
		o.Skip(4)
		kept := []float64{o.Phase(), o.Amplitude(), o.Frequency()}
		if o.Phase()-kept[0] != 0 || o.Amplitude()-kept[1] != 0 || o.Frequency()-kept[2] != 0 {
			t.Errorf("a getter differs from its own result, %v", kept)
		}
	}
}
