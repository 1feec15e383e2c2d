// Package voice is the oscillator's engine: its state, its pure-Go kernels, and their twins
// in assembly. It plays the pieces into which package ramp cuts its ramps.
//
// The methods that take buffers are generated. Their caller checks the buffers.
package voice

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/internal/elementary"
	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/ramp"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// A state is the part of a Voice that the kernels see.
type state[F stage.Float] struct {
	// phase is that of the next sample. Each sample adds step to it, and then
	// acceleration to step.
	phase, step, acceleration uint64
	// The next sample's amplitude is gain + along·rise. Each sample adds 1/gridLen to
	// along, exactly. Outside a fade rise is −0, which leaves any gain as it is.
	gain, along, rise F
	// If curved, rise + along·(bend + along·twist) takes the place of rise. If not, both are −0.
	bend, twist F
	curved      bool
	// ramping says that either ramp is running.
	ramping bool
	// drift is where an FM kernel leaves the sum of its deviations.
	drift uint64
	// perHz is 1/sampleRate, for FM offsets up to maxOffsetHz.
	perHz       float64
	maxOffsetHz F
	// A kernel leaves offsets beyond maxKernelHz to Go. AVX2 widens a float32 to 2^896
	// times its value, which scaledPerHz undoes.
	maxKernelHz F
	scaledPerHz float64
}

// A Voice is all the state of an oscillator. It points to nothing that changes, so
// a copy is a snapshot.
type Voice[F stage.Float] struct {
	state[F]
	// room is how many samples the state holds good for, and one kernel may make.
	room, maxRoom int
	backend       backend.ID
	constants     *stage.Constants[F]

	rate  stage.Rate
	fade  ramp.Fade
	sweep ramp.Sweep
}

// The errors are made once, so that a setter does not allocate when it fails.
var (
	errSampleRate = errors.New("cheapsine: sample rate is not finite and positive")
	errPhase      = errors.New("cheapsine: phase is not finite")
)

// Init sets a zero Voice to phase 0 and amplitude 1.
func (v *Voice[F]) Init(row *stage.Row, b backend.ID, hz, sampleRate float64) error {
	if !stage.IsFinite(sampleRate) || sampleRate <= 0 {
		return errSampleRate
	}
	v.constants, v.backend, v.rate = stage.For[F](row), b, stage.NewRate(sampleRate)
	if v.maxRoom = backend.ChunkLen; b == backend.Generic {
		v.maxRoom = genericLen
	}
	quality := ramp.Quality{Fine: !v.constants.Short, Batch: elementary.Batch(b)}
	v.fade.Init(quality, memory.Is32[F]())
	v.sweep.Init(quality)
	// Outside this range the two might overflow; as zeros they send every offset
	// but zero down the exact path.
	if 0x1p-100 <= sampleRate && sampleRate <= 0x1p100 {
		v.perHz, v.maxOffsetHz = 1/sampleRate, F(sampleRate)
	}
	// AVX2 takes a zero offset for one below 2^-126, which at a lower rate would show.
	if sampleRate >= 0x1p-60 {
		v.scaledPerHz, v.maxKernelHz = v.perHz*0x1p-896, v.maxOffsetHz
	}
	v.curved = true // so that all of the piece is taken
	v.takeFade()
	v.plan()
	return v.SetFrequency(hz)
}

// MustBeMade panics unless v has passed Init.
func (v *Voice[F]) MustBeMade() {
	if v.constants == nil {
		panic("cheapsine: Oscillator has no sample rate; make it with NewOscillator")
	}
}

// Phase returns the next sample's phase, within one cycle from 0.
func (v *Voice[F]) Phase() float64 {
	v.MustBeMade()
	turns := float64(float64(v.phase-v.sweep.Miss()) * 0x1p-64)
	switch {
	case turns == 1:
		return 0
	case v.constants.Turns:
		return turns
	}
	return float64(turns * (2 * math.Pi))
}

// SetPhase leaves both ramps running.
func (v *Voice[F]) SetPhase(phase float64) error {
	v.MustBeMade()
	if !stage.IsFinite(phase) {
		return errPhase
	}
	v.phase = stage.ToPhase(phase, v.constants.Turns)
	if v.sweep.Restart() {
		v.takeSweep()
		v.plan()
	}
	return nil
}

// This passes the helpers from package ramp on to the root; see its inline.go.
var _ = (*Voice[float32]).Init
