package voice

import "github.com/cheapsine/cheapsine/internal/stage"

// These are the Oscillator's methods of the same names. Package ramp checks their arguments.

func (v *Voice[F]) Amplitude() float64 { return v.fade.Now() }
func (v *Voice[F]) Frequency() float64 { return v.sweep.Now() }

func (v *Voice[F]) SetAmplitude(a float64) error {
	v.MustBeMade()
	if v.ramping || !v.fade.CanHold(a) {
		return v.startFade(v.fade.Set(a))
	}
	v.fade.SetAtRest(a)
	v.gain = F(a)
	return nil
}

func (v *Voice[F]) RampAmplitude(a float64, samples int64) error {
	v.MustBeMade()
	// A vocoder calls this for every partial of every block, and startFade does not inline.
	if err := v.fade.Straight(a, samples); err != nil {
		return err
	}
	v.takeFade()
	v.plan()
	return nil
}

func (v *Voice[F]) EaseAmplitude(a float64, samples int64) error {
	v.MustBeMade()
	return v.startFade(v.fade.Ease(a, samples))
}

func (v *Voice[F]) ApproachAmplitude(a, timeConstant float64) error {
	v.MustBeMade()
	return v.startFade(v.fade.Approach(a, timeConstant))
}

func (v *Voice[F]) RampLevel(a float64, samples int64) error {
	v.MustBeMade()
	return v.startFade(v.fade.Geometric(a, samples))
}

func (v *Voice[F]) startFade(err error) error {
	if err == nil {
		v.takeFade()
		v.plan()
	}
	return err
}

func (v *Voice[F]) SetFrequency(hz float64) error {
	v.MustBeMade()
	if v.ramping || !stage.IsFinite(hz) {
		return v.startSweep(v.sweep.Set(&v.rate, hz))
	}
	v.step = v.rate.Step(hz)
	v.sweep.SetAtRest(hz, v.step)
	return nil
}

func (v *Voice[F]) RampFrequency(hz float64, samples int64) error {
	v.MustBeMade()
	miss, err := v.sweep.Straight(&v.rate, hz, samples)
	if err != nil {
		return err
	}
	v.phase -= miss
	v.step, v.acceleration = v.sweep.Piece.Step, v.sweep.Piece.Acceleration
	v.plan()
	return nil
}

func (v *Voice[F]) RampPitch(hz float64, samples int64) error {
	v.MustBeMade()
	return v.startSweep(v.sweep.Geometric(&v.rate, hz, samples))
}

func (v *Voice[F]) ApproachFrequency(hz, timeConstant float64) error {
	v.MustBeMade()
	return v.startSweep(v.sweep.Approach(&v.rate, hz, timeConstant))
}

// startSweep takes the miss of the sweep that was cut short off the phase.
func (v *Voice[F]) startSweep(miss uint64, err error) error {
	if err == nil {
		v.phase -= miss
		v.takeSweep()
		v.plan()
	}
	return err
}
