package manualtest

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"math"
	"os/exec"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// wantSweep starts a ramp of the frequency, and holds n samples to its closed form.
func wantSweep[F Float](t *testing.T, s Subject[F], r *Ramp, c Call, sampleRate float64, n int) {
	o := s.Oscillator(t, c.From, sampleRate)
	Must(t, r.Start(o, c.To, c.Size))
	s.WantWave(t, r.Name, Next(o, n), 1, Wave(n, func(j int) float64 { return math.Sin(r.Radians(c, sampleRate, j)) }))
}

func TestAChirpASweepAndADrum(t *testing.T) { EveryKernel(t, testSweeps, testSweeps) }

func testSweeps[F Float](t *testing.T, s Subject[F]) {
	wantSweep(t, s, RampFrequency, Call{From: 100, To: 15_000, Size: 2 * 44100}, 44100, 2*44100+1)
	wantSweep(t, s, RampPitch, Call{From: 30, To: 16_000, Size: 5 * 44100}, 44100, 5*44100+1)
	wantSweep(t, s, ApproachFrequency, Call{From: 180, To: 55, Size: 1500}, 48000, 20*1500)
}

func TestAMeasurementSweepIsThatOfSox(t *testing.T) {
	if _, err := exec.LookPath("sox"); err != nil {
		t.Skip(err)
	}
	raw, err := exec.Command("sox", "-r", "44100", "-n", "-L", "-t", "f64", "-", "synth", "5", "sine", "30/16000").Output()
	Must(t, err)
	want := make([]float64, 5*44100)
	_, err = binary.Decode(raw, binary.LittleEndian, want)
	Must(t, err)
	s := NewSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Remez7})
	o := s.Oscillator(t, 30, 44100)
	// sox counts the phase from where the frequency would have been zero.
	Must(t, errors.Join(o.SetPhase(2*math.Pi*30*5/math.Log(16_000.0/30)), o.RampPitch(16_000, int64(len(want)))))
	s.WantWave(t, "the sweep", Next(o, len(want)), 1, want)
}

func TestAMeasurementSweepStartsAndEndsInSilence(t *testing.T) {
	// From the manual:
	e, _ := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: cheapsine.Remez7})
	o, _ := e.NewOscillator(20, 48000)
	sweep := make([]float32, 10*48000)
	o.SetAmplitude(0)
	o.EaseAmplitude(1, 480)
	o.RampPitch(20000, int64(len(sweep)))
	end := len(sweep) - 480
	o.Fill(sweep[:end])
	o.EaseAmplitude(0, 480)
	o.Fill(sweep[end:])

	start := slices.Clone(sweep[:4800])
	for j := range start {
		start[j] *= float32(Ease.At(Call{To: 1, Size: 480}, len(start)-j)) // or the cut would click
	}
	WantNoClick(t, "the start", start)

	// At 20 kHz the tone itself would hide a click, so this holds the last 100 ms to their formula.
	const heardFrom, fadeFrom = 480_000 - 4800, 480_000 - 480
	glide, fade := Call{From: 20, To: 20_000, Size: 480_000}, Call{From: 1, To: 0, Size: 480}
	NewSubject[float32](t, cheapsine.Options{Polynomial: cheapsine.Remez7}).WantWave(t, "the end", sweep[heardFrom:], 1, Wave(4800, func(j int) float64 {
		return Ease.At(fade, max(0, heardFrom+j-fadeFrom)) * math.Sin(RampPitch.Radians(glide, 48000, heardFrom+j))
	}))
	wantSilence(t, o)
}

func TestAGlideIsEvenInPitch(t *testing.T) {
	o := NewSubject[float32](t, cheapsine.Options{}).Oscillator(t, 100, 48000)
	Must(t, o.RampPitch(1600, 12_000))
	for _, want := range []float64{100, 200, 400, 800, 1600, 1600} {
		WantWithin(t, "the frequency", o.Frequency(), want, 1e-9*want)
		Next(o, 3000)
	}
}

