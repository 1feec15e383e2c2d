package voice

import "math"

// A fade is a ramp of the amplitude.
type fade struct {
	ramp
	// steep says that a rise could overflow. Every sample is a piece then.
	steep bool
	// untilGain is the gain at which a curve's piece ends.
	untilGain float64
}

// RampAmplitude starts a fade from the present amplitude.
func (v *Voice[F]) RampAmplitude(a float64, samples int64) error {
	v.MustBeMade()
	switch {
	case !(math.Abs(a) <= largest[F]()):
		return amplitudeError(a)
	case samples < 0 || samples > maxRampLen:
		return errSamples
	case samples == 0:
		return v.SetAmplitude(a)
	}
	f, from := &v.fade, v.fade.now()
	f.from, f.to, f.at, f.length, f.shape = from, a, 0, samples, straight
	f.steep = math.Abs(a-from) > largest[F]()/gridLen
	if v.curved {
		v.straighten()
	}
	f.start, f.until = 0, 1
	v.gain, v.along, v.rise = F(from), 0, 0
	if !f.steep {
		f.until = min(samples, gridLen)
		// A rise is that of a whole grid, since that of one sample could underflow.
		v.rise = F((a - from) * (gridLen / float64(samples)))
	}
	v.plan()
	return nil
}

func (f *fade) straightPieceLen() int64 {
	if f.steep {
		return 1
	}
	return gridLen
}

func (v *Voice[F]) holdAmplitude(a float64) {
	v.fade.rest(a)
	if v.curved {
		v.straighten()
	}
	v.gain, v.along, v.rise = F(a), 0, v.bend
}

// straighten leaves bend and twist at −0, which changes no sum.
func (v *Voice[F]) straighten() {
	minusZero := F(math.Float64frombits(1 << 63))
	v.curved, v.bend, v.twist = false, minusZero, minusZero
}

func (v *Voice[F]) seekFade(samples int64) {
	f := &v.fade
	if samples >= f.length-f.at {
		v.holdAmplitude(f.to)
		return
	}
	switch f.at += samples; {
	case f.at < f.until:
	case v.curved:
		v.enterCubic()
	default:
		f.enterGrid(f.straightPieceLen())
		v.gain = F(f.valueAt(f.start))
	}
	v.along = F(f.at-f.start) / gridLen
}
