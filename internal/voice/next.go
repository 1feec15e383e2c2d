package voice

import "github.com/cheapsine/cheapsine/internal/stage"

// Next is fillGeneric for one sample, in one call while nothing ramps.
func (v *Voice[F]) Next() F {
	v.MustBeMade()
	c, s := v.constants, stage.FoldPhase[F](v.phase-sineLag)
	if v.ramping {
		return v.emit(s, s*s)
	}
	v.phase += v.step
	if c.Short {
		return F(c.Terms.Short(s, s*s) * v.gain)
	}
	return F(stage.Clamp(c.Terms.Long(s, s*s)) * v.gain)
}

// NextPM is fillPMGeneric for one sample.
func (v *Voice[F]) NextPM(offset F) F {
	v.MustBeMade()
	c := v.constants
	if w := c.Wide(); w.Holds(offset) {
		offset = w.Reduce(offset)
	} else {
		offset = c.ReduceFar(offset)
	}
	return v.emit(stage.FoldCos(c.LessTurns(offset + stage.PhaseAngle[F](v.phase-sineLag))))
}

// emit turns a folded angle into the next sample, and moves past it.
func (v *Voice[F]) emit(s, square F) F {
	gain := v.gain + F(v.along*v.rise)
	if v.ramping {
		if v.curved {
			gain = v.gain + F(v.along*(v.rise+F(v.along*(v.bend+F(v.along*v.twist)))))
		}
		// glide does not inline.
		if v.room == 1 {
			v.glide(1)
		} else {
			v.countOn(1)
		}
	} else {
		v.phase += v.step
	}
	if c := v.constants; c.Short {
		return F(c.Terms.Short(s, square) * gain)
	}
	return F(stage.Clamp(v.constants.Terms.Long(s, square)) * gain)
}
