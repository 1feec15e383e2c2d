package main

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine"
)

type oscillator = cheapsine.Oscillator[float64]

// An envelope eases up to the peak, decays towards a share of that, and eases out. Its
// times are in samples, and decay is a time constant.
type envelope struct {
	attack, decay, release int
	sustain                float64
}

var smooth = envelope{attack: sampleRate / 100, decay: sampleRate / 4, release: sampleRate / 5, sustain: 0.5}

const (
	level    = 0.2
	glideLen = sampleRate / 10
)

// A voice plays one note. The kernels do all its work on samples, so there is no loop
// over them here: even the panning is two amplitudes.
type voice struct {
	channels  [2]oscillator
	modulator oscillator
	isFM      bool
	// These are times in the piece.
	decayAt, releaseAt, endAt int
}

// start copies silent, which allocates nothing, and sets the note's ramps going.
func (v *voice) start(silent *oscillator, n note, e envelope) error {
	*v = voice{
		channels: [2]oscillator{*silent, *silent}, modulator: *silent, isFM: n.fmIndex != 0,
		decayAt: n.start + e.attack, releaseAt: n.start + n.length, endAt: n.start + n.length + e.release,
	}
	var err error
	for i, share := range [2]float64{1 - n.pan, n.pan} {
		o := &v.channels[i]
		err = errors.Join(err, o.SetFrequency(n.fromHz), o.RampPitch(n.hz, glideLen), o.EaseAmplitude(level*math.Sqrt(share), int64(e.attack)))
	}
	// The tone grows duller as the modulator fades.
	m := &v.modulator
	return errors.Join(err, m.SetFrequency(2*n.hz), m.SetAmplitude(n.fmIndex), m.ApproachAmplitude(0, float64(n.length)/2))
}

// cue starts the segment of the envelope that is due at that time, if there is one.
func (v *voice) cue(now int, e envelope) (err error) {
	for i := range v.channels {
		switch o := &v.channels[i]; now {
		case v.releaseAt:
			err = errors.Join(err, o.EaseAmplitude(0, int64(e.release)))
		case v.decayAt:
			err = errors.Join(err, o.ApproachAmplitude(e.sustain*o.Amplitude(), float64(e.decay)))
		}
	}
	return err
}

// addTo mixes the voice into both channels. scratch is as long as they are.
func (v *voice) addTo(left, right, scratch []float64) {
	if !v.isFM {
		v.channels[0].Add(left)
		v.channels[1].Add(right)
		return
	}
	v.modulator.Fill(scratch)
	v.channels[0].AddPM(left, scratch)
	v.channels[1].AddPM(right, scratch)
}
