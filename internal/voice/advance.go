package voice

import "github.com/cheapsine/cheapsine/internal/ramp"

const gridLen = ramp.GridLen

// takeFade and takeSweep hand the kernels a ramp's present piece, from the next sample on.
func (v *Voice[F]) takeFade() {
	p := &v.fade.Piece
	v.gain, v.rise, v.along = F(p.Gain), F(p.Rise), F(v.fade.Into())*(1.0/gridLen)
	if v.curved || p.Curved {
		v.bend, v.twist, v.curved = F(p.Bend), F(p.Twist), p.Curved
	}
}

func (v *Voice[F]) takeSweep() { v.step, v.acceleration = v.sweep.Step(), v.sweep.Piece.Acceleration }

// plan must follow every change to a ramp.
func (v *Voice[F]) plan() {
	room, ramping := v.maxRoom, false
	if v.sweep.Running() {
		room, ramping = min(room, v.sweep.Room()), true
	}
	if v.fade.Running() {
		room, ramping = min(room, v.fade.Room()), true
	}
	v.room, v.ramping = room, ramping
}

// countOn moves short of the next piece. It counts as the kernels do, which is cheaper
// than asking the ramps, and gives the same.
func (v *Voice[F]) countOn(n int) {
	phase, step := ramp.Accelerate(v.step, v.acceleration, uint64(n))
	v.phase, v.step = v.phase+phase, step
	v.along += F(F(n) * (1.0 / gridLen))
	v.fade.At += int64(n)
	v.sweep.At += int64(n)
	v.room -= n
}

// glide moves forwards by any number of samples, under a ramp.
func (v *Voice[F]) glide(samples int64) {
	if samples < int64(v.room) {
		v.countOn(int(samples))
		return
	}
	if v.fade.Running() {
		if samples >= v.fade.Left() {
			v.fade.Finish()
		} else {
			v.fade.Skip(samples)
		}
		v.takeFade()
	}
	if v.sweep.Running() {
		v.phase += v.sweep.Skip(samples)
		v.takeSweep()
	} else {
		v.phase += uint64(samples) * v.step
	}
	v.plan()
}

// Skip forwards is a Fill without the samples. Backwards it moves only the phase.
func (v *Voice[F]) Skip(samples int64) {
	v.MustBeMade()
	if v.ramping && samples >= 0 {
		v.glide(samples)
	} else {
		v.phase += uint64(samples) * v.sweep.SteadyStep(&v.rate)
	}
}
