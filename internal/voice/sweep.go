package voice

import (
	"math"
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// A sweep is a ramp of the frequency. After j samples a straight one has moved the
// phase by firstStep·j + bow·j²/2^64.
type sweep struct {
	ramp
	// These are the steps of a steady tone at each end.
	firstStep, lastStep uint64
	bow                 int128
	// A geometric sweep works from the turns per sample at each end.
	firstSpeed, lastSpeed float64
	// total is how far the whole sweep moves the phase.
	total uint64
	// startMoved is how far it has moved it at the start of this piece, and startStep is
	// the step there.
	startMoved, startStep uint64
}

// maxSweepTurns bounds the turns per sample at each end of a sweep, so that a
// float64 quotient can count the whole ones.
const maxSweepTurns = 1 << 30

// RampFrequency starts a sweep from the present frequency.
func (v *Voice[F]) RampFrequency(hz float64, samples int64) error {
	v.MustBeMade()
	if samples == 0 {
		return v.SetFrequency(hz)
	}
	from := v.sweep.now()
	if err := v.rate.checkSweep(from, hz, samples); err != nil {
		return err
	}
	first, last, n := v.steadyStep(), v.rate.step(hz), uint64(samples)
	change := stepChange(last-first, hz, from, v.rate.hz)
	s := &v.sweep
	v.phase -= s.miss(v.acceleration)
	s.from, s.to, s.at, s.length, s.shape = from, hz, 0, samples, straight
	s.firstStep, s.lastStep, s.total = first, last, first*n+change.times(n).half().low
	bow := bowOf(change, n)
	s.start, s.until = 0, min(samples, gridLen)
	s.bow, s.startMoved, s.startStep = bow, 0, first+bow.high
	v.step, v.acceleration = s.startStep, bow.twice().high
	v.plan()
	return nil
}

func (r *rate) checkSweep(from, to float64, samples int64) error {
	switch highest := r.hz * maxSweepTurns; {
	case !stage.IsFinite(to):
		return errFrequency
	case uint64(samples) > maxRampLen:
		return errSamples
	case math.Abs(to) > highest || math.Abs(from) > highest:
		return errSweepRange
	}
	return nil
}

// stepChange returns the signed difference of two steps, with its whole turns in
// high. It is given the rest exactly, and the frequencies to find those turns.
func stepChange(exact uint64, to, from, sampleRate float64) int128 {
	if math.Abs(to-from) < sampleRate/4 {
		return int128{uint64(int64(exact) >> 63), exact}
	}
	// The rough change is within 2^-20 of the exact one, so the difference is as near
	// to a whole number.
	rough := float64(to/sampleRate) - float64(from/sampleRate)
	return int128{uint64(int64(math.Round(rough - float64(float64(int64(exact>>11))*0x1p-53)))), exact}
}

// bowOf divides a change of step by twice the samples, to 64 more places.
func bowOf(change int128, samples uint64) int128 {
	sign := uint64(int64(change.high) >> 63)
	size, divisor := change.withSign(sign), 2*samples
	if size.high >= divisor {
		size.high %= divisor
	}
	high, remainder := bits.Div64(size.high, size.low, divisor)
	// Only a later piece needs more than the first of the low bits.
	low := (samples - 1 - remainder) & (1 << 63)
	if samples > gridLen {
		low, _ = bits.Div64(remainder, 0, divisor)
	}
	return int128{high, low}.withSign(sign)
}

func (v *Voice[F]) holdFrequency(hz float64, step uint64) {
	v.sweep.rest(hz)
	v.step, v.acceleration = step, 0
}

// steadyStep returns the step of a steady tone at the present frequency.
func (v *Voice[F]) steadyStep() uint64 {
	if v.sweep.running() {
		return v.rate.step(v.sweep.now())
	}
	return v.step
}

// seekSweep moves up to that many samples along the sweep, and returns how many.
func (v *Voice[F]) seekSweep(samples int64) int64 {
	s := &v.sweep
	if !s.running() {
		s.at = 0
		return 0
	}
	samples = min(samples, s.length-s.at)
	if s.at > 0 {
		before, _ := s.locate(v.acceleration)
		v.phase -= before
	}
	if s.at += samples; s.running() {
		switch {
		case s.at < s.until:
		case s.shape == geometric:
			v.acceleration = s.enterGeometricPiece(v.constants.Short)
		default:
			s.enterStraightPiece()
		}
		after, step := s.locate(v.acceleration)
		v.phase, v.step = v.phase+after, step
	} else {
		v.phase += s.total
		v.holdFrequency(s.to, s.lastStep)
	}
	return samples
}

func (s *sweep) enterStraightPiece() {
	s.enterGrid(gridLen)
	j := uint64(s.start)
	halfRise := s.bow.times(j)
	s.startMoved, s.startStep = s.firstStep*j+halfRise.times(j).high, s.firstStep+halfRise.twice().plus(s.bow).high
}

// locate returns how far the sweep has moved the phase, and its next step, as
// the kernels count them from the start of the piece.
func (s *sweep) locate(acceleration uint64) (moved, step uint64) {
	moved, step = accelerate(s.startStep, acceleration, uint64(s.at-s.start))
	return s.startMoved + moved, step
}
