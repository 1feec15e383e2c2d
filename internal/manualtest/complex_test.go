package manualtest

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// wantComplexWave checks each part of the samples against its formula.
func wantComplexWave[C cheapsine.Complex](t *testing.T, got []C, tolerance float64, want func(j int) complex128) {
	t.Helper()
	for j, z := range got {
		if miss := complex128(z) - want(j); !(max(math.Abs(real(miss)), math.Abs(imag(miss))) < tolerance) {
			t.Fatalf("sample %d is %v, want %v", j, z, want(j))
		}
	}
}

func TestShiftingAChannel(t *testing.T) {
	capture := make([]complex64, 3000)
	for j := range capture {
		capture[j] = complex64(cmplx.Rect(0.5, 1+2*math.Pi*137_500*float64(j)/2_048_000))
	}

	// From the manual:
	local, _ := cheapsine.NewOscillator[float32](-137_500, 2_048_000) // once

	for iq := range slices.Chunk(capture, 1000) {
		// From the manual:
		cheapsine.Mix(local, iq, iq) // for each block of []complex64
	}
	wantComplexWave(t, capture, cheapsine.MaxError, func(int) complex128 { return cmplx.Rect(0.5, 1) })
}

func TestAMixerDoesNotWander(t *testing.T) {
	EveryKernel(t, testMixerAfterADay[complex64], testMixerAfterADay[complex128])
}

func testMixerAfterADay[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	const hz, sampleRate, day = -137_500, 2_048_000, 24 * 60 * 60 * 2_048_000
	o, m := s.Oscillator(t, hz, sampleRate), NewModel(sampleRate)
	o.Skip(day)
	m.Advance(hz, day)
	signal := slices.Repeat([]C{1}, 500)
	cheapsine.Mix(o, signal, signal)
	sin, cos := m.Tone(hz, len(signal))
	for i := range signal {
		s.WantWave(t, "the parts", Convert[F](Parts(signal[i:][:1])...), 1, []float64{cos[i], sin[i]})
	}
}

func TestAnFMModulator(t *testing.T) {
	// From the manual:
	carrier, _ := cheapsine.NewOscillator[float32](0, 240_000) // once; 0 Hz is baseband
	audio, _ := cheapsine.NewOscillator[float32](1000, 240_000)
	audio.SetAmplitude(75_000) // the deviation in hertz
	deviation, iq := make([]float32, 1024), make([]complex64, 1024)

	var sent []complex64
	for range 3 {
		// From the manual:
		audio.Fill(deviation) // for each block
		cheapsine.FillComplexFM(carrier, iq, deviation)

		sent = append(sent, iq...)
	}
	phases := make([]float64, len(sent))
	for j := range phases[1:] {
		phases[j+1] = phases[j] + 2*math.Pi*75_000*math.Sin(2*math.Pi*1000*float64(j)/240_000)/240_000
	}
	// The audio's error is summed into the phase.
	wantComplexWave(t, sent, (1+75_000/1000)*cheapsine.MaxError, func(j int) complex128 { return cmplx.Rect(1, phases[j]) })
}

func TestASumOfComplexTones(t *testing.T) {
	type tone struct{ sine, cosine, both cheapsine.Oscillator[float32] }
	var tones []*tone
	for _, hz := range []float64{-137_500, 20_000, 300_000} {
		// From the manual:
		sine, _ := cheapsine.NewOscillator[float32](20_000, 2_048_000) // once, for each tone
		cosine := *sine
		cosine.SetPhase(math.Pi / 2)

		Must(t, errors.Join(sine.SetFrequency(hz), cosine.SetFrequency(hz)))
		tones = append(tones, &tone{*sine, cosine, *sine})
	}
	const n = 1024
	re, im, iq := make([]float32, n), make([]float32, n), make([]complex64, n)
	for range 2 {
		// From the manual:
		clear(re) // for each block
		clear(im)

		alone, want := make([]complex64, n), make([]complex64, n)
		for _, next := range tones {
			sine, cosine := &next.sine, &next.cosine

			// From the manual:
			cosine.Add(re) // for each tone
			sine.Add(im)

			cheapsine.FillComplex(&next.both, alone)
			for i, z := range alone {
				want[i] += z
			}
		}

		// From the manual:
		for i := range iq { // after the last tone
			iq[i] = complex(re[i], im[i])
		}

		WantSameComplex(t, "the sum", iq, want)
	}
}

func TestPolarToComplex(t *testing.T) {
	magnitudes, phases := Wave(513, func(bin int) float64 { return 1 / float64(1+bin) }), Uniform[float64](513, 1e6)

	// From the manual:
	bins := make([]complex128, len(phases)) // once

	// From the manual:
	cheapsine.RectSlice(bins, magnitudes, phases) // for each frame

	wantComplexWave(t, bins, cheapsine.MaxError, func(bin int) complex128 { return cmplx.Rect(magnitudes[bin], phases[bin]) })
}