func TestWhichRampsStartAndEndAtZero(t *testing.T) {
	wantSaid(t, "oscillator.md", "`RampLevel` and `RampPitch` cannot start or end at zero,** but every other ramp can. For a fade-in or a release, take `EaseAmplitude`.")
	o := NewSubject[float32](t, cheapsine.Options{}).Oscillator(t, 440, 48000)
	for _, r := range Ramps {
		for _, c := range []Call{{From: 0, To: 1, Size: 480}, {From: 1, To: 0, Size: 480}} {
			Must(t, r.Set(o, c.From))
			err := r.Start(o, c.To, c.Size)
			o.Skip(r.Length(c.Size))
			if canDo := r != RampLevel && r != RampPitch; (err == nil) != canDo || (r.Get(o) == c.To) != canDo {
				t.Errorf("%s, %+v: the error is %v, and it comes to %v", r.Name, c, err, r.Get(o))
			}
		}
	}
	// A key goes down and up within one block.
	Must(t, errors.Join(o.SetFrequency(440), o.SetAmplitude(0), o.EaseAmplitude(1, 96), o.EaseAmplitude(0, 480)))
	wantSilence(t, o)
}

func TestTimesAreInSamples(t *testing.T) {
	wantSaid(t, "oscillator.md", "Lengths and time constants are in samples,** where Web Audio counts seconds. At 48 kHz, a time constant of 0.1 s is 4800.")
	o := NewSubject[float32](t, cheapsine.Options{}).Oscillator(t, 440, 48000)
	Must(t, o.ApproachAmplitude(0, 4800))
	o.Skip(48000 / 10)
	WantWithin(t, "the amplitude after 0.1 s", o.Amplitude(), 1/math.E, 1e-9)
}

func TestAPluckedNoteEndsInSilence(t *testing.T) { EveryKernel(t, testDecay, testDecay) }

func testDecay[F Float](t *testing.T, s Subject[F]) {
	// The first is 60 dB in 40 ms at 44.1 kHz.
	for timeConstant, silentFrom := range map[float64]int{255.4: 4342, 3: 51, 20_000: 340_000} {
		tone := s.Oscillator(t, 1000, 44100)
		Must(t, tone.ApproachAmplitude(0, timeConstant))
		s.WantWave(t, "the decay", Next(tone, silentFrom), 1, Wave(silentFrom, func(j int) float64 {
			return math.Exp(-float64(j)/timeConstant) * math.Sin(2*math.Pi*1000*float64(j)/44100)
		}))
		wantSilence(t, tone)
	}
}

func wantSilence[F Float](t *testing.T, o *cheapsine.Oscillator[F]) {
	t.Helper()
	if a, rest := o.Amplitude(), Next(o, 1000); a != 0 || slices.Max(rest) != 0 || slices.Min(rest) != 0 {
		t.Error("the sound does not end in exact zeros")
	}
}

// phases is how many moments of a cycle are tried, when a recipe runs again while it sounds.
const phases = 16

func TestATone(t *testing.T) {
	// From the manual:
	o, _ := cheapsine.NewOscillator[float32](440, 48000) // once
	o.SetAmplitude(0)                                    // a new oscillator has 1
	block := make([]float32, 512)

	start := func() {
		// From the manual:
		o.EaseAmplitude(0.5, 480) // to start: a fade of 10 ms
	}
	var heard []float32
	play := func() {
		// From the manual:
		o.Fill(block) // for each block

		heard = append(heard, block...)
	}
	end := func() {
		// From the manual:
		o.EaseAmplitude(0, 480) // to end: it is silent after 480 more samples
	}
	// Each block ends at another phase.
	for range phases {
		for _, change := range []func(){start, start, end} {
			change()
			play()
		}
		if rest := block[480:]; slices.Max(rest) != 0 || slices.Min(rest) != 0 {
			t.Errorf("after its fade the tone goes on with %v", rest)
		}
	}
	WantNoClick(t, "the tone", heard)
	WantWithin(t, "the peak", float64(slices.Max(heard)), 0.5, cheapsine.MaxError)
}

func newChord() []*cheapsine.Oscillator[float32] {
	// From the manual:
	var chord []*cheapsine.Oscillator[float32] // once
	for _, hz := range []float64{261.63, 329.63, 392} {
		o, _ := cheapsine.NewOscillator[float32](hz, 48000)
		o.SetAmplitude(0)
		o.EaseAmplitude(1.0/3, 480)
		chord = append(chord, o)
	}

	return chord
}

