package cheapsine

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// These pure-Go kernels define the oscillator's results. They take the sine of a
// phase as the cosine of a quarter turn less, which is cheaper to fold.

// foldPhase is foldCos for a phaseAngle, which has no whole turns to lose.
func foldPhase[F Float](t F) F { return angle.QuarterTurn - abs(t) }

// toSamples turns folded angles into samples, in place.
func (c *constants[F]) toSamples(all []F, amplitude F) {
	c.hornerAll(all)
	for i := range all {
		all[i] *= amplitude
	}
}

// cosines writes the cosine of phase, phase + v.step and so on.
func (c *constants[F]) cosines(v *voice[F], dst []F, phase uint64) {
	for i := range dst {
		dst[i] = foldPhase(phaseAngle[F](phase))
		phase += v.step
	}
	c.toSamples(dst, v.amplitude)
}

func (c *constants[F]) fillGeneric(v *voice[F], dst []F) {
	c.cosines(v, dst, v.phase-quarterPhase)
	v.catchUp(len(dst))
}

func (c *constants[F]) addGeneric(v *voice[F], dst []F) {
	var buffer [128]F
	for len(dst) > 0 {
		samples := buffer[:min(len(dst), len(buffer))]
		c.fillGeneric(v, samples)
		for i, y := range samples {
			dst[i] += y
		}
		dst = dst[len(samples):]
	}
}

func (c *constants[F]) fillSinCosGeneric(v *voice[F], sin, cos []F) {
	c.cosines(v, cos, v.phase)
	c.fillGeneric(v, sin)
}

func (c *constants[F]) fillPMGeneric(v *voice[F], dst, offsets []F) {
	for i, offset := range offsets {
		// Even a near offset loses its whole turns, or the sum would round too coarsely.
		dst[i] = foldCos(c.reduceFar(offset)+phaseAngle[F](v.phase-quarterPhase), c.turnRounder)
		v.phase += v.step
	}
	c.toSamples(dst, v.amplitude)
}

func (c *constants[F]) fillFMGeneric(v *voice[F], dst, offsets []F) {
	for i, hz := range offsets {
		if isFinite(float64(hz)) {
			dst[i] = foldPhase(phaseAngle[F](v.phase - quarterPhase))
			v.phase += v.deviation(hz)
		} else {
			dst[i] = F(math.NaN())
		}
		v.phase += v.step
	}
	c.toSamples(dst, v.amplitude)
}
