package cheapsine_test

import (
	"encoding/binary"
	"math"
	"os/exec"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// These are the jobs that the curves are for.

func TestADecayIsEvenInDecibels(t *testing.T) { everyKernel(t, testDecay, testDecay) }

func testDecay[F float](t *testing.T, s subject[F]) {
	// The first is 60 dB in 40 ms at 44.1 kHz.
	for timeConstant, silentFrom := range map[float64]int{255.4: 4342, 3: 51, 20_000: 340_000} {
		tone, gauge := s.oscillator(t, 1000, 44100), s.gauge(t, 1)
		must(t, tone.ApproachAmplitude(0, timeConstant))
		must(t, gauge.ApproachAmplitude(0, timeConstant))
		samples, want := next(tone, silentFrom+100), make([]float64, silentFrom)
		for j, gain := range next(gauge, silentFrom) {
			level := math.Exp(-float64(j) / timeConstant)
			if !(math.Abs(float64(gain)/level-1) < 0.01) {
				t.Fatalf("τ = %v: the gain at %d is %v, want %v", timeConstant, j, gain, level)
			}
			want[j] = level * math.Sin(2*math.Pi*1000*float64(j)/44100)
		}
		s.wantWave(t, "the decay", samples[:silentFrom], 1, want)
		if silence := samples[silentFrom:]; slices.Max(silence) != 0 || slices.Min(silence) != 0 || gauge.Amplitude() != 0 {
			t.Errorf("τ = %v: the decay does not end in exact zeros", timeConstant)
		}
	}
}

func TestATargetMayBeSentAgain(t *testing.T) { everyKernel(t, testResent, testResent) }

func testResent[F float](t *testing.T, s subject[F]) {
	once, again := s.oscillator(t, 440, 48000), s.oscillator(t, 440, 48000)
	must(t, once.ApproachAmplitude(0, 300))
	var got []F
	for range 200 {
		must(t, again.ApproachAmplitude(0, 300))
		got = append(got, next(again, 32)...)
	}
	wantSame(t, "sent before every block", got, next(once, len(got)))

	// Another target or time constant starts anew.
	d := s.duet(t, 440, 48000)
	for _, c := range [][2]float64{{0, 300}, {0, 30}, {0.5, 30}} {
		d.approach(c[0], c[1])
		d.fill(32)
	}

	// Nor is a call a repeat if another shape has come between.
	d.approach(0.3, 200)
	d.fade(0, 9600)
	d.approach(0, 200)
	d.skip(3400)
	if silence := next(d.o, 100); slices.Max(silence) != 0 || slices.Min(silence) != 0 {
		t.Error("the second approach was ignored")
	}
}

const sweepFrom, sweepTo, sweepSeconds, sweepRate = 30, 16_000, 5, 44100

// sweepGrowth is that of the logarithm of the frequency, in a second.
var sweepGrowth = math.Log(sweepTo/float64(sweepFrom)) / sweepSeconds

func (s subject[F]) logarithmicSweep(t *testing.T, phase float64) []F {
	o := s.oscillator(t, sweepFrom, sweepRate)
	must(t, o.SetPhase(phase))
	must(t, o.RampPitch(sweepTo, sweepSeconds*sweepRate))
	return next(o, sweepSeconds*sweepRate+1)
}

func TestALogarithmicSweepDoesNotLag(t *testing.T) {
	want := make([]float64, sweepSeconds*sweepRate+1)
	for j := range want {
		want[j] = math.Sin(2 * math.Pi * sweepFrom * math.Expm1(sweepGrowth*float64(j)/sweepRate) / sweepGrowth)
	}
	everyKernel(t, func(t *testing.T, s subject[float32]) { s.wantWave(t, "the sweep", s.logarithmicSweep(t, 0), 1, want) },
		func(t *testing.T, s subject[float64]) { s.wantWave(t, "the sweep", s.logarithmicSweep(t, 0), 1, want) })
}

func TestALogarithmicSweepIsThatOfSox(t *testing.T) {
	if _, err := exec.LookPath("sox"); err != nil {
		t.Skip(err)
	}
	raw, err := exec.Command("sox", "-r", "44100", "-n", "-L", "-t", "f64", "-", "synth", "5", "sine", "30/16000").Output()
	must(t, err)
	want := make([]float64, sweepSeconds*sweepRate)
	_, err = binary.Decode(raw, binary.LittleEndian, want)
	must(t, err)
	// sox counts the phase from where the frequency would have been zero.
	s := newSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Remez7})
	s.wantWave(t, "the sweep", s.logarithmicSweep(t, 2*math.Pi*sweepFrom/sweepGrowth)[:len(want)], 1, want)
}

