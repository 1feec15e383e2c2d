package ramp

import (
	"math"
	"math/bits"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// A straight ramp of n samples has from + (to − from)·j/n at sample j. Its pieces are exact, and
// GridLen long. n may be from 0 to 2³².

func (c *course) straightAt(j int64) float64 {
	return between(c.from, c.to, float64(j)/float64(c.length))
}

// enterGrid finds the next sample's piece, where all have that length, a power of two.
func (c *course) enterGrid(pieceLen int64) {
	c.start = c.At &^ (pieceLen - 1)
	c.until = min(c.start+pieceLen, c.length)
}

// Straight starts a straight fade.
func (f *Fade) Straight(a float64, samples int64) error {
	if !f.CanHold(a) || uint64(samples) > maxLen {
		return f.refusal(a)
	}
	if samples == 0 {
		f.hold(a)
		return nil
	}
	from := f.Now()
	f.from, f.to, f.At, f.length, f.shape = from, a, 0, samples, nil
	f.start, f.until, f.Piece.Gain, f.Piece.Rise = 0, 1, from, 0
	if f.Piece.Curved {
		f.Piece.straighten()
	}
	if f.steep = math.Abs(a-from) > f.largest/GridLen; !f.steep {
		f.until, f.Piece.Rise = min(samples, GridLen), (a-from)*(GridLen/float64(samples))
	}
	return nil
}

func (f *Fade) enterStraight() {
	if f.steep {
		f.enterGrid(1)
	} else {
		f.enterGrid(GridLen)
	}
	f.Piece.Gain = f.straightAt(f.start)
}

// A parabola is the phase under a straight sweep: after j samples it has moved by
// firstStep·j + bow·j²/2^64.
type parabola struct {
	firstStep uint64
	bow       int128
}

// Straight starts a straight sweep.
func (s *Sweep) Straight(r *stage.Rate, hz float64, samples int64) (miss uint64, err error) {
	if samples == 0 {
		return s.Set(r, hz)
	}
	from := s.Now()
	if !canSweep(r, from, hz, samples) {
		return 0, sweepRefusal(hz, samples)
	}
	first, last, n := s.SteadyStep(r), r.Step(hz), uint64(samples)
	change := int128{uint64(int64(last-first) >> 63), last - first}
	if !(math.Abs(hz-from) < r.Hz/4) {
		change.high = wholeTurns(change.low, hz, from, r.Hz)
	}
	miss = s.Miss()
	s.from, s.to, s.At, s.length, s.shape = from, hz, 0, samples, nil
	s.firstStep, s.lastStep, s.total = first, last, first*n+change.times(n).half().low
	bow := bowOf(change, n)
	s.start, s.until, s.bow = 0, min(samples, GridLen), bow
	s.Piece.moved, s.Piece.Step, s.Piece.Acceleration = 0, first+bow.high, bow.twice().high
	return miss, nil
}

func (s *Sweep) enterStraight() {
	s.enterGrid(GridLen)
	j := uint64(s.start)
	halfRise := s.bow.times(j)
	s.Piece.moved, s.Piece.Step = s.firstStep*j+halfRise.times(j).high, s.firstStep+halfRise.twice().plus(s.bow).high
}

// wholeTurns returns the whole part of the difference of two steps. It is given the rest
// exactly, and the frequencies to find those turns.
func wholeTurns(exact uint64, to, from, sampleRate float64) uint64 {
	// The rough change is within 2^-20 of the exact one, so the difference is as near
	// to a whole number.
	rough := float64(to/sampleRate) - float64(from/sampleRate)
	return uint64(int64(math.Round(rough - float64(float64(int64(exact>>11))*0x1p-53))))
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
	if samples > GridLen {
		low, _ = bits.Div64(remainder, 0, divisor)
	}
	return int128{high, low}.withSign(sign)
}