func TestAChord(t *testing.T) {
	chord, block := newChord(), make([]float32, 512)
	var heard []float32
	for range 10 {
		// From the manual:
		clear(block) // for each block
		for _, o := range chord {
			o.Add(block)
		}

		heard = append(heard, block...)
	}
	NewSubject[float32](t, cheapsine.Options{}).WantWave(t, "the chord", heard, 1, Wave(len(heard), func(j int) (sum float64) {
		for _, hz := range []float64{261.63, 329.63, 392} {
			sum += math.Sin(2 * math.Pi * hz * float64(j) / 48000)
		}
		return Ease.At(Call{To: 1.0 / 3, Size: 480}, j) * sum
	}))
}

func TestAPluckAndADrumCanBeStruckAgain(t *testing.T) {
	// From the manual:
	o, _ := cheapsine.NewOscillator[float32](440, 48000) // once
	o.SetAmplitude(0)
	note := make([]float32, 48000)

	pluck := func(note []float32) {
		// From the manual:
		o.EaseAmplitude(1, 96) // for each note: an attack of 2 ms
		o.Fill(note[:96])
		o.ApproachAmplitude(0, 0.4*48000/(3*math.Ln10)) // 60 dB down in 0.4 s, and silent within the second
		o.Fill(note[96:])
	}
	drum := func(note []float32) {
		// From the manual:
		o.RampFrequency(180, 96) // for each hit: an attack of 2 ms
		o.EaseAmplitude(1, 96)
		o.Fill(note[:96])
		o.ApproachFrequency(55, 1500) // the pitch falls fast, and then settles
		o.ApproachAmplitude(0, 2800)
		o.Fill(note[96:])
	}
	start := *o
	for name, c := range map[string]struct {
		strike   func(note []float32)
		lowestHz float64
	}{"pluck": {pluck, 440}, "drum": {drum, 55}} {
		t.Run(name, func(t *testing.T) {
			for i := range phases {
				*o = start
				first := make([]float32, 3000+i*int(48000/c.lowestHz)/phases)
				c.strike(first)
				WantWithin(t, "the amplitude at the second strike", o.Amplitude(), 0.3, 0.06)
				c.strike(note)
				WantNoClick(t, "the two strikes", append(first, note...))
				WantWithin(t, "the peak of the second strike", float64(slices.Max(note)), 1, 0.15)
				wantSilence(t, o)
			}
		})
	}
}

func TestFollowingAKnob(t *testing.T) { EveryKernel(t, testKnobs, testKnobs) }

func testKnobs[F Float](t *testing.T, s Subject[F]) {
	for _, c := range []struct {
		*Ramp
		hz, to, timeConstant float64
		block, blocks        int
	}{{ApproachAmplitude, 440, 0, 300, 32, 200}, {ApproachFrequency, 330, 660, 100, 64, 40}} {
		once, again := s.Oscillator(t, c.hz, 48000), s.Oscillator(t, c.hz, 48000)
		Must(t, c.Start(once, c.to, c.timeConstant))
		probe := *once
		if probe.Skip(17*int64(c.timeConstant) - 1); (c.Get(&probe)-c.to)*(c.Get(once)-c.to) <= 0 {
			t.Errorf("%s arrives early", c.Name)
		}
		if probe.Skip(1); c.Get(&probe) != c.to {
			t.Errorf("%s has come to %v", c.Name, c.Get(&probe))
		}
		var got []F
		for range c.blocks {
			Must(t, c.Start(again, c.to, c.timeConstant))
			got = append(got, Next(again, c.block)...)
		}
		WantSame(t, c.Name+" before every block", got, Next(once, len(got)))
	}

	// Another target or time constant starts anew, and so does a call after another shape.
	d := s.Duet(t, 440, 48000)
	for _, c := range [][2]float64{{0, 300}, {0, 30}, {0.5, 30}, {0.3, 200}} {
		d.Start(ApproachAmplitude, c[0], c[1])
		d.Fill(32)
	}
	d.Start(RampAmplitude, 0, 9600)
	d.Start(ApproachAmplitude, 0, 200)
	d.Skip(3400)
	wantSilence(t, d.O)
}

func TestFollowingAPitchWheel(t *testing.T) {
	EveryKernel(t, testPitchWheel, testPitchWheel)
}

