package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// maxSweepTurns bounds the turns per sample at each end of a sweep, so that a
// float64 quotient can count the whole ones.
const maxSweepTurns = 1 << 30

var (
	errFrequency  = errors.New("cheapsine: frequency is not finite")
	errSweepRange = errors.New("cheapsine: frequency at an end of the sweep is beyond 2^30 times the sample rate")
)

// A Sweep is the frequency, and its ramp if it has one.
//
// A method that cuts a ramp short returns its Miss, which the player must take off the phase, or
// those errors would add up.
//
// Roundings do add up. In units of 2⁻⁵³ of a turn, they come to no more than this for each sample:
//   - 13 for a curve whose ends are within half the sample rate. Its phase is a float64, with up to 25
//     roundings of its faster end. Most arise in turnsAt, whose difference magnifies those of the speeds.
//   - 2 for a straight sweep that is cut short: the acceleration is off by up to 2⁻⁶⁴, for up to GridLen samples.
//   - 2 more for an FM offset, from the reciprocal of the sample rate and the product.
//
// The sum is about 1e-14 radians. A limit per cycle would not hold, since a sweep that is cut short
// may have played hardly any.
type Sweep struct {
	course
	Piece   Chirp
	quality Quality
	// lastStep is the step of a steady tone at the target.
	lastStep uint64
	// total is how far the whole ramp moves the phase.
	total uint64
	parabola
	exponential
}

// Init leaves a zero Sweep at a frequency of 0.
func (s *Sweep) Init(q Quality) { s.quality = q }

// A Chirp is a piece of a Sweep. Each sample adds the step to the phase, and then Acceleration to
// the step.
type Chirp struct {
	// moved is how far the ramp has moved the phase before the piece, and Step is its first.
	moved, Step, Acceleration uint64
}

// Accelerate returns how far the phase moves in n samples, and the step after them.
func Accelerate(step, acceleration, n uint64) (moved, next uint64) {
	return n*step + n*(n-1)/2*acceleration, step + n*acceleration
}

// Step returns the step after the next sample.
func (s *Sweep) Step() uint64 { return s.Piece.Step + uint64(s.Into())*s.Piece.Acceleration }

// moved returns how far a running sweep has moved the phase, as a player counts.
func (s *Sweep) moved() uint64 {
	moved, _ := Accelerate(s.Piece.Step, s.Piece.Acceleration, uint64(s.Into()))
	return s.Piece.moved + moved
}

// SteadyStep returns the step of a steady tone at the present frequency.
func (s *Sweep) SteadyStep(r *stage.Rate) uint64 {
	if s.Running() {
		return s.stepNow(r)
	}
	return s.lastStep
}

//go:noinline
func (s *Sweep) stepNow(r *stage.Rate) uint64 { return r.Step(s.valueAt(s.At)) }

// Set ends any ramp at that frequency.
func (s *Sweep) Set(r *stage.Rate, hz float64) (miss uint64, err error) {
	if !stage.IsFinite(hz) {
		return 0, errFrequency
	}
	miss = s.Miss()
	s.hold(hz, r.Step(hz))
	return miss, nil
}

// SetAtRest is Set for a sweep that is not running, and a finite frequency with its step.
func (s *Sweep) SetAtRest(hz float64, step uint64) { s.to, s.lastStep, s.Piece.Step = hz, step, step }

func (s *Sweep) hold(hz float64, step uint64) {
	s.rest(hz)
	s.lastStep, s.Piece.Step, s.Piece.Acceleration = step, step, 0
}

// canSweep reports whether a ramp of any shape may have those ends and that many samples.
func canSweep(r *stage.Rate, from, to float64, samples int64) bool {
	highest := r.Hz * maxSweepTurns
	return stage.IsFinite(to) && math.Abs(to) <= highest && math.Abs(from) <= highest && uint64(samples) <= maxLen
}

// sweepRefusal says why canSweep failed.
func sweepRefusal(to float64, samples int64) error {
	switch {
	case !stage.IsFinite(to):
		return errFrequency
	case uint64(samples) > maxLen:
		return errSamples
	}
	return errSweepRange
}

// Skip moves a running sweep forwards by any number of samples, and returns how far that moves
// the phase.
func (s *Sweep) Skip(samples int64) (moved uint64) {
	var before uint64
	if s.At > 0 {
		before = s.moved()
	}
	if steady := samples - s.Left(); steady >= 0 {
		s.hold(s.to, s.lastStep)
		return s.total + uint64(steady)*s.lastStep - before
	}
	switch s.At += samples; {
	case s.At < s.until:
	case s.shape == nil:
		s.enterStraight()
	default:
		s.enterChirp()
	}
	return s.moved() - before
}

// Miss returns the error of the next sample's phase, which only a curve has.
func (s *Sweep) Miss() uint64 {
	if s.shape == nil {
		return 0
	}
	return s.curveMiss()
}

// Restart makes a running curve start a piece at the next sample, where there is then no Miss.
// It reports whether there is such a curve.
func (s *Sweep) Restart() bool {
	if s.shape == nil || !s.Running() {
		return false
	}
	s.until = s.At
	s.enterChirp()
	return true
}
