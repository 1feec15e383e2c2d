package voice

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// This file is the geometric sweep, which the kernels follow as straight ones.

// Beyond maxPitchTurns a float64 holds the phase too coarsely for the bound.
const maxPitchTurns = 1 << 24

var (
	errPitchZero  = errors.New("cheapsine: frequency at an end of the glide in pitch is zero")
	errPitchSigns = errors.New("cheapsine: frequency at the ends of the glide in pitch differs in sign")
	errPitchTurns = errors.New("cheapsine: samples is too large: the glide in pitch has more than 2^24 cycles")
)

// RampPitch starts a geometric sweep from the present frequency.
func (v *Voice[F]) RampPitch(hz float64, samples int64) error {
	v.MustBeMade()
	if samples == 0 {
		return v.SetFrequency(hz)
	}
	miss := v.sweep.miss(v.acceleration)
	if err := v.sweep.startGeometric(&v.rate, hz, samples); err != nil {
		return err
	}
	v.phase -= miss
	v.restartGeometric()
	return nil
}

// startGeometric replaces the sweep, unless it fails.
func (s *sweep) startGeometric(r *rate, hz float64, samples int64) error {
	from := s.now()
	switch err := r.checkSweep(from, hz, samples); {
	case err != nil:
		return err
	case from == 0 || hz == 0:
		return errPitchZero
	case from < 0 != (hz < 0):
		return errPitchSigns
	}
	next := sweep{
		ramp:     ramp{from: from, to: hz, length: samples, shape: geometric},
		lastStep: r.step(hz), firstSpeed: from / r.hz, lastSpeed: hz / r.hz,
	}
	next.growth = logRatio(hz, from) / float64(samples)
	turns := next.turnsAt(samples, next.lastSpeed)
	if math.Abs(turns) > maxPitchTurns {
		return errPitchTurns
	}
	// Within a zone the frequency changes by at most √e.
	next.total, next.zoneLen = stage.ToPhase(turns, true), max(1, int64(min(0.5/math.Abs(next.growth), maxRampLen)))
	*s = next
	return nil
}

// restartGeometric starts a piece at the next sample, where the phase is taken as true.
func (v *Voice[F]) restartGeometric() {
	s := &v.sweep
	s.until = s.at
	v.acceleration = s.enterGeometricPiece(v.constants.Short)
	v.step = s.startStep
	v.plan()
}

// miss returns the error of the present piece's phase, if the sweep is geometric. Whatever
// cuts such a sweep short must take that off, or those errors would add up.
func (s *sweep) miss(acceleration uint64) uint64 {
	if s.shape != geometric {
		return 0
	}
	return s.geometricMiss(acceleration)
}

func (s *sweep) geometricMiss(acceleration uint64) uint64 {
	if !s.running() {
		return 0
	}
	moved, _ := s.locate(acceleration)
	return moved - stage.ToPhase(s.turnsAt(s.at, s.speedAt(s.at)), true)
}

// geometricAt returns the value at sample j on the way between first and last. It counts
// from the larger, so that the rounding of a long exponent falls on small values.
func (r *ramp) geometricAt(j int64, first, last float64) float64 {
	if r.growth > 0 && j > 0 {
		return timesExp(last, float64(r.growth*float64(j-r.length)))
	}
	return timesExp(first, float64(r.growth*float64(j)))
}

func (s *sweep) speedAt(j int64) float64 { return s.geometricAt(j, s.firstSpeed, s.lastSpeed) }

// turnsAt returns the integral of the speed up to sample j, given the speed there.
func (s *sweep) turnsAt(j int64, speed float64) float64 {
	if x := float64(s.growth * float64(j)); math.Abs(x) <= maxMeanExp {
		return float64(s.firstSpeed * float64(j) * meanExp(x))
	}
	return (speed - s.firstSpeed) / s.growth
}

// geometricLen returns the length of the pieces in the zone that starts at until. One of n
// samples errs by 2π·speed·growth²·n³/124 radians.
func (s *sweep) geometricLen(threeTerms bool) int64 {
	radians := 2.5e-7
	if threeTerms {
		radians = 6e-6
	}
	fastest := s.until
	if s.growth > 0 {
		fastest = s.zoneEnd
	}
	missOnGrid := math.Abs(s.speedAt(fastest)) * s.growth * s.growth * (2 * math.Pi * gridLen * gridLen * gridLen / 124)
	if missOnGrid <= radians {
		return gridLen
	}
	return pieceLenWithin(timesExp(gridLen, logRatio(radians, missOnGrid)/3))
}

// enterGeometricPiece finds the straight sweep that meets the true phase at the start, the
// middle and the end of the next sample's piece.
func (s *sweep) enterGeometricPiece(threeTerms bool) (acceleration uint64) {
	if s.enterZone() {
		s.pieceLen = s.geometricLen(threeTerms)
	}
	s.enterPiece()
	speed, half := s.speedAt(s.start), float64(float64(s.until-s.start)/2)
	// A growth too large for meanExp has pieces of one sample, which never take their step.
	mean := meanExp(float64(s.growth * half))
	firstHalf := float64(speed * mean)
	rise := float64(firstHalf * mean * s.growth)
	s.startMoved, s.startStep = stage.ToPhase(s.turnsAt(s.start, speed), true), stage.ToPhase(line(firstHalf, rise, (1-half)/2), true)
	return stage.ToPhase(rise, true)
}
