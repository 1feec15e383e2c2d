package voice

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/backend"
)

const (
	// A ramp is cut into pieces of at most gridLen samples, counted from its start. Each
	// is worked out afresh from the closed form. Within one the kernels only count, so no
	// rounding adds up, and the caller's blocks do not matter.
	gridLen = backend.GridLen

	maxRampLen = 1 << 32
)

// A ramp moves a value from one end to the other. At rest, only to has a meaning.
type ramp struct {
	from, to float64
	// at is the index of the next sample.
	at, length int64
	// The next sample lies in the piece from start up to until, where the ramp is next
	// worked out afresh.
	start, until int64
	shape        shape
	curve
}

func (r *ramp) running() bool { return r.at < r.length }

func (r *ramp) rest(value float64) { r.to, r.at, r.length = value, 0, 0 }

// now returns the value for the next sample.
func (r *ramp) now() float64 {
	if r.running() {
		return r.valueAt(r.at)
	}
	return r.to
}

// valueAt stays out of line so that now can be inlined.
//
//go:noinline
func (r *ramp) valueAt(j int64) float64 {
	switch {
	case r.shape == straight:
		return between(r.from, r.to, float64(j)/float64(r.length))
	case j == 0:
		return r.from
	case r.shape == approach:
		return between(r.to, r.from, timesExp(1, -float64(j)/r.scale))
	case r.shape == geometric:
		return r.geometricAt(j, r.from, r.to)
	case 2*j < r.length:
		return between(r.from, r.to, haversine(float64(j)/r.scale))
	}
	return between(r.to, r.from, haversine(float64(r.length-j)/r.scale))
}

// between goes a share of the way, even if that is longer than the largest float64.
func between(from, to, share float64) float64 {
	if span := to - from; math.Abs(span) <= math.MaxFloat64 {
		return from + float64(span*share)
	}
	from, to = float64(from/2), float64(to/2)
	return float64(2 * (from + float64((to-from)*share)))
}

// enterGrid finds the next sample's piece, where all have that length, a power of two.
func (r *ramp) enterGrid(pieceLen int64) {
	r.start = r.at &^ (pieceLen - 1)
	r.until = min(r.start+pieceLen, r.length)
}

// room returns the samples to go in this piece.
func (r *ramp) room() int { return int(r.until - r.at) }

// plan must follow every change to a ramp.
func (v *Voice[F]) plan() {
	v.room, v.ramping = backend.ChunkLen, false
	if v.backend == backend.Generic {
		v.room = genericLen
	}
	if v.sweep.running() {
		v.room, v.ramping = min(v.room, v.sweep.room()), true
	}
	if v.fade.running() {
		v.room, v.ramping = min(v.room, v.fade.room()), true
	}
}

// glide moves past n samples that were made under a ramp.
func (v *Voice[F]) glide(n int) {
	if n == v.room {
		v.seek(int64(n))
	} else {
		v.countOn(n)
	}
}

// countOn moves short of the next piece. It counts as the kernels do, which is cheaper
// than seek and gives the same.
func (v *Voice[F]) countOn(n int) {
	phase, step := accelerate(v.step, v.acceleration, uint64(n))
	v.phase, v.step = v.phase+phase, step
	v.along += F(F(n) * (1.0 / gridLen))
	v.fade.at += int64(n)
	v.sweep.at += int64(n)
	v.room -= n
}

// accelerate returns how far the phase moves in n samples, and the step after them.
func accelerate(step, acceleration, n uint64) (moved, next uint64) {
	return n*step + n*(n-1)/2*acceleration, step + n*acceleration
}

// seek moves forwards by any number of samples.
func (v *Voice[F]) seek(samples int64) {
	v.seekFade(samples)
	steady := samples - v.seekSweep(samples)
	v.phase += uint64(steady) * v.step
	v.plan()
}

// Skip forwards is a Fill without the samples. Backwards it moves only the phase.
func (v *Voice[F]) Skip(samples int64) {
	v.MustBeMade()
	if v.ramping && samples >= 0 {
		v.seek(samples)
	} else {
		v.phase += uint64(samples) * v.steadyStep()
	}
}
