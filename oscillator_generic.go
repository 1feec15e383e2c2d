package cheapsine

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// These pure-Go kernels define the oscillator's results. They take the sine of a
// phase as the cosine of a quarter turn less, which is cheaper to fold.

// cosOfPhase returns a sample of the cosine.
func (c *constants[F]) cosOfPhase(phase uint64, amplitude F) F {
	return F(c.horner(angle.QuarterTurn-abs(phaseAngle[F](phase))) * amplitude)
}

func (c *constants[F]) fillGeneric(v *voice[F], dst []F) {
	for i := range dst {
		dst[i] = c.cosOfPhase(v.phase-quarterPhase, v.amplitude)
		v.phase += v.step
	}
}

func (c *constants[F]) addGeneric(v *voice[F], dst []F) {
	for i := range dst {
		dst[i] += c.cosOfPhase(v.phase-quarterPhase, v.amplitude)
		v.phase += v.step
	}
}

func (c *constants[F]) fillSinCosGeneric(v *voice[F], sin, cos []F) {
	for i := range sin {
		sin[i] = c.cosOfPhase(v.phase-quarterPhase, v.amplitude)
		cos[i] = c.cosOfPhase(v.phase, v.amplitude)
		v.phase += v.step
	}
}

func (c *constants[F]) fillPMGeneric(v *voice[F], dst, offsets []F) {
	for i, offset := range offsets {
		// Even a near offset loses its whole turns, or the sum would round too coarsely.
		t := c.reduceFar(offset) + phaseAngle[F](v.phase-quarterPhase)
		dst[i] = c.horner(foldCos(t)) * v.amplitude
		v.phase += v.step
	}
}

func (c *constants[F]) fillFMGeneric(v *voice[F], dst, offsets []F) {
	for i, hz := range offsets {
		if isFinite(hz) {
			dst[i] = c.cosOfPhase(v.phase-quarterPhase, v.amplitude)
			v.phase += v.deviation(hz)
		} else {
			dst[i] = F(math.NaN())
		}
		v.phase += v.step
	}
}
