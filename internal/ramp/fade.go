package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/stage"
)

var (
	errAmplitude      = errors.New("cheapsine: amplitude is not finite")
	errAmplitudeRange = errors.New("cheapsine: amplitude is too large for float32")
)

// A Fade is the amplitude, and its ramp if it has one.
type Fade struct {
	course
	Piece   Cubic
	quality Quality
	// largest is that of the samples' type.
	largest float64
	// steep says that a rise could overflow. Every sample is a piece then.
	steep bool
	arc   arc
	// mould is that of the last piece with more than one sample.
	mould mould
	// untilGain is the gain at which a curve's piece ends.
	untilGain float64
	// ends[taken:known] are the values at which the next pieces of its zone end.
	taken, known int
	ends         [16]float64
}

// Init sets a zero Fade to an amplitude of 1, for samples of float32 or else of float64.
func (f *Fade) Init(q Quality, is32 bool) {
	f.quality, f.largest = q, math.MaxFloat64
	if is32 {
		f.largest = math.MaxFloat32
	}
	f.Piece.straighten()
	f.Hold(1)
}

// CanHold reports whether a is finite in the samples' type.
func (f *Fade) CanHold(a float64) bool { return math.Abs(a) <= f.largest }

// refusal says why CanHold failed, or else blames the samples.
func (f *Fade) refusal(a float64) error {
	switch {
	case !stage.IsFinite(a):
		return errAmplitude
	case !f.CanHold(a):
		return errAmplitudeRange
	}
	return errSamples
}

// Set ends any ramp at that amplitude.
func (f *Fade) Set(a float64) error {
	if !f.CanHold(a) {
		return f.refusal(a)
	}
	f.Hold(a)
	return nil
}

// round rounds a gain as a player will.
func (f *Fade) round(gain float64) float64 {
	if f.largest == math.MaxFloat32 {
		return float64(float32(gain))
	}
	return gain
}

// Hold is Set for an amplitude that it CanHold.
func (f *Fade) Hold(a float64) {
	f.rest(a)
	if f.Piece.Curved {
		f.Piece.straighten()
	}
	f.Piece.Gain, f.Piece.Rise = a, f.Piece.Bend
}

// Finish moves a running fade to its end.
func (f *Fade) Finish() { f.Hold(f.to) }

// Skip moves a running fade forwards by fewer samples than are Left.
func (f *Fade) Skip(samples int64) {
	switch f.At += samples; {
	case f.At < f.until:
	case f.Piece.Curved:
		f.enterCubic()
	default:
		f.enterStraight()
	}
}

// startCurve holds the target if there is no way to go.
func (f *Fade) startCurve(c course, a arc) {
	if c.length == 0 || c.from == c.to {
		f.Hold(c.to)
		return
	}
	if c.scale < 2 {
		c.zoneLen = c.length // every piece has one sample
	}
	f.course, f.arc, f.mould.samples = c, a, 0
	// The twist of a short piece is up to 2³⁹ times an amplitude.
	f.steep = max(math.Abs(c.from), math.Abs(c.to)) > f.largest*0x1p-40
	f.Piece.Curved, f.untilGain = true, f.round(c.from)
	f.enterCubic()
}

// enterCubic works out the next sample's piece of a curve. It runs between the gains as they
// are rounded, so that it never turns back where two pieces meet.
func (f *Fade) enterCubic() {
	lastUntil, first := f.until, f.untilGain
	if f.enterZone() {
		f.pieceLen, f.known = f.cubicLen(), 0
	}
	if f.enterPiece(); f.start != lastUntil {
		first, f.known = f.round(f.valueAt(f.start)), 0
	}
	if f.taken < f.known || f.lookAhead() {
		f.untilGain = f.round(f.ends[f.taken])
		f.taken++
	} else {
		f.untilGain = f.round(f.valueAt(f.until))
	}
	var rise, bend, twist float64
	if samples := f.until - f.start; samples > 1 {
		if samples != f.mould.samples {
			f.mould = f.arc.mould(samples, f.scale)
		}
		rise, bend, twist = f.mould.fit(first, f.untilGain)
	}
	f.Piece.Gain, f.Piece.Rise, f.Piece.Bend, f.Piece.Twist = first, rise, bend, twist
}

// lookAhead works out the ends of the present piece and the next ones together, and reports
// whether it did. That pays only for several short pieces: a new ramp may cut them off.
func (f *Fade) lookAhead() bool {
	const farthest = 512
	limit := min(f.zoneEnd, f.start+farthest)
	if f.steep || f.start+3*f.pieceLen > limit {
		return false
	}
	n := 0
	for j := f.start; n < len(f.ends) && j < limit; n++ {
		j = min(j+f.pieceLen, f.zoneEnd)
		f.ends[n] = float64(j)
	}
	f.taken, f.known = 0, n
	f.valuesAt(f.quality.Batch, f.ends[:n])
	return true
}

// cubicLen returns the length of the pieces in the zone that starts at until. They double
// with each zone away from the shortest, up to one scale.
func (f *Fade) cubicLen() int64 {
	if f.steep {
		return 1
	}
	h := f.arc.fineShare
	if !f.quality.Fine {
		h *= 2
	}
	away := f.until
	if f.arc.swelling {
		away = f.length - f.zoneEnd
	}
	return pieceLenWithin(f.scale * min(h*elementary.PowerOfTwo(int(away/f.zoneLen)), 1))
}
