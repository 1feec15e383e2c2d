package contracttest

import (
	"hash"
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// The oscillator changes its method at certain lengths, rates and sizes. Both methods
// keep the bound, so only a digest notices when such a threshold moves. The numbers are
// spelled out, so that they do not move with it.

func digestThresholds[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	digestRampLengths(t, h, s)
	digestSteepness(t, h, s)
	digestStepSizes(t, h, s)
	digestSampleRates(t, h, s)
	for _, limit := range []float64{s.Tiers().Near, s.Tiers().Wide} {
		src := Around(F(limit), 20)
		sin, cos := s.Check(t, src)
		s.Oscillator(t, 440, 44100).FillPM(src, src)
		write(h, append(append(src, sin...), cos...)...)
	}
}

// writeState hashes the next samples and all that the getters show. Skipping far back
// on a copy multiplies the step, which brings its lowest bits into the phase.
func writeState[F Float](h hash.Hash, o cheapsine.Oscillator[F]) {
	write(h, o.Phase(), o.Frequency(), o.Amplitude())
	write(h, Next(&o, 5)...)
	write(h, o.Phase())
	o.Skip(-1<<40 - 1)
	write(h, o.Phase())
}

// digestRampLengths takes the lengths around every power of two, and halfway between.
func digestRampLengths[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	for power := int64(2); power <= 1<<32; power *= 2 {
		for _, n := range []int64{power * 3 / 4, power - 1, power, min(power+1, 1<<32)} {
			for _, hz := range []float64{19_999.7, 31.3} {
				start := *s.Oscillator(t, 440.1, 44100)
				Must(t, start.RampFrequency(hz, n))
				Must(t, start.RampAmplitude(-0.3, n))
				for _, at := range []int64{n / 2, n - 1} {
					o := start
					o.Skip(at)
					writeState(h, o)
				}
			}
		}
	}
}

func digestSteepness[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	limit := float64(Largest[F]()) / 8192
	for _, a := range append(Around(limit, 1), 0.6*limit, 1.6*limit, 2*limit) {
		for _, n := range []int64{1, 77, 20_000} {
			o := s.Oscillator(t, 440, 44100)
			Must(t, o.SetAmplitude(0))
			Must(t, o.RampAmplitude(a, n))
			write(h, Next(o, 80)...)
		}
	}
}

// digestStepSizes sets, and sweeps by, frequencies around powers of two times the rate.
func digestStepSizes[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	const sampleRate = 44100
	for _, exponent := range []int{-66, -65, -64, -63, -3, -2, -1, 0, 1, 2, 3, 29, 63, 64, 65} {
		for _, hz := range append(Around(math.Ldexp(sampleRate, exponent), 1), Around(math.Ldexp(32768, exponent), 1)...) {
			writeState(h, *s.Oscillator(t, hz, sampleRate))
			if exponent < 30 {
				o := s.Oscillator(t, 0, sampleRate)
				Must(t, o.RampFrequency(hz, 3))
				writeState(h, *o)
			}
		}
	}
}

// digestSampleRates modulates by offsets from subnormal to just beyond the rate, at rates
// around every twentieth power of two.
func digestSampleRates[F Float](t *testing.T, h hash.Hash, s Subject[F]) {
	for exponent := -120; exponent <= 120; exponent += 20 {
		for _, factor := range []float64{0.3, 0.7, 1 - 0x1p-53, 1, 1 + 0x1p-52, 1.3} {
			sampleRate := math.Ldexp(factor, exponent)
			for _, offsets := range [][]F{
				Uniform[F](40, sampleRate), Uniform[F](40, 2*sampleRate), Around(F(sampleRate), 2), Around(FromBits[F](20), 20), make([]F, 40),
			} {
				o := s.Oscillator(t, 0, sampleRate)
				o.FillFM(offsets, offsets)
				write(h, offsets...)
				write(h, o.Phase())
			}
		}
	}
}
