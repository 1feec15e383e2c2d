package manualtest

import (
	"math"
	"math/cmplx"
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
	for i, z := range signal {
		level, phase := cmplx.Polar(complex128(z) / complex(cos[i], sin[i]))
		// Each part is within the bound, so together they are within √2 times that.
		if bound := math.Sqrt2 * s.Polynomial.MaxError(); !(math.Abs(level-1) < bound && math.Abs(phase) < bound) {
			t.Fatalf("sample %d has level %v and is %v radians off", i, level, phase)
		}
		s.WantWave(t, "the parts", Convert[F](Parts(signal[i:][:1])...), 1, []float64{cos[i], sin[i]})
	}
}
