package ramp

import (
	"errors"

	"github.com/cheapsine/cheapsine/internal/elementary"
)

// An approach with the time constant τ has to + (from − to)·e^(−j/τ) at sample j, and ends after
// 17τ, when what is left is below a float32's rounding. τ may be from 0 to 2²⁷. The target and
// time constant that are running change nothing.
const (
	approachScales  = 17
	maxTimeConstant = 1 << 27
)

var errTimeConstant = errors.New("cheapsine: timeConstant is not between 0 and 2^27")

func (c *course) approachAt(j int64) float64 {
	return between(c.to, c.from, elementary.TimesExp(1, -float64(j)/c.scale))
}

func (c *course) approachAtEach(b elementary.Batch, values []float64) {
	for i, j := range values {
		values[i] = -j / c.scale
	}
	b.Exp(values)
	betweenEach(c.to, c.from, values)
}

func isTimeConstant(x float64) bool { return 0 <= x && x <= maxTimeConstant }

func (c *course) isApproaching(to, timeConstant float64) bool {
	return c.Running() && c.shape == approach && c.to == to && c.scale == timeConstant
}

func newApproach(from, to, timeConstant float64) course {
	return course{from: from, to: to, length: ceiling(approachScales * timeConstant), shape: approach, curve: curve{scale: timeConstant}}
}

// Approach starts an approach of the amplitude. A piece of h time constants errs by h⁴/1536 of
// the distance left: at most 5.1e-6 of the larger end with three terms, and 3.2e-7 with four.
func (f *Fade[F]) Approach(a, timeConstant float64) error {
	switch {
	case !f.CanHold(a):
		return f.refusal(a)
	case !isTimeConstant(timeConstant):
		return errTimeConstant
	case f.isApproaching(a, timeConstant):
		return nil
	}
	c := newApproach(f.Now(), a, timeConstant)
	// In three time constants the distance falls by more than 2⁴, so the pieces can double.
	c.zoneLen = ceiling(3 * timeConstant)
	f.startCurve(c, arc{centre: a, fineShare: 1.0 / 8})
	return nil
}
