package voice

import "math"

// A fade is a ramp of the amplitude.
type fade struct {
	ramp
	// steep says that a rise could overflow. Every sample is a piece then.
	steep bool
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
	f.from, f.to, f.at, f.length = from, a, 0, samples
	f.steep = math.Abs(a-from) > largest[F]()/gridLen
	f.enterGrid(f.straightPieceLen())
	v.gain, v.along, v.rise = F(from), 0, 0
	if !f.steep {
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
	const minusZero = 1 << 63
	v.fade.rest(a)
	v.gain, v.along, v.rise = F(a), 0, F(math.Float64frombits(minusZero))
}

func (v *Voice[F]) seekFade(samples int64) {
	f := &v.fade
	if samples >= f.length-f.at {
		v.holdAmplitude(f.to)
		return
	}
	if f.at += samples; f.at >= f.until {
		f.enterGrid(f.straightPieceLen())
		v.gain = F(f.valueAt(f.start))
	}
	v.along = F(f.at-f.start) / gridLen
}
