package voice

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// These pure-Go kernels define the oscillator's results. Like the assembly, they
// leave it to their caller to move the voice on.

const (
	// genericLen is the most samples that one of them takes.
	genericLen = 128
	// refusedLen is how many they take where an FM kernel stops: the widest vector.
	refusedLen = 16
)

// A sine is made as the cosine of a quarter turn less, which is cheaper to fold.
const cosineLag, sineLag = 0, stage.QuarterPhase

func (v *Voice[F]) fillGeneric(dst []F) { v.wave(dst, sineLag) }

func (v *Voice[F]) addGeneric(dst []F) {
	var samples [genericLen]F
	v.fillGeneric(samples[:len(dst)])
	addTo(dst, samples[:len(dst)])
}

func (v *Voice[F]) fillAMGeneric(dst, gain []F) {
	var samples [genericLen]F
	v.fillGeneric(samples[:len(gain)])
	for i, g := range gain {
		dst[i] = samples[i] * g
	}
}

func (v *Voice[F]) fillSinCosGeneric(cos, sin []F) {
	v.wave(cos, cosineLag)
	v.wave(sin, sineLag)
}

func (v *Voice[F]) fillPMGeneric(dst, offsets []F) {
	c, phase, step := v.constants, v.phase-sineLag, v.step
	for i, offset := range offsets {
		// Even a near offset loses its whole turns, or the sum would round too coarsely.
		dst[i], _ = stage.FoldCos(c.LessTurns(c.ReduceFar(offset) + stage.PhaseAngle[F](phase)))
		phase, step = phase+step, step+v.acceleration
	}
	v.toSamples(dst)
}

func (v *Voice[F]) addPMGeneric(dst, offsets []F) {
	var samples [genericLen]F
	v.fillPMGeneric(samples[:len(dst)], offsets)
	addTo(dst, samples[:len(dst)])
}

func (v *Voice[F]) fillFMGeneric(dst, offsets []F) { v.modulatedWave(dst, offsets, sineLag) }

func (v *Voice[F]) fillComplexGeneric(dst []memory.Pair[F]) {
	var sin, cos [genericLen]F
	v.fillSinCosGeneric(cos[:len(dst)], sin[:len(dst)])
	stage.Zip(dst, sin[:len(dst)], cos[:])
}

func (v *Voice[F]) fillComplexFMGeneric(dst []memory.Pair[F], offsets []F) {
	var sin, cos [genericLen]F
	v.modulatedWave(cos[:len(dst)], offsets, cosineLag)
	v.modulatedWave(sin[:len(dst)], offsets, sineLag)
	stage.Zip(dst, sin[:len(dst)], cos[:])
}

func (v *Voice[F]) mixGeneric(dst, src []memory.Pair[F]) {
	var cis [genericLen]memory.Pair[F]
	v.fillComplexGeneric(cis[:len(src)])
	stage.Multiply(dst, src, cis[:len(src)])
}

func (v *Voice[F]) mixRealGeneric(dst []memory.Pair[F], src []F) {
	v.fillComplexGeneric(dst)
	stage.Scale(dst, src, dst)
}

// wave writes the cosine of each phase less lag.
func (v *Voice[F]) wave(dst []F, lag uint64) {
	phase, step, acceleration := v.phase-lag, v.step, v.acceleration
	if p, gain := v.constants.Terms, v.gain; v.constants.Short && !v.ramping {
		// The commonest case is worth a single pass.
		for i := range dst {
			s := stage.FoldPhase[F](phase)
			dst[i] = p.Short(s, s*s) * gain
			phase += step
		}
		return
	}
	for i := range dst {
		dst[i] = stage.FoldPhase[F](phase)
		phase, step = phase+step, step+acceleration
	}
	v.toSamples(dst)
}

// modulatedWave is wave under FM.
func (v *Voice[F]) modulatedWave(dst, offsets []F, lag uint64) {
	phase, step, drift := v.phase-lag, v.step, uint64(0)
	for i, hz := range offsets {
		if stage.IsFinite(float64(hz)) {
			dst[i] = stage.FoldPhase[F](phase + drift)
			drift += v.deviation(hz)
		} else {
			dst[i] = F(math.NaN())
		}
		phase, step = phase+step, step+v.acceleration
	}
	v.drift = drift
	v.toSamples(dst)
}

// toSamples turns folded angles into samples, in place.
func (v *Voice[F]) toSamples(all []F) {
	v.constants.HornerAll(all)
	gain, along, rise := v.gain, v.along, v.rise
	switch {
	case v.curved:
		for i := range all {
			all[i] *= v.curvedGain(along)
			along += 1.0 / gridLen
		}
	case v.fade.running():
		for i := range all {
			all[i] *= gain + F(along*rise)
			along += 1.0 / gridLen
		}
	default:
		for i := range all {
			all[i] *= gain
		}
	}
}

func addTo[F stage.Float](dst, samples []F) {
	dst = dst[:len(samples)]
	for i, y := range samples {
		dst[i] += y
	}
}
