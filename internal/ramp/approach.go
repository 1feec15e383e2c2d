package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// An approach with the time constant τ has to + (from − to)·e^(−j/τ) at sample j, and ends after
// 17τ, when what is left is below a float32's rounding. τ may be from 0 to 2²⁷. The target and
// time constant that are running change nothing.
const (
	approachScales  = 17
	maxTimeConstant = 1 << 27
)

var (
	errTimeConstant  = errors.New("cheapsine: timeConstant is not between 0 and 2^27")
	errApproachTurns = errors.New("cheapsine: timeConstant is too large: the approach gains or loses more than 2^24 cycles")
)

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
func (f *Fade) Approach(a, timeConstant float64) error {
	switch {
	case !f.CanHold(a):
		return f.refusal(a)
	case !isTimeConstant(timeConstant):
		return errTimeConstant
	case f.isApproaching(a, timeConstant):
		return nil
	}
	f.startExponential(newApproach(f.Now(), a, timeConstant), a)
	return nil
}

// startExponential starts a curve whose distance from the centre changes by e in each scale.
func (f *Fade) startExponential(c course, centre float64) {
	// In three scales the distance changes by more than 2⁴, so the pieces can double.
	c.zoneLen = ceiling(min(3*c.scale, maxLen))
	f.startCurve(c, arc{centre: centre, fineShare: 1.0 / 8, swelling: c.growth > 0})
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
	step := r.Step(hz)
	next := Sweep{
		course: newApproach(from, hz, timeConstant), lastStep: step,
		exponential: exponential{baseStep: step, firstSpeed: speed, maxMiss: s.choose(1e-5, 5e-7)},
	}
	// A shorter zone would cost more to enter than its longer pieces save.
	const minZoneLen = 128
	next.growth = -1 / max(timeConstant, 0x1p-100)
	next.zoneLen = max(next.halfScale(), minZoneLen)
	next.lastSpeed = next.speedAt(next.length)
	return s.startCurve(&next, next.turnsAt(next.length, next.lastSpeed)), nil
}
