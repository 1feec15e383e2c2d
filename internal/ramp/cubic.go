package ramp

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
)

// A Cubic is a piece of a Fade. Its sample i has the amplitude Gain + x·(Rise + x·(Bend + x·Twist)),
// for x = i/GridLen. A rise is that of a whole grid, since that of one sample could underflow.
// A player rounds each coefficient to the samples' type first.
//
// The exact cubic is monotonic, but a player's need not be. Count in roundings of the fade's larger
// end: 2⁻²⁴ of it in float32. A piece of several samples changes by less than half of that end, so what
// is added to Gain is off by less than 2, and the sum by 1 more. A sample can thus fall behind an
// earlier one by less than 6.
type Cubic struct {
	Gain, Rise, Bend, Twist float64
	// Unless it is Curved, Bend and Twist are −0, which changes no sum. At rest so is Rise.
	Curved bool
}

func (c *Cubic) straighten() {
	minusZero := math.Float64frombits(1 << 63)
	c.Curved, c.Bend, c.Twist = false, minusZero, minusZero
}

// An arc is all that fitting a cubic needs to know of a shape. Every curve of the amplitude is
// a sum of two exponentials about a centre, so the ends of a piece determine the rest of it.
type arc struct {
	centre float64
	// scale is the samples in which the distance from there changes by e, or turns by a radian.
	scale float64
	// fineShare is the length of the shortest pieces with four terms, in scales. With three
	// terms they are twice as long, and err 16 times as much.
	fineShare float64
	trend     trend
}

// A trend is what the distance from the centre does. The pieces are shortest where it is largest.
type trend uint8

const (
	shrinking trend = iota
	growing
	// cosine has imaginary exponentials.
	cosine
)

// A mould fits the cubics of one length to an arc.
type mould struct {
	samples                      int64
	centre, slopeShare, sagShare float64
	// pieces is how many there are in one unit of x.
	pieces float64
}

func (a *arc) mould(samples int64) mould {
	length := float64(samples)
	h := length / a.scale
	square := float64(h * h)
	if a.trend == cosine {
		square = -square
	}
	coshQuarter := elementary.Line(1, elementary.Line(1.0/32, elementary.Line(1.0/6144, 1.0/2949120, square), square), square)
	coshHalf := elementary.Line(-1, coshQuarter+coshQuarter, coshQuarter)
	return mould{samples, a.centre, elementary.Line(11.0/3, -8.0/3, 1/coshQuarter), elementary.Line(8.0/3, -8.0/3, coshQuarter/coshHalf), GridLen / length}
}

// fit returns the coefficients that go from first to last, and meet the curve at a quarter and
// three quarters of the way.
func (m *mould) fit(first, last float64) (rise, bend, twist float64) {
	change := last - first
	meanSlope := float64(change * m.slopeShare)
	sag := float64(((first - m.centre) + (last - m.centre)) * m.sagShare)

	// With both slopes between zero and this a cubic is monotonic, as Fritsch and Carlson show.
	steepest := float64(3 * change)
	in, out := meanSlope-sag, meanSlope+sag
	if !(in*(steepest-in) > 0 && out*(steepest-out) > 0) {
		in, out = limit(in, steepest), limit(out, steepest)
	}

	square := float64(m.pieces * m.pieces)
	return in * m.pieces, (steepest - in - in - out) * square, (in + out - change - change) * float64(square*m.pieces)
}

// limit keeps x between zero and end.
func limit(x, end float64) float64 {
	switch {
	case x < 0 != (end < 0):
		return 0
	case math.Abs(x) > math.Abs(end):
		return end
	}
	return x
}
