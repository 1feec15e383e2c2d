package voice

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// A table has a phase and a gain for each sample. Where a curve's pieces are too short to be worth
// a call of a kernel each, an entry spreads them into one, and gives that to its pure-Go kernel.
// The polynomial is still left to assembly, in play.
type table[F stage.Float] struct {
	phases [genericLen]uint64
	gains  [genericLen]F
}

// maxTabledPiece is the longest piece at which a table is faster, for every operation.
const maxTabledPiece = 8

// tabledLen returns how many of the next n samples should come from a table. It may be none.
func (v *Voice[F]) tabledLen(n int) int {
	if v.room > maxTabledPiece {
		return 0
	}
	return v.choppyLen(n)
}

func (v *Voice[F]) choppyLen(n int) int {
	const fewest = 8 // to pay for clearing the table
	n = int(min(int64(n), genericLen, max(v.fade.Choppy(maxTabledPiece), v.sweep.Choppy(maxTabledPiece))))
	if n < fewest || n <= 2*v.room {
		return 0
	}
	return n
}

// spread puts the next n samples into t, and moves past them.
func (v *Voice[F]) spread(t *table[F], n int) {
	v.fade.Spread(t.gains[:n])
	v.phase = v.sweep.Spread(t.phases[:n], v.phase)
	v.takeFade()
	v.takeSweep()
	v.plan()
}

// tabledWave is wave from a table.
func (v *Voice[F]) tabledWave(t *table[F], dst []F, lag uint64) {
	for i, phase := range t.phases[:len(dst)] {
		dst[i] = stage.PhaseAngle[F](phase - lag)
	}
	v.play(dst, t.gains[:len(dst)])
}

// tabledPM is fillPMGeneric from a table.
func (v *Voice[F]) tabledPM(t *table[F], dst, offsets []F) {
	c := v.constants
	wide := c.Wide()
	for i, x := range offsets {
		if wide.Holds(x) {
			x = wide.Reduce(x)
		} else {
			x = c.ReduceFar(x)
		}
		dst[i] = x + stage.PhaseAngle[F](t.phases[i]-sineLag)
	}
	v.play(dst, t.gains[:len(dst)])
}

// tabledFM is modulatedWave from a table.
func (v *Voice[F]) tabledFM(t *table[F], dst, offsets []F, lag uint64) {
	drift := uint64(0)
	for i, hz := range offsets {
		dst[i] = stage.PhaseAngle[F](t.phases[i] - lag + drift)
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
