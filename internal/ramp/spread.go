package ramp

import "github.com/cheapsine/cheapsine/internal/stage"

// Where pieces are very short, handing them over one by one costs more than their samples. A
// player can then have many spread out into a table, with a value for each sample.

// Choppy returns how many samples are left in a curve whose pieces are at most that long now, and
// in which three or more of them are left. Otherwise it returns 0.
func (c *course) Choppy(pieceLen int64) int64 {
	if left := c.Left(); c.shape != nil && c.pieceLen <= pieceLen && left >= 3*c.pieceLen {
		return left
	}
	return 0
}

// SpreadFade writes the amplitudes of the next samples, and moves past them.
func SpreadFade[F stage.Float](f *Fade, gains []F) {
	for len(gains) > 0 && f.Running() {
		n := min(len(gains), f.Room())
		spreadCubic(gains[:n], F(f.Into())*(1.0/GridLen), F(f.Piece.Gain), F(f.Piece.Rise), F(f.Piece.Bend), F(f.Piece.Twist))
		if f.Piece.Curved && n == f.Room() && f.taken < f.known {
			n += spreadKnown(f, gains[n:])
		}
		if gains = gains[n:]; int64(n) < f.Left() {
			f.Skip(int64(n))
		} else {
			f.Finish()
		}
	}
	if len(gains) > 0 {
		gains[0] = F(f.Piece.Gain)
		for n := 1; n < len(gains); n *= 2 {
			copy(gains[n:], gains[:n])
		}
	}
}

// spreadKnown does the whole pieces after the present one whose ends are known, while they fit. It
// returns their samples, and leaves it to its caller to move At.
func spreadKnown[F stage.Float](f *Fade, gains []F) (done int) {
	first, ends, pieceLen := f.untilGain, f.ends[f.taken:f.known], int(f.pieceLen)
	gains = gains[:min(int64(len(gains)), f.zoneEnd-f.until)]
	if pieceLen == 1 {
		ends = ends[:min(len(ends), len(gains))]
		for i, end := range ends {
			// The rest of a cubic would turn −0 into 0.
			gains[i], first = F(first)+0, float64(F(end))
		}
		done, f.taken = len(ends), f.taken+len(ends)
	} else {
		// The present piece is as long as these, so the mould is theirs.
		for _, end := range ends {
			if done+pieceLen > len(gains) {
				break
			}
			last := float64(F(end))
			rise, bend, twist := f.mould.fit(first, last)
			spreadCubic(gains[done:done+pieceLen], 0, F(first), F(rise), F(bend), F(twist))
			first, done, f.taken = last, done+pieceLen, f.taken+1
		}
	}
	f.until, f.untilGain = f.until+int64(done), first
	return done
}

func spreadCubic[F stage.Float](gains []F, x, gain, rise, bend, twist F) {
	for i := range gains {
		gains[i] = gain + F(x*(rise+F(x*(bend+F(x*twist)))))
		x += 1.0 / GridLen
	}
}

// Spread writes the phases of the next samples, given the first. It moves past them, and returns
// the phase that follows.
func (s *Sweep) Spread(phases []uint64, phase uint64) uint64 {
	for len(phases) > 0 && s.Running() {
		n, origin := min(len(phases), s.Room()), phase-s.moved()
		spreadChirp(phases[:n], phase, s.Step(), s.Piece.Acceleration)
		if s.shape != nil && n == s.Room() {
			n += s.spreadBatch(phases[n:], origin)
		}
		phases, phase = phases[n:], phase+s.Skip(int64(n))
	}
	spreadChirp(phases, phase, s.lastStep, 0)
	return phase + uint64(len(phases))*s.lastStep
}

// spreadBatch does whole pieces of the zone after the present one, for a sweep that started at
// that phase. It returns their samples, which its caller must Skip.
func (s *Sweep) spreadBatch(phases []uint64, origin uint64) int {
	const batchLen = 64
	pieceLen := int(s.pieceLen)
	count := min(int(min(s.zoneEnd-s.until, int64(len(phases))))/pieceLen, batchLen)
	if count < 2 {
		return 0
	}
	var speedsRoom, turnsRoom [batchLen]float64
	speeds, turns := speedsRoom[:count], turnsRoom[:count]
	s.turnsAtEach(turns, speeds)
	baseStep := s.baseStep
	base := origin + baseStep*uint64(s.until)
	if pieceLen == 1 {
		for i, t := range turns {
			phases[i], base = base+stage.TurnsToPhase(t), base+baseStep
		}
		return count
	}
	g := s.gait
	for i, t := range turns {
		step, rise := g.at(speeds[i])
		spreadChirp(phases[i*pieceLen:][:pieceLen], base+stage.TurnsToPhase(t), baseStep+stage.TurnsToPhase(step), stage.TurnsToPhase(rise))
		base += baseStep * uint64(pieceLen)
	}
	return count * pieceLen
}

func spreadChirp(phases []uint64, phase, step, acceleration uint64) {
	for i := range phases {
		phases[i] = phase
		phase, step = phase+step, step+acceleration
	}
}
