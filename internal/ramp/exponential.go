package ramp

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// Beyond maxCurveTurns a float64 holds the phase too coarsely for the bound.
const maxCurveTurns = 1 << 24

// An exponential is all that fitting a chirp needs to know of a curve of the frequency.
type exponential struct {
	// The frequency is a steady step, plus a geometric ramp of speeds, in turns per sample.
	baseStep uint64
	speeds   formula
	// maxMiss is how far a piece may be off, in radians.
	maxMiss float64
	// gait is that of the whole pieces in the present zone.
	gait gait
}

// startCurve needs the course, lastStep, baseStep and maxMiss to be set. The speeds add up to that
// many turns.
func (s *Sweep) startCurve(speeds formula, turns float64) {
	s.speeds, s.total = speeds, s.phaseAt(s.length, turns)
	s.enterChirp()
}

// halfScale returns the samples in which a geometric ramp changes by √e. No chirp is longer.
func (f formula) halfScale() int64 { return max(1, int64(min(0.5/math.Abs(f.pace), maxLen))) }

// choose picks by the number of terms.
func (s *Sweep) choose(forThree, forFour float64) float64 {
	if s.quality.Fine {
		return forFour
	}
	return forThree
}

// turnsAt returns the integral of geometric speeds up to sample j, given the speed there.
func (f formula) turnsAt(j int64, speed float64) float64 {
	if x := float64(f.pace * float64(j)); math.Abs(x) <= elementary.MaxMeanExp {
		return float64(f.from * float64(j) * elementary.MeanExp(x))
	}
	return (speed - f.from) / f.pace
}

// phaseAt returns how far the phase has moved at sample j, given turnsAt there.
func (s *Sweep) phaseAt(j int64, turns float64) uint64 {
	return s.baseStep*uint64(j) + stage.TurnsToPhase(turns)
}

// turnsAtEach is turnsAt at the starts of the pieces from until on. It gives the speeds there too,
// unless the pieces have one sample.
func (s *Sweep) turnsAtEach(turns, speeds []float64) {
	first, stride, growth, firstSpeed := float64(s.until), float64(s.pieceLen), s.speeds.pace, s.speeds.from
	early := 0
	for j := first; early < len(turns); early, j = early+1, j+stride {
		if turns[early] = growth * j; math.Abs(turns[early]) > elementary.MaxMeanExp {
			break
		}
	}
	s.quality.Batch.MeanExp(turns[:early])
	for i, j := 0, first; i < early; i, j = i+1, j+stride {
		turns[i] *= firstSpeed * j
	}

	needless := 0
	if s.pieceLen == 1 {
		needless = early
	}
	for i, j := needless, first+float64(needless); i < len(speeds); i, j = i+1, j+stride {
		speeds[i] = j
	}
	s.speeds.geometricAtEach(s.quality.Batch, speeds[needless:])
	for i := early; i < len(turns); i++ {
		turns[i] = (speeds[i] - firstSpeed) / growth
	}
}

func (s *Sweep) curveMiss() uint64 {
	if !s.Running() {
		return 0
	}
	return s.moved() - s.phaseAt(s.At, s.speeds.turnsAt(s.At, s.speeds.geometricAt(s.At)))
}

// planZone sets the length of the pieces in the zone that starts at until. One of n samples errs
// by 2π·speed·growth²·n³/124 radians.
func (s *Sweep) planZone() {
	growth, fastest := s.speeds.pace, s.until
	if growth > 0 {
		fastest = s.zoneEnd
	}
	missOnGrid := math.Abs(s.speeds.geometricAt(fastest)) * growth * growth * (2 * math.Pi * GridLen * GridLen * GridLen / 124)
	longest := s.speeds.halfScale()
	if s.pieceLen = min(s.chirpLen(missOnGrid), longest); s.pieceLen > 1 {
		s.gait = s.newGait(s.pieceLen)
		return
	}
	// Zones make no difference to pieces of one sample, so take in the next ones that have those.
	if growth > 0 || longest == 1 {
		s.zoneEnd = s.length
	} else if s.zoneEnd < s.length {
		untilTwo := (elementary.LogRatio(missOnGrid, s.maxMiss*(GridLen*GridLen*GridLen/8)) - hair) / -growth
		s.zoneEnd = min(s.zoneEnd+int64(min(untilTwo, maxLen))/s.zoneLen*s.zoneLen, s.length)
	}
}

// hair is far more than the rounding in the length of a piece.
const hair = 1e-9

// chirpLen returns the longest piece that keeps maxMiss, given the miss of one of GridLen.
func (s *Sweep) chirpLen(missOnGrid float64) int64 {
	if missOnGrid <= s.maxMiss {
		return GridLen
	}
	// Short lengths need no cube root, unless they are so near to a tie that its rounding decides.
	const short = 20
	room := s.maxMiss * (GridLen * GridLen * GridLen)
	for n := 2.0; short*short*short*missOnGrid > room; n++ {
		if miss := n * n * n * missOnGrid; miss > room*(1+hair) {
			return int64(n) - 1
		} else if miss > room*(1-hair) {
			break
		}
	}
	return pieceLenWithin(elementary.TimesExp(GridLen, elementary.LogRatio(s.maxMiss, missOnGrid)/3))
}

// enterChirp finds the chirp that meets the true phase at the start, the middle and the end of
// the next sample's piece.
func (s *Sweep) enterChirp() {
	if s.enterZone() {
		s.planZone()
	}
	s.enterPiece()
	speed := s.speeds.geometricAt(s.start)
	s.Piece.moved, s.Piece.Step, s.Piece.Acceleration = s.phaseAt(s.start, s.speeds.turnsAt(s.start, speed)), 0, 0
	// A piece of one sample never takes its step.
	if samples := s.until - s.start; samples > 1 {
		g := s.gait
		if samples != s.pieceLen {
			g = s.newGait(samples)
		}
		step, rise := g.at(speed)
		s.Piece.Step, s.Piece.Acceleration = s.baseStep+stage.TurnsToPhase(step), stage.TurnsToPhase(rise)
	}
}

// A gait fits the chirps of one length to an exponential.
type gait struct{ growth, half, mean float64 }

func (s *Sweep) newGait(samples int64) gait {
	half := float64(float64(samples) / 2)
	return gait{s.speeds.pace, half, elementary.MeanExp(float64(s.speeds.pace * half))}
}

// at returns the first step and the acceleration, in turns, of a chirp that starts at that speed.
func (g gait) at(speed float64) (step, rise float64) {
	firstHalf := float64(speed * g.mean)
	rise = float64(firstHalf * g.mean * g.growth)
	return elementary.Line(firstHalf, rise, (1-g.half)/2), rise
}
