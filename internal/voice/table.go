package voice

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/ramp"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// A table has a phase and a gain for each sample. Where a curve's pieces are too short to be worth
// a call of a kernel each, an entry spreads them into one, and gives that to its pure-Go kernel.
// Only the polynomial, in play, and the exponentials of a batch of pieces still run in assembly.
type table[F stage.Float] struct {
	_ [0]func() // forbids ==, whose code would be linked
	// Sample i has the phase first + i·step + swept[i]. A steady tone is spared the last.
	first, step uint64
	swept       [genericLen]uint64
	// gains stands apart because Go clears two small variables much faster than one large.
	gains *[genericLen]F
}

// These are the longest pieces of a sweep at which a table is faster, for operations that make one
// wave and two. For a fade, whose pieces are cheaper, it is two thirds of that.
const maxPieceForOne, maxPieceForTwo = 13, 7

// nextPart returns how many of the next n samples to make at once, and whether from a table.
func (v *Voice[F]) nextPart(n, maxPiece int) (part int, tabled bool) {
	const fewest = 8 // to pay for clearing the table
	if v.room <= maxPiece {
		part = int(min(int64(n), genericLen, max(v.fade.Choppy(int64(maxPiece*2/3)), v.sweep.Choppy(int64(maxPiece)))))
		if part >= fewest && part > 2*v.room {
			return part, true
		}
	}
	return min(n, v.room), false
}

// spread puts the next n samples into t, and moves past them.
func (v *Voice[F]) spread(t *table[F], n int) {
	ramp.SpreadFade(&v.fade, t.gains[:n])
	v.takeFade()
	if v.sweep.Running() {
		v.phase = v.sweep.Spread(t.swept[:n], v.phase)
		v.takeSweep()
	} else {
		t.first, t.step = v.phase, v.step
		v.phase += uint64(n) * v.step
	}
	v.plan()
}

// tabledWave is wave from a table.
func (v *Voice[F]) tabledWave(t *table[F], dst []F, lag uint64) {
	phase, step, swept := t.first-lag, t.step, t.swept[:len(dst)]
	for i := range dst {
		dst[i] = stage.PhaseAngle[F](phase + swept[i])
		phase += step
	}
	v.play(dst, t.gains[:len(dst)])
}

// tabledPM is fillPMGeneric from a table.
func (v *Voice[F]) tabledPM(t *table[F], dst, offsets []F) {
	c := v.constants
	wide, phase := c.Wide(), t.first-sineLag
	for i, x := range offsets {
		if wide.Holds(x) {
			x = wide.Reduce(x)
		} else {
			x = c.ReduceFar(x)
		}
		dst[i] = x + stage.PhaseAngle[F](phase+t.swept[i])
		phase += t.step
	}
	v.play(dst, t.gains[:len(dst)])
}

// tabledFM is modulatedWave from a table.
func (v *Voice[F]) tabledFM(t *table[F], dst, offsets []F, lag uint64) {
	phase, drift := t.first-lag, uint64(0)
	for i, hz := range offsets {
		dst[i] = stage.PhaseAngle[F](phase + t.swept[i] + drift)
		phase += t.step
		switch {
		case hz <= v.maxOffsetHz && hz >= -v.maxOffsetHz:
			drift += stage.Deviation(float64(hz), v.perHz)
		case stage.IsFinite(float64(hz)):
			drift += v.rate.Step(float64(hz))
		default:
			dst[i] = F(math.NaN())
		}
	}
	v.drift = drift
	v.play(dst, t.gains[:len(dst)])
}

// playGeneric turns angles in steps into their cosines times the gains, in place.
func (v *Voice[F]) playGeneric(dst, gains []F) {
	c, p := v.constants, v.constants.Terms
	dst = dst[:len(gains)]
	if c.Short {
		for i, gain := range gains {
			dst[i] = p.Short(stage.FoldCos(c.LessTurns(dst[i]))) * gain
		}
		return
	}
	for i, gain := range gains {
		dst[i] = stage.Clamp(p.Long(stage.FoldCos(c.LessTurns(dst[i])))) * gain
	}
}
