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
	errLevelZero  = errors.New("cheapsine: amplitude at an end of the ramp in level is zero; use EaseAmplitude or RampAmplitude to fade from or to zero")
	errLevelSigns = errors.New("cheapsine: amplitude at the ends of the ramp in level differs in sign")
	errPitchZero  = errors.New("cheapsine: frequency at an end of the glide in pitch is zero; use RampFrequency to sweep from or to zero")
	errPitchSigns = errors.New("cheapsine: frequency at the ends of the glide in pitch differs in sign")
	errPitchTurns = errors.New("cheapsine: samples is too large: the glide in pitch has more than 2^24 cycles")
)

// The pace of a geometric ramp is the logarithm of its ratio from one sample to the next.
var geometric = shape{
	at: formula.geometricAt,
	atEach: func(f formula, b elementary.Batch, pieces stretch) (all batch) {
		f.geometricAtEach(b, pieces.ends(&all))
		return all
	},
}

// geometricAt counts from the larger end, so that the rounding of a long exponent falls on small values.
func (f formula) geometricAt(j int64) float64 {
	if f.pace > 0 && j > 0 {
		return elementary.TimesExp(f.to, float64(f.pace*float64(j-f.length)))
	}
	return elementary.TimesExp(f.from, float64(f.pace*float64(j)))
}

// geometricAtEach replaces indexes beyond the first by their values.
func (f formula) geometricAtEach(b elementary.Batch, values []float64) {
	// Where the exponential or the result is nearly subnormal, only TimesExp rounds alike.
	if math.Abs(f.pace)*float64(f.length) > -elementary.MinExp || math.Abs(f.from) < 0x1p-990 || math.Abs(f.to) < 0x1p-990 {
		for i, j := range values {
			values[i] = f.geometricAt(int64(j))
		}
		return
	}
	larger, at := f.from, 0.0
	if f.pace > 0 {
		larger, at = f.to, float64(f.length)
	}
	for i, j := range values {
		values[i] = f.pace * (j - at)
	}
	b.Exp(values)
	for i := range values {
		values[i] *= larger
	}
}

func newGeometric(from, to float64, samples int64) formula {
	return formula{from, to, samples, elementary.LogRatio(to, from) / float64(samples)}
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
	c, t := newGeometric(from, a, samples), shrinking
	if c.pace > 0 {
		t = growing
	}
	f.startExponential(c, &geometric, 0, 1/math.Abs(c.pace), t)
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
	c := newGeometric(from, hz, samples)
	speeds := formula{from / r.Hz, hz / r.Hz, samples, c.pace}
	turns := speeds.turnsAt(samples, speeds.to)
	if math.Abs(turns) > maxCurveTurns {
		return 0, errPitchTurns
	}
	miss = s.Miss()
	s.begin(c, &geometric, speeds.halfScale())
	s.lastStep, s.baseStep, s.maxMiss = r.Step(hz), 0, s.choose(6e-6, 2.5e-7)
	s.startCurve(speeds, turns)
	return miss, nil
}
