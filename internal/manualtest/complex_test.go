package manualtest

import (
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
