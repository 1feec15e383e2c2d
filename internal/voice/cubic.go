package voice

import (
	"errors"
	"math"
)

// This file is the curves of the amplitude, which the kernels follow as cubics.

const (
	maxTimeConstant = 1 << 27
	// After this many time constants, what is left of an approach is below a float32's rounding.
	approachScales = 17
)

var errTimeConstant = errors.New("cheapsine: timeConstant is not between 0 and 2^27")

// ApproachAmplitude starts an exponential from the present amplitude, unless it is running already.
func (v *Voice[F]) ApproachAmplitude(a, timeConstant float64) error {
	v.MustBeMade()
	switch f := &v.fade; {
	case !(math.Abs(a) <= largest[F]()):
		return amplitudeError(a)
	case !(0 <= timeConstant && timeConstant <= maxTimeConstant):
		return errTimeConstant
	case v.curved && f.shape == approach && f.to == a && f.scale == timeConstant:
		return nil
	}
	// In three time constants the distance falls by more than 2⁴, so the pieces can double.
	v.startCurvedFade(approach, a, ceiling(approachScales*timeConstant), curve{scale: timeConstant, zoneLen: ceiling(3 * timeConstant)})
	return nil
}

// EaseAmplitude starts half a cosine from the present amplitude.
func (v *Voice[F]) EaseAmplitude(a float64, samples int64) error {
	v.MustBeMade()
	switch {
	case !(math.Abs(a) <= largest[F]()):
		return amplitudeError(a)
	case samples < 0 || samples > maxRampLen:
		return errSamples
	}
	v.startCurvedFade(ease, a, samples, curve{scale: float64(samples) / math.Pi, zoneLen: samples})
	return nil
}

func (v *Voice[F]) startCurvedFade(s shape, to float64, samples int64, c curve) {
	f, from := &v.fade, v.fade.now()
	if samples == 0 || from == to {
		v.holdAmplitude(to)
	} else {
		f.ramp = ramp{from: from, to: to, length: samples, shape: s, curve: c}
		// The twist of a short piece is up to 2³⁹ times an amplitude.
		f.steep = max(math.Abs(from), math.Abs(to)) > largest[F]()*0x1p-40
		v.curved, v.along, f.untilGain = true, 0, float64(F(from))
		v.enterCubic()
	}
	v.plan()
}

// cubicLen returns the length of the pieces in the zone that starts at until. One of h
// scales errs by h⁴/1536 of the distance left in an approach, and by up to h⁴/600 of the larger
// end in an ease. That is at most 7.5e-6 of the larger end with three terms, and 4.7e-7 with four.
func (f *fade) cubicLen(threeTerms bool) int64 {
	h := 1.0 / 8
	if f.shape == ease {
		h = 0.1309 // a hair over π/24, so that rounding leaves 24 pieces
	}
	if threeTerms {
		h *= 2
	}
	if f.steep {
		return 1
	}
	return pieceLenWithin(f.scale * min(h*powerOfTwo(int(f.until/f.zoneLen)), 1))
}

// enterCubic sets the envelope for the next sample's piece. The cubic runs between the
// gains as they are rounded, so that it never turns back where two pieces meet.
func (v *Voice[F]) enterCubic() {
	f := &v.fade
	known, first := f.until, f.untilGain
	if f.enterZone() {
		f.pieceLen = f.cubicLen(v.constants.Short)
	}
	if f.enterPiece(); f.start != known {
		first = float64(F(f.valueAt(f.start)))
	}
	f.untilGain = float64(F(f.valueAt(f.until)))
	rise, bend, twist := f.cubic(first, f.untilGain)
	v.gain, v.rise, v.bend, v.twist = F(first), F(rise), F(bend), F(twist)
}

// cubic returns the coefficients that take the present piece from first to last, and meet
// the curve at a quarter and three quarters of it. Both curves are sums of two exponentials
// about a centre, real or imaginary, so their ends are enough to find those points.
func (f *fade) cubic(first, last float64) (rise, bend, twist float64) {
	if f.until-f.start == 1 {
		return 0, 0, 0
	}
	length := float64(f.until - f.start)
	h := length / f.scale
	square, centre := float64(h*h), f.to
	if f.shape == ease {
		square, centre = -square, between(f.from, f.to, 0.5)
	}
	coshQuarter := line(1, line(1.0/32, line(1.0/6144, 1.0/2949120, square), square), square)
	coshHalf := line(-1, coshQuarter+coshQuarter, coshQuarter)
	change := last - first
	meanSlope := float64(change * line(11.0/3, -8.0/3, 1/coshQuarter))
	sag := float64(((first - centre) + (last - centre)) * line(8.0/3, -8.0/3, coshQuarter/coshHalf))

	// With both slopes between zero and this a cubic is monotonic, as Fritsch and Carlson show.
	steepest := float64(3 * change)
	in, out := limit(meanSlope-sag, steepest), limit(meanSlope+sag, steepest)

	pieces := gridLen / length // in one unit of along
	return in * pieces, (steepest - in - in - out) * float64(pieces*pieces), (in + out - change - change) * float64(float64(pieces*pieces)*pieces)
}

// limit keeps x between zero and end. Its branches are predictable, and so faster than min and max.
func limit(x, end float64) float64 {
	switch {
	case x < 0 != (end < 0):
		return 0
	case math.Abs(x) > math.Abs(end):
		return end
	}
	return x
}

// curvedGain is the amplitude at that point of a curve's piece.
func (v *Voice[F]) curvedGain(along F) F {
	return v.gain + F(along*(v.rise+F(along*(v.bend+F(along*v.twist)))))
}
