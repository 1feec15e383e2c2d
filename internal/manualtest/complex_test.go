package manualtest

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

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

func TestASumOfComplexTones(t *testing.T) {
	const sampleRate, n = 2_048_000, 1024
	s := NewSubject[float32](t, cheapsine.Options{})
	re, im, tone, want := make([]float32, n), make([]float32, n), make([]complex64, n), make([]complex64, n)
	for _, hz := range []float64{-137_500, 20_000, 300_000} {
		sine := s.Oscillator(t, hz, sampleRate)
		cosine, both := *sine, *sine
		Must(t, cosine.SetPhase(math.Pi/2))
		cosine.Add(re)
		sine.Add(im)
		cheapsine.FillComplex(&both, tone)
		for i, z := range tone {
			want[i] += z
		}
	}
	iq := make([]complex64, n)
	for i := range iq {
		iq[i] = complex(re[i], im[i])
	}
	WantSameComplex(t, "the sum", iq, want)
}
