package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// An approach with the time constant τ has to + (from − to)·e^(−j/τ) at sample j, and ends after
// ⌈17τ⌉ samples, when what is left is below a float32's rounding. τ may be from 0 to 2²⁷. The target
// and time constant that are running change nothing.
const (
	approachScales  = 17
	maxTimeConstant = 1 << 27
)

var (
	errTimeConstant  = errors.New("cheapsine: timeConstant is not between 0 and 2^27")
	errApproachTurns = errors.New("cheapsine: timeConstant is too large: the approach gains or loses more than 2^24 cycles")
)

// The pace of an approach is its time constant.
var approach = shape{
	at: func(f formula, j int64) float64 {
		return between(f.to, f.from, elementary.TimesExp(1, -float64(j)/f.pace))
	},
	atEach: func(f formula, b elementary.Batch, pieces stretch) (all batch) {
		values := pieces.ends(&all)
		for i, j := range values {
			values[i] = -j / f.pace
		}
		b.Exp(values)
		betweenEach(f.to, f.from, values)
		return all
	},
}

func isTimeConstant(x float64) bool { return 0 <= x && x <= maxTimeConstant }

func (c *course) isApproaching(to, timeConstant float64) bool {
	return c.Running() && c.shape == &approach && c.to == to && c.pace == timeConstant
}

func newApproach(from, to, timeConstant float64) formula {
	return formula{from, to, ceiling(approachScales * timeConstant), timeConstant}
}

// Approach starts an approach of the amplitude. A piece of h time constants errs by h⁴/1536 of
// the distance left: at most 5.1e-6 of the larger end with three terms, and 3.2e-7 with four.
func (f *Fade) Approach(a, timeConstant float64) error {
	switch {
	case !f.CanHold(a):
		return f.refusal(a)
	case !isTimeConstant(timeConstant):
		return errTimeConstant
	case f.isApproaching(a, timeConstant):
		return nil
	}
	f.startExponential(newApproach(f.Now(), a, timeConstant), &approach, a, timeConstant, shrinking)
	return nil
}

// startExponential starts a curve whose distance from the centre changes by e in each scale.
func (f *Fade) startExponential(c formula, s *shape, centre, scale float64, t trend) {
	// In three scales the distance changes by more than 2⁴, so the pieces can double.
	f.startCurve(c, s, ceiling(min(3*scale, maxLen)), arc{centre, scale, 1.0 / 8, t})
}

// Approach starts an approach of the frequency: a steady tone at the target, plus an exponential
// of at most 2²⁴ cycles. A piece errs by up to 1e-5 radians with three terms, and 5e-7 with four.
func (s *Sweep) Approach(r *stage.Rate, hz, timeConstant float64) (miss uint64, err error) {
	if timeConstant == 0 {
		return s.Set(r, hz)
	}
	if s.isApproaching(hz, timeConstant) {
		return 0, nil
	}
	from := s.Now()
	speed := (from - hz) / r.Hz
	if !stage.IsFinite(speed) {
		speed = from/r.Hz - hz/r.Hz
	}
	switch {
	case !canSweep(r, from, hz, 0):
		return 0, sweepRefusal(hz, 0)
	case !isTimeConstant(timeConstant):
		return 0, errTimeConstant
	case math.Abs(speed)*timeConstant > maxCurveTurns:
		return 0, errApproachTurns
	case from == hz:
		return s.Set(r, hz)
	}
	// A shorter zone would cost more to enter than its longer pieces save.
	const minZoneLen = 128
	miss = s.Miss()
	c, step := newApproach(from, hz, timeConstant), r.Step(hz)
	speeds := formula{from: speed, length: c.length, pace: -1 / max(timeConstant, 0x1p-100)}
	speeds.to = speeds.geometricAt(c.length)
	s.begin(c, &approach, max(speeds.halfScale(), minZoneLen))
	s.lastStep, s.baseStep, s.maxMiss = step, step, s.choose(1e-5, 5e-7)
	s.startCurve(speeds, speeds.turnsAt(c.length, speeds.to))
	return miss, nil
}