func testPitchWheel[F Float](t *testing.T, s Subject[F]) {
	o, block := s.Oscillator(t, 440, 48000), make([]F, 240)
	phase, lastPitch, lastVolume := 0.0, 440.0, 1.0
	for i := range 100 {
		wheel := math.Sin(float64(min(i, 90)) / 9) // it comes to rest
		pitch, volume := 440+50*wheel, float64(F(0.6+0.4*wheel))

		// From the manual:
		n := int64(len(block)) // a new value for each block
		o.RampFrequency(pitch, n)
		o.RampAmplitude(volume, n)
		o.Fill(block)

		if o.Frequency() != pitch || o.Amplitude() != volume {
			t.Fatalf("block %d ends at %v Hz and %v, want %v Hz and %v", i, o.Frequency(), o.Amplitude(), pitch, volume)
		}
		sweep, fade := Call{From: lastPitch, To: pitch, Size: float64(n)}, Call{From: lastVolume, To: volume, Size: float64(n)}
		s.WantWave(t, "a block", block, 1, Wave(len(block), func(j int) float64 {
			return Straight.At(fade, j) * math.Sin(phase+RampFrequency.Radians(sweep, 48000, j))
		}))
		phase, lastPitch, lastVolume = phase+RampFrequency.Radians(sweep, 48000, len(block)), pitch, volume
	}
}

func TestFollowingAKnobThatJumps(t *testing.T) {
	s := NewSubject[float32](t, cheapsine.Options{})
	o, got := s.Oscillator(t, 440, 48000), make([]float32, 9000)
	const volume, pitch = 0.25, 660
	for block := range slices.Chunk(got, 37) {
		// From the manual:
		o.ApproachAmplitude(volume, 480) // a time constant of 10 ms
		o.ApproachFrequency(pitch, 480)
		o.Fill(block)
	}
	s.WantWave(t, "the tone", got, 1, Wave(len(got), func(j int) float64 {
		return Approach.At(Call{From: 1, To: volume, Size: 480}, j) * math.Sin(Approach.Radians(Call{From: 440, To: pitch, Size: 480}, 48000, j))
	}))
}

func TestKeyingHasCosineEdges(t *testing.T) { EveryKernel(t, testKeying, testKeying) }

func testKeying[F Float](t *testing.T, s Subject[F]) {
	o := s.Oscillator(t, 600, 48000)
	Must(t, o.SetAmplitude(0))
	wantCosineEdges(t, s, o, make([]F, 2880))
}

func TestAKeyedToneHasAnEdgeAtBothEnds(t *testing.T) {
	// From the manual:
	o, _ := cheapsine.NewOscillator[float32](600, 48000) // once
	o.SetAmplitude(0)
	dot := make([]float32, 2880)

	wantCosineEdges(t, NewSubject[float32](t, cheapsine.Options{}), o, dot)
}

// wantCosineEdges keys a silent tone of 600 Hz, and holds each dot and gap to its formula.
func wantCosineEdges[F Float](t *testing.T, s Subject[F], o *cheapsine.Oscillator[F], dot []F) {
	last := 0.0
	for i, key := range []float64{1, 0, 1, 0, 1, 1, 1, 0, 0} {
		edge := Call{From: last, To: key, Size: 192}

		// From the manual:
		o.EaseAmplitude(key, 192) // for each dot or gap, with a key of 1 or 0: an edge of 4 ms
		o.Fill(dot)

		s.WantWave(t, "a dot or a gap", dot, 1, Wave(len(dot), func(j int) float64 {
			return Ease.At(edge, j) * math.Sin(2*math.Pi*600*float64(i*len(dot)+j)/48000)
		}))
		WantWithin(t, "the amplitude after the edge", o.Amplitude(), key, 0)
		last = key
	}
	wantSilence(t, o)
}

func TestNoZipperNoise(t *testing.T) { EveryKernel(t, testZipper, testZipper) }

func testZipper[F Float](t *testing.T, s Subject[F]) {
	const block, sampleRate = 128, 48000
	tone, plain, gauge := s.Oscillator(t, 330, sampleRate), s.Oscillator(t, 330, sampleRate), s.Gauge(t, 1)
	from := 1.0
	for i := 1; i <= 150; i++ {
		to := (1 + math.Cos(2*math.Pi*3*float64(i*block)/sampleRate)) / 2
		if i == 150 {
			to = 0
		}
		Must(t, tone.RampAmplitude(to, block))
		Must(t, gauge.RampAmplitude(to, block))
		gains, want := Next(gauge, block), Next(plain, block)
		for j, gain := range gains {
			if math.Abs(float64(gain)-(from+(to-from)*float64(j)/block)) > 2e-7 || j == 0 && gain != F(from) {
				t.Fatalf("from %v to %v, the gain at %d is %v", from, to, j, gain)
			}
			want[j] *= gain
		}
		WantSame(t, "the faded tone", Next(tone, block), want)
		from = to
	}
	wantSilence(t, tone)
}

