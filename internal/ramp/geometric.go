package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// A geometric ramp of n samples has from·(to/from)^(j/n) at sample j. n may be from 0 to 2³².
// Unless it is 0, the ends must have the same sign, and neither may be zero.

var (
	errLevelZero  = errors.New("cheapsine: amplitude at an end of the ramp in level is zero")
	errLevelSigns = errors.New("cheapsine: amplitude at the ends of the ramp in level differs in sign")
	errPitchZero  = errors.New("cheapsine: frequency at an end of the glide in pitch is zero")
	errPitchSigns = errors.New("cheapsine: frequency at the ends of the glide in pitch differs in sign")
	errPitchTurns = errors.New("cheapsine: samples is too large: the glide in pitch has more than 2^24 cycles")
)

// geometricAt returns the value at sample j on the way between first and last. It counts
// from the larger, so that the rounding of a long exponent falls on small values.
func (c *course) geometricAt(j int64, first, last float64) float64 {
	if c.growth > 0 && j > 0 {
		return elementary.TimesExp(last, float64(c.growth*float64(j-c.length)))
	}
	return elementary.TimesExp(first, float64(c.growth*float64(j)))
}

func (c *course) geometricAtEach(b elementary.Batch, values []float64, first, last float64) {
	// Where the exponential or the result is nearly subnormal, only TimesExp rounds alike.
	if math.Abs(c.growth)*float64(c.length) > -elementary.MinExp || math.Abs(first) < 0x1p-990 || math.Abs(last) < 0x1p-990 {
		for i, j := range values {
			values[i] = c.geometricAt(int64(j), first, last)
		}
		return
	}
	larger, at, growth := first, 0.0, c.growth
	if growth > 0 {
		larger, at = last, float64(c.length)
	}
	for i, j := range values {
		values[i] = growth * (j - at)
	}
	b.Exp(values)
	for i := range values {
		values[i] *= larger
	}
}

func newGeometric(from, to float64, samples int64) course {
	return course{from: from, to: to, length: samples, shape: geometric, curve: curve{growth: elementary.LogRatio(to, from) / float64(samples)}}
}

// Geometric starts a fade that is even in decibels. It is an approach to zero, played forwards
// or backwards, and has the same pieces and the same error. None is off by 0.2 % of itself.
func (f *Fade) Geometric(a float64, samples int64) error {
	from := f.Now()
	switch {
	case !f.CanHold(a) || uint64(samples) > maxLen:
		return f.refusal(a)
	case samples == 0:
		return f.Set(a)
	case from == 0 || a == 0:
		return errLevelZero
	case from < 0 != (a < 0):
		return errLevelSigns
	}
	c := newGeometric(from, a, samples)
	c.scale = 1 / math.Abs(c.growth)
	f.startExponential(c, 0)
	return nil
}

// Geometric starts a glide in pitch, of at most 2²⁴ cycles. A piece errs by up to 6e-6 radians
// with three terms, and 2.5e-7 with four.
func (s *Sweep) Geometric(r *stage.Rate, hz float64, samples int64) (miss uint64, err error) {
	if samples == 0 {
		return s.Set(r, hz)
	}
	from := s.Now()
	switch {
	case !canSweep(r, from, hz, samples):
		return 0, sweepRefusal(hz, samples)
	case from == 0 || hz == 0:
		return 0, errPitchZero
	case from < 0 != (hz < 0):
		return 0, errPitchSigns
	}
	next := Sweep{
		course: newGeometric(from, hz, samples), lastStep: r.Step(hz),
		exponential: exponential{firstSpeed: from / r.Hz, lastSpeed: hz / r.Hz, maxMiss: s.choose(6e-6, 2.5e-7)},
	}
	next.zoneLen = next.halfScale()
	turns := next.turnsAt(samples, next.lastSpeed)
	if math.Abs(turns) > maxCurveTurns {
		return 0, errPitchTurns
	}
	return s.startCurve(&next, turns), nil
}
