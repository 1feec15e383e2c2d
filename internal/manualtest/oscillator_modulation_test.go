package manualtest

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestFM(t *testing.T) {
	// From the manual:
	carrier, _ := cheapsine.NewOscillator[float32](220, 48000) // once
	carrier.SetAmplitude(0)
	carrier.EaseAmplitude(0.5, 480)
	modulator, _ := cheapsine.NewOscillator[float32](440, 48000)
	modulator.SetAmplitude(880) // the deviation in hertz; it may pass through zero

	got := make([]float32, 4800)
	for block := range slices.Chunk(got, 512) {
		// From the manual:
		modulator.Fill(block) // for each block
		carrier.FillFM(block, block)
	}
	phase := 0.0
	for j, y := range got {
		// The modulator's error is summed into the phase.
		WantWithin(t, "a sample", float64(y), Ease.At(Call{To: 0.5, Size: 480}, j)*math.Sin(phase), 0.5*(1+880/440)*cheapsine.MaxError)
		phase += 2 * math.Pi * (220 + 880*math.Sin(2*math.Pi*440*float64(j)/48000)) / 48000
	}
}

func TestVibratoOnManyVoices(t *testing.T) {
	chord := newChord()

	// From the manual:
	vibrato, _ := cheapsine.NewOscillator[float32](5, 48000) // once
	vibrato.SetAmplitude(6.0 / 5)                            // ±6 Hz, five times a second
	buffer := make([]float32, 512)                           // for the longest block

	const deviation, rate, sampleRate, n = 6.0, 5.0, 48000, 24000
	got, want := make([]float32, n), make([]float64, n)
	// A source cuts a player's read of 1000 frames like this.
	for read := range slices.Chunk(got, 1000) {
		for block := range slices.Chunk(read, 512) {
			// From the manual:
			offsets := buffer[:len(block)] // for each block
			vibrato.Fill(offsets)
			clear(block)
			for _, o := range chord {
				o.AddPM(block, offsets)
			}
		}
	}
	for _, o := range chord {
		phase := 0.0
		for j := range want {
			want[j] += Ease.At(Call{To: 1.0 / 3, Size: 480}, j) * math.Sin(phase)
			phase += 2 * math.Pi * (o.Frequency() + deviation*math.Cos(2*math.Pi*rate*(float64(j)+0.5)/sampleRate)) / sampleRate
		}
	}
	for j, y := range got {
		// Each voice has its own error, and that of the offset.
		WantWithin(t, "a sample", float64(y), want[j], (1+deviation/rate)*cheapsine.MaxError)
	}
}

// wantFeedback holds a voice to the same loop with package math.
func wantFeedback[F Float](t *testing.T, heard []F, step float64) {
	t.Helper()
	const depth = 0.8
	want := 0.0
	for j, y := range heard {
		want = math.Sin(step*float64(j) + depth*want)
		// Each error comes round again, less by the depth.
		WantWithin(t, "a sample", float64(y), want, cheapsine.MaxError/(1-depth))
	}
}

func TestFeedback(t *testing.T) {
	const step = 0.0573
	var last, phase float64
	heard := make([]float32, 1000)
	for block := range slices.Chunk(heard, 300) {
		// From the manual:
		for i := range block {
			last = cheapsine.Sin(phase + float64(0.8*last)) // keep last and phase between blocks
			block[i] = float32(last)
			if phase += step; phase >= 2*math.Pi {
				phase -= 2 * math.Pi
			}
		}
	}
	wantFeedback(t, heard, step)
	WantWithin(t, "the wrapped phase", phase, math.Mod(step*1000, 2*math.Pi), 1e-9)
}

func TestFeedbackInManyVoices(t *testing.T) {
	steps := Wave(8, func(v int) float64 { return 0.0573 * float64(v+1) })
	phases, lasts, heard := make([]float64, len(steps)), make([]float64, len(steps)), make([][]float64, len(steps))
	for range 1000 {
		// From the manual:
		for v, phase := range phases { // for each sample; keep these float64 slices between blocks
			lasts[v], phases[v] = phase+float64(0.8*lasts[v]), phase+steps[v]
		}
		cheapsine.SinSlice(lasts, lasts)

		for v, y := range lasts {
			heard[v] = append(heard[v], y)
		}
	}
	for v, step := range steps {
		wantFeedback(t, heard[v], step)
	}
}