func TestAPoolOfVoices(t *testing.T) {
	// From the manual:
	template, _ := cheapsine.NewOscillator[float32](0, 48000) // once
	template.SetAmplitude(0)
	var voices [16]cheapsine.Oscillator[float32]
	for i := range voices {
		voices[i] = *template
	}

	start := func(k int, hz float64) {
		// From the manual:
		voices[k].RampFrequency(hz, 96)      // at each note, even if voice k still sounds
		voices[k].EaseAmplitude(1.0/16, 480) // so that all 16 stay within ±1
	}
	end := func(k int) {
		// From the manual:
		voices[k].EaseAmplitude(0, 4800) // at the end of the note
	}
	var heard []float32
	play := func(n int) []float32 {
		block := Filled(n, float32(1))

		// From the manual:
		clear(block) // for each block
		for i := range voices {
			voices[i].Add(block) // by index, or only a copy would move on
		}

		heard = append(heard, block...)
		return block
	}
	silence := make([]float32, 512)
	WantSame(t, "the pool before any note", play(512), silence)

	// One voice is taken for the next note at full level, and again during its release.
	for i := range phases {
		start(3, 110)
		play(1000 + 7*i)
		start(3, 1047)
		play(1000 + 9*i)
		end(3)
		play(1000)
	}
	play(4800)
	WantNoClick(t, "the voice", heard)

	for k := range voices {
		start(k, 440)
	}
	if peak := slices.Max(play(1000)); peak < 0.8 || peak > 1 {
		t.Errorf("all the voices together reach %v", peak)
	}
	for k := range voices {
		end(k)
	}
	play(4800)
	WantSame(t, "the pool after the last note", play(512), silence)
}

func TestASnapshotLivesInMemoryOnly(t *testing.T) {
	o := NewSubject[float64](t, cheapsine.Options{}).Oscillator(t, 440, 48000)
	type game struct{ Tone cheapsine.Oscillator[float64] }
	saved, err := json.Marshal(game{*o})
	if Must(t, err); string(saved) != `{"Tone":{}}` {
		t.Errorf("it is saved as %s", saved)
	}
	var loaded game
	Must(t, json.Unmarshal(saved, &loaded))
	WantPanic(t, "no sample rate", func() { loaded.Tone.Next() })
}

func TestAToneAtHalfTheSampleRateIsZeros(t *testing.T) {
	wantSaid(t, "oscillator.md", "At exactly half, a tone from phase zero is all zeros.")
	EveryOption(t, testHalfTheSampleRate, testHalfTheSampleRate)
}

func testHalfTheSampleRate[F Float](t *testing.T, s Subject[F]) {
	for _, sampleRate := range []float64{44100, 48000} {
		if tone := Next(s.Oscillator(t, sampleRate/2, sampleRate), 1000); slices.Max(tone) != 0 || slices.Min(tone) != 0 {
			t.Errorf("at %v Hz the tone starts with %v", sampleRate/2, tone[:4])
		}
	}
}

func TestACurveTurnsBackOnlyByRounding(t *testing.T) {
	wantSaid(t, "oscillator.md", "less than 1e-6 of the larger end in float32, and 1e-14 in float64")
	EveryKernel(t, testTurningBack, testTurningBack)
}

