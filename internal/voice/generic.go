package voice

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// These pure-Go kernels define the oscillator's results. Like the assembly, they
// leave it to their caller to move the voice on. Given a table, they take the phases
// and the gains from that.

const (
	// genericLen is the most samples that one of them takes.
	genericLen = 128
	// refusedLen is how many they take where an FM kernel stops: the widest vector.
	refusedLen = 16
)

// A sine is made as the cosine of a quarter turn less, which is cheaper to fold.
const cosineLag, sineLag = 0, stage.QuarterPhase

func (v *Voice[F]) fillGeneric(t *table[F], dst []F) { v.wave(t, dst, sineLag) }

func (v *Voice[F]) addGeneric(t *table[F], dst []F) {
	if t != nil || !v.constants.Short || v.curved {
		var samples [genericLen]F
		v.fillGeneric(t, samples[:len(dst)])
		addTo(dst, samples[:len(dst)])
		return
	}
	// A bank of partials is little else, so it is worth a single pass.
	p, gain, along, rise := v.constants.Terms, v.gain, v.along, v.rise
	phase, step, acceleration := v.phase-sineLag, v.step, v.acceleration
	if !v.ramping {
		for i := range dst {
			s := stage.FoldPhase[F](phase)
			dst[i] += F(p.Short(s, s*s) * gain)
			phase += step
		}
		return
	}
	for i := range dst {
		s := stage.FoldPhase[F](phase)
		dst[i] += F(p.Short(s, s*s) * (gain + F(along*rise)))
		phase, step, along = phase+step, step+acceleration, along+1.0/gridLen
	}
}

func (v *Voice[F]) fillAMGeneric(t *table[F], dst, gain []F) {
	var samples [genericLen]F
	v.fillGeneric(t, samples[:len(gain)])
	for i, g := range gain {
		dst[i] = samples[i] * g
	}
}

func (v *Voice[F]) fillSinCosGeneric(t *table[F], cos, sin []F) {
	v.wave(t, cos, cosineLag)
	v.wave(t, sin, sineLag)
}

func (v *Voice[F]) fillPMGeneric(t *table[F], dst, offsets []F) {
	if t != nil {
		v.tabledPM(t, dst, offsets)
		return
	}
	c, phase, step, acceleration := v.constants, v.phase-sineLag, v.step, v.acceleration
	wide := c.Wide()
	dst = dst[:len(offsets)]
	for i := 0; i < len(offsets); i++ {
		// A call in this loop, however rare, would keep its variables out of registers.
		for ; i < len(offsets) && wide.Holds(offsets[i]); i++ {
			// Even a near offset loses its whole turns, or the sum would round too coarsely.
			dst[i], _ = stage.FoldCos(c.LessTurns(wide.Reduce(offsets[i]) + stage.PhaseAngle[F](phase)))
			phase, step = phase+step, step+acceleration
		}
		if i < len(offsets) {
			dst[i], _ = stage.FoldCos(c.LessTurns(c.ReduceFar(offsets[i]) + stage.PhaseAngle[F](phase)))
			phase, step = phase+step, step+acceleration
		}
	}
	v.toSamples(dst)
}

func (v *Voice[F]) addPMGeneric(t *table[F], dst, offsets []F) {
	var samples [genericLen]F
	v.fillPMGeneric(t, samples[:len(dst)], offsets)
	addTo(dst, samples[:len(dst)])
}

func (v *Voice[F]) fillFMGeneric(t *table[F], dst, offsets []F) {
	v.modulatedWave(t, dst, offsets, sineLag)
}

func (v *Voice[F]) fillComplexGeneric(t *table[F], dst []memory.Pair[F]) {
	var sin, cos [genericLen]F
	v.fillSinCosGeneric(t, cos[:len(dst)], sin[:len(dst)])
	stage.Zip(dst, sin[:len(dst)], cos[:])
}