func TestAGlideIsEvenInPitch(t *testing.T) {
	o := newSubject[float32](t, cheapsine.Options{}).oscillator(t, 100, 48000)
	must(t, o.RampPitch(1600, 12_000))
	for _, want := range []float64{100, 200, 400, 800, 1600, 1600} {
		wantWithin(t, "the frequency", o.Frequency(), want, 1e-9*want)
		next(o, 3000)
	}
}

func TestKeyingHasCosineEdges(t *testing.T) { everyKernel(t, testKeying, testKeying) }

func testKeying[F float](t *testing.T, s subject[F]) {
	const hz, sampleRate, edge, dot = 600, 48000, 192, 2880
	o := s.oscillator(t, hz, sampleRate)
	must(t, o.SetAmplitude(0))
	for i := range 4 {
		level, want := float64(1-i%2), make([]float64, dot)
		must(t, o.EaseAmplitude(level, edge))
		for j := range want {
			gain := 0.5 + (0.5-level)*math.Cos(math.Pi*float64(min(j, edge))/edge)
			want[j] = gain * math.Sin(2*math.Pi*hz*float64(i*dot+j)/sampleRate)
		}
		if s.wantWave(t, "a keyed tone", next(o, dot), 1, want); o.Amplitude() != level {
			t.Errorf("the edge ends at %v", o.Amplitude())
		}
	}
}

func TestAPitchKnobArrives(t *testing.T) { everyKernel(t, testPitchKnob, testPitchKnob) }

func testPitchKnob[F float](t *testing.T, s subject[F]) {
	once, again := s.oscillator(t, 330, 48000), s.oscillator(t, 330, 48000)
	must(t, once.ApproachFrequency(660, 100))
	probe := *once
	if probe.Skip(1699); probe.Frequency() >= 660 {
		t.Error("it arrives early")
	}
	if probe.Skip(1); probe.Frequency() != 660 {
		t.Errorf("sample 1700 is at %v Hz", probe.Frequency())
	}
	var got []F
	for range 40 {
		must(t, again.ApproachFrequency(660, 100))
		got = append(got, next(again, 64)...)
	}
	wantSame(t, "sent before every block", got, next(once, len(got)))
}

func TestADrumFallsAllTheWay(t *testing.T) { everyKernel(t, testDrum, testDrum) }

func testDrum[F float](t *testing.T, s subject[F]) {
	const from, to, timeConstant, sampleRate = 180, 55, 1500, 48000
	o, want := s.oscillator(t, from, sampleRate), make([]float64, 20*timeConstant)
	must(t, o.ApproachFrequency(to, timeConstant))
	for j := range want {
		gained := -(from - to) * timeConstant * math.Expm1(-float64(min(j, 17*timeConstant))/timeConstant)
		want[j] = math.Sin(2 * math.Pi * (to*float64(j) + gained) / sampleRate)
	}
	s.wantWave(t, "the drum", next(o, len(want)), 1, want)
}

func TestAFadeInIsEvenInDecibels(t *testing.T) { everyKernel(t, testFadeIn, testFadeIn) }

func testFadeIn[F float](t *testing.T, s subject[F]) {
	for _, c := range []struct {
		from, to float64
		n        int
	}{{0.001, 0.1, 8000}, {-1, -1e-6, 300}, {1e-30, 1e20, 5000}, {1e-6, 1, 40}, {0.5, 0.5001, 20_000}} {
		o := s.gauge(t, c.from)
		must(t, o.RampLevel(c.to, int64(c.n)))
		gains := next(o, c.n+1)
		for j, gain := range gains {
			want := c.from * math.Pow(c.to/c.from, float64(j)/float64(c.n))
			if miss := math.Abs(float64(gain) - want); !(miss < 0.002*math.Abs(want) && miss < 6e-6*max(math.Abs(c.from), math.Abs(c.to))) {
				t.Fatalf("%+v: the gain at %d is %v, want %v", c, j, gain, want)
			}
			if j > 0 && float64(gain-gains[j-1])*(c.to-c.from) < 0 {
				t.Fatalf("%+v: the gain turns back at %d", c, j)
			}
		}
		if gains[c.n] != F(c.to) || o.Amplitude() != c.to {
			t.Errorf("%+v ends at %v", c, gains[c.n])
		}
	}
}