func testTurningBack[F Float](t *testing.T, s Subject[F]) {
	// The budget is that of ramp.Cubic, and well within the manual's limits.
	budget, leastNormal := 6*0x1p-53, 0x1p-1022
	if Is32[F]() {
		budget, leastNormal = 6*0x1p-24, 0x1p-126
	}
	// check hears the end of a curve, where it is flattest.
	check := func(r *Ramp, c Call, heard int64) {
		o, direction := s.Gauge(t, c.From), math.Copysign(1, c.To-c.From)
		Must(t, r.Start(o, c.To, c.Size))
		o.Skip(r.Length(c.Size) - heard)
		// The last gain is the target, so a curve that passes it turns back too.
		furthest, back := math.Inf(-1), 0.0
		gains := Next(o, int(heard)+1)
		for _, gain := range gains {
			furthest = max(furthest, direction*float64(gain))
			back = max(back, furthest-direction*float64(gain))
		}
		if share := back / max(math.Abs(c.From), math.Abs(c.To)); !(share < budget) || gains[heard] != F(c.To) {
			t.Errorf("%s, %+v: it turns back by %v of the larger end, and ends at %v", r.Name, c, share, gains[heard])
		}
	}
	check(EaseAmplitude, Call{From: 1.4217146704249437, To: -0.24101280177033552, Size: 88_512}, 88_512)
	check(EaseAmplitude, Call{From: 1.2544289818718957, To: -0.4608214234438363, Size: 91_968}, 91_968)
	check(EaseAmplitude, Call{From: 3.5 * leastNormal, To: 4.1 * leastNormal, Size: 20_000}, 20_000)
	check(ApproachAmplitude, Call{From: -0.1 * leastNormal, To: 4 * leastNormal, Size: 1000}, 17_000)
	for random, i := NewRandom(), 0; i < 500; i++ {
		check(EaseAmplitude, Call{From: 1 + random.Float64(), To: random.Float64() - 0.5, Size: float64(20_000 + random.IntN(200_000))}, 200)
	}
}

func TestASteadyToneStaysExactForYears(t *testing.T) {
	wantSaid(t, "oscillator.md", "for 10¹⁴ samples by default, and for 4·10¹² with `Remez7`")
	EveryKernel(t, testSteadyYears, testSteadyYears)
}

func testSteadyYears[F Float](t *testing.T, s Subject[F]) {
	// The step lies halfway between two phases, so its rounding is the worst there is.
	const period, halfAPhase = 1 << 13, 0x1p-65
	samples := map[cheapsine.Polynomial]int64{cheapsine.Remez5: 1e14, cheapsine.Remez7: 4e12}[s.Polynomial]
	o := s.Oscillator(t, 1.0/period+halfAPhase, 1)
	o.Skip(samples)
	s.WantWave(t, "a cycle", Next(o, period), 1, Wave(period, func(j int) float64 {
		return math.Sin(2 * math.Pi * (float64(samples%period+int64(j))/period + float64(samples)*halfAPhase))
	}))
}

// Phase leaves out the error of a piece, and gives the same on every back end.
func TestSweepsAndFMDriftSlowly(t *testing.T) {
	wantSaid(t, "oscillator.md", "less than 5e-14 radians a sample")
	const sampleRate, budget = 48000, 1e-14 // as ramp.Sweep works it out
	s := NewSubject[float64](t, cheapsine.Options{})
	check := func(r *Ramp, c Call, played int64, offsetHz float64) {
		d := s.Duet(t, c.From, sampleRate)
		// There and back: the errors of the two ways may add up.
		for way, to := range []float64{c.To, c.From} {
			d.Start(r, to, c.Size)
			if offsetHz == 0 {
				d.Skip(played)
			} else {
				d.O.FillFM(make([]float64, played), Filled(int(played), offsetHz))
				d.M.Skip(played)
				d.M.Advance(offsetHz, played)
			}
			drift := math.Remainder(d.O.Phase()-math.Atan2(d.M.SinCos()), 2*math.Pi)
			if perSample := math.Abs(drift) / float64(int64(way+1)*played); !(perSample < budget) {
				t.Errorf("%s, %+v, for %d samples with an offset of %v Hz: it drifts by %v radians a sample", r.Name, c, played, offsetHz, perSample)
			}
		}
	}
	check(RampPitch, Call{From: 10_000, To: 14_300, Size: sampleRate}, sampleRate, 0)
	check(RampPitch, Call{From: 21_910, To: 14_829, Size: sampleRate}, sampleRate, 0)
	check(RampFrequency, Call{From: 441, To: 441}, sampleRate, 19_000)
	check(RampPitch, Call{From: 21_910, To: 14_829, Size: sampleRate}, sampleRate, -47_999)
	// These are cut short after less than a cycle.
	check(RampFrequency, Call{From: 0.03, To: 2.5, Size: 900_000}, 8191, 0)
	check(ApproachFrequency, Call{From: 0, To: -15_565, Size: 1.85e6}, 277, 0)

	random := NewRandom()
	for _, r := range Sweeps {
		for range 50 {
			hz := func() float64 { return sampleRate / 2 * (1 - random.Float64()) }
			c := Call{From: hz(), To: hz(), Size: float64(1000 + random.IntN(100_000))}
			check(r, c, 100+random.Int64N(2*int64(c.Size)), 0)
		}
	}
}