func (v *Voice[F]) fillComplexFMGeneric(t *table[F], dst []memory.Pair[F], offsets []F) {
	var sin, cos [genericLen]F
	v.modulatedWave(t, cos[:len(dst)], offsets, cosineLag)
	v.modulatedWave(t, sin[:len(dst)], offsets, sineLag)
	stage.Zip(dst, sin[:len(dst)], cos[:])
}

func (v *Voice[F]) mixGeneric(t *table[F], dst, src []memory.Pair[F]) {
	var cis [genericLen]memory.Pair[F]
	v.fillComplexGeneric(t, cis[:len(src)])
	stage.Multiply(dst, src, cis[:len(src)])
}

func (v *Voice[F]) mixRealGeneric(t *table[F], dst []memory.Pair[F], src []F) {
	v.fillComplexGeneric(t, dst)
	stage.Scale(dst, src, dst)
}

// wave writes the cosine of each phase less lag.
func (v *Voice[F]) wave(t *table[F], dst []F, lag uint64) {
	if t != nil {
		v.tabledWave(t, dst, lag)
		return
	}
	phase, step, acceleration := v.phase-lag, v.step, v.acceleration
	if p, gain := v.constants.Terms, v.gain; v.constants.Short && !v.ramping {
		// The commonest case is worth a single pass. In WebAssembly each turn of a loop is dear, so
		// this takes two samples, and leaves an odd one to the loops below.
		for ; len(dst) >= 2; dst, phase = dst[2:], phase+2*step {
			s, next := stage.FoldPhase[F](phase), stage.FoldPhase[F](phase+step)
			dst[0], dst[1] = p.Short(s, s*s)*gain, p.Short(next, next*next)*gain
		}
		if len(dst) == 0 {
			return
		}
	}
	for i := range dst {
		dst[i] = stage.FoldPhase[F](phase)
		phase, step = phase+step, step+acceleration
	}
	v.toSamples(dst)
}

// modulatedWave is wave under FM.
func (v *Voice[F]) modulatedWave(t *table[F], dst, offsets []F, lag uint64) {
	if t != nil {
		v.tabledFM(t, dst, offsets, lag)
		return
	}
	phase, step, acceleration, drift := v.phase-lag, v.step, v.acceleration, uint64(0)
	limit, perHz := v.maxOffsetHz, v.perHz
	dst = dst[:len(offsets)]
	for i := 0; i < len(offsets); i++ {
		// As in PM, the usual offsets have a loop with no call in it.
		for ; i < len(offsets) && offsets[i] <= limit && offsets[i] >= -limit; i++ {
			dst[i], drift = stage.FoldPhase[F](phase+drift), drift+stage.Deviation(float64(offsets[i]), perHz)
			phase, step = phase+step, step+acceleration
		}
		if i == len(offsets) {
			break
		}
		if hz := float64(offsets[i]); stage.IsFinite(hz) {
			dst[i], drift = stage.FoldPhase[F](phase+drift), drift+v.rate.Step(hz)
		} else {
			dst[i] = F(math.NaN())
		}
		phase, step = phase+step, step+acceleration
	}
	v.drift = drift
	v.toSamples(dst)
}

// toSamples turns folded angles into samples, in place.
func (v *Voice[F]) toSamples(all []F) {
	p, gain, along, rise := v.constants.Terms, v.gain, v.along, v.rise
	switch {
	case v.curved:
		v.constants.HornerAll(all)
		bend, twist := v.bend, v.twist
		for i := range all {
			all[i] *= gain + F(along*(rise+F(along*(bend+F(along*twist)))))
			along += 1.0 / gridLen
		}
	case v.constants.Short:
		for i, s := range all {
			all[i] = p.Short(s, s*s) * (gain + F(along*rise))
			along += 1.0 / gridLen
		}
	default:
		for i, s := range all {
			all[i] = stage.Clamp(p.Long(s, s*s)) * (gain + F(along*rise))
			along += 1.0 / gridLen
		}
	}
}

func addTo[F stage.Float](dst, samples []F) {
	dst = dst[:len(samples)]
	for i, y := range samples {
		dst[i] += y
	}
}
