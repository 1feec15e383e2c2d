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
	// ends[taken:known] are the values at which the next pieces end, as far as the zone goes.
	taken, known int
	ends         batch
}

// Init sets a zero Fade to an amplitude of 1, for samples of float32 or else of float64.
func (f *Fade) Init(q Quality, is32 bool) {
	f.quality, f.largest = q, math.MaxFloat64
	if is32 {
		f.largest = math.MaxFloat32
	}
	f.Piece.straighten()
	f.hold(1)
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
	f.hold(a)
	return nil
}

// round rounds a gain as a player will.
func (f *Fade) round(gain float64) float64 {
	if f.largest == math.MaxFloat32 {
		return float64(float32(gain))
	}
	return gain
}

// SetAtRest is Set for a fade that is not running, and an amplitude that it CanHold.
func (f *Fade) SetAtRest(a float64) { f.to, f.Piece.Gain = a, a }

func (f *Fade) hold(a float64) {
	f.rest(a)
	if f.Piece.Curved {
		f.Piece.straighten()
	}
	f.Piece.Gain, f.Piece.Rise = a, f.Piece.Bend
}

// Finish moves a running fade to its end.
func (f *Fade) Finish() { f.hold(f.to) }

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
func (f *Fade) startCurve(c formula, s *shape, zoneLen int64, a arc) {
	if c.length == 0 || c.from == c.to {
		f.hold(c.to)
		return
	}
	if f.arc = a; a.scale < 2 {
		zoneLen = c.length // every piece has one sample
	}
	f.begin(c, s, zoneLen)
	// The twist of a short piece is up to 2³⁹ times an amplitude.
	limit := f.largest * 0x1p-40
	f.steep = math.Abs(c.from) > limit || math.Abs(c.to) > limit
	f.Piece.Curved, f.untilGain, f.mould.samples = true, f.round(c.from), 0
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
	if f.taken >= f.known && f.shouldLookAhead() {
		f.taken, f.known, f.ends = 0, len(f.ends), f.shape.atEach(f.formula, f.quality.Batch, stretch{f.start, f.zoneEnd, f.pieceLen})
	}
	if f.taken < f.known {
		f.untilGain = f.round(f.ends[f.taken])
		f.taken++
	} else {
		f.untilGain = f.round(f.valueAt(f.until))
	}
	var rise, bend, twist float64
	if samples := f.until - f.start; samples > 1 {
		if samples != f.mould.samples {
			f.mould = f.arc.mould(samples)
		}
		rise, bend, twist = f.mould.fit(first, f.untilGain)
	}
	f.Piece.Gain, f.Piece.Rise, f.Piece.Bend, f.Piece.Twist = first, rise, bend, twist
}

// shouldLookAhead reports whether a batch of ends would pay. That takes several short pieces. It waits
// with longer ones, since a knob may send a new ramp with every block.
func (f *Fade) shouldLookAhead() bool {
	const longest, longestAtFirst, block = 96, 16, 128
	return (f.pieceLen <= longestAtFirst || f.pieceLen <= longest && f.start >= block) && f.start+3*f.pieceLen <= f.zoneEnd && !f.steep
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
	if f.arc.trend == growing {
		away = f.length - f.zoneEnd
	}
	return pieceLenWithin(f.arc.scale * min(h*elementary.PowerOfTwo(int(away/f.zoneLen)), 1))
}
