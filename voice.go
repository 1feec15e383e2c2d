package cheapsine

import (
	"math"
	"math/bits"
)

// A voice is the part of an oscillator that its kernels read.
type voice[F Float] struct {
	// phase is that of the next sample, and step its advance in one sample.
	phase, step uint64
	// drift is where an FM kernel leaves the sum of its deviations.
	drift      uint64
	sampleRate float64
	// perHz is 1/sampleRate, for FM offsets up to maxOffsetHz.
	perHz       float64
	maxOffsetHz F
	amplitude   F
}

// The assembly gets its field offsets from these, through go_asm.h.
type (
	voice32 voice[float32]
	voice64 voice[float64]
)

func newVoice[F Float](sampleRate float64) voice[F] {
	v := voice[F]{sampleRate: sampleRate, amplitude: 1}
	// Outside this range the two might overflow; as zeros they send every offset
	// but zero down the exact path.
	if 0x1p-100 <= sampleRate && sampleRate <= 0x1p100 {
		v.perHz, v.maxOffsetHz = 1/sampleRate, F(sampleRate)
	}
	return v
}

// catchUp moves the phase past the samples that a kernel has made.
func (v *voice[F]) catchUp(samples int) {
	v.phase += uint64(samples)*v.step + v.drift
	v.drift = 0
}

// deviation returns what a finite FM offset adds to one step.
func (v *voice[F]) deviation(hz F) uint64 {
	if abs(hz) > v.maxOffsetHz {
		return phaseStep(float64(hz), v.sampleRate)
	}
	// Go leaves the conversion of a negative float to uint64 to the platform,
	// and AVX2 has none. Two rounders give the top 50 bits and the remainder.
	const coarse, fine = 0x1.8p2, 0x1.8p-12
	turns := float64(float64(hz) * v.perHz)
	sum := turns + coarse
	rest := turns - (sum - coarse)
	return math.Float64bits(sum)<<14 + math.Float64bits(rest+fine) - math.Float64bits(fine)
}

// phaseStep returns the phase nearest to hz/sampleRate turns. It divides in
// integers, because a float64 quotient would drift, and could overflow.
func phaseStep(hz, sampleRate float64) uint64 {
	dividend, dividendExponent := splitAny(hz)
	divisor, divisorExponent := splitAny(sampleRate)
	places := 64 + dividendExponent - divisorExponent
	if places < 0 {
		return 0
	}
	step, remainder := dividend/divisor, dividend%divisor
	for places > 0 {
		n := min(places, 64)
		var digits uint64
		digits, remainder = bits.Div64(remainder>>(64-n), remainder<<n, divisor)
		step, places = step<<n+digits, places-n
	}
	if 2*remainder >= divisor {
		step++
	}
	if hz < 0 {
		return -step
	}
	return step
}

// splitAny is split for any finite x, zero and subnormals too.
func splitAny(x float64) (mantissa uint64, exponent int) {
	fraction, exponent := math.Frexp(math.Abs(x))
	return uint64(fraction * (1 << 53)), exponent - 53
}
