package main

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine"
)

type oscillator = cheapsine.Oscillator[float64]

// An envelope's times are in samples.
type envelope struct{ attack, release int }

var smooth = envelope{attack: sampleRate / 100, release: sampleRate / 5}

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
	// releaseAt and endAt are times in the piece.
	releaseAt, endAt int
}

// start copies silent, which allocates nothing, and sets the note's ramps going.
func (v *voice) start(silent *oscillator, n note, e envelope) error {
	*v = voice{[2]oscillator{*silent, *silent}, *silent, n.fmIndex != 0, n.start + n.length, n.start + n.length + e.release}
	var err error
	for i, share := range [2]float64{1 - n.pan, n.pan} {
		o := &v.channels[i]
		err = errors.Join(err, o.SetFrequency(n.fromHz), o.RampFrequency(n.hz, glideLen), o.RampAmplitude(level*math.Sqrt(share), int64(e.attack)))
	}
	// The tone grows duller as the modulator fades.
	m := &v.modulator
	return errors.Join(err, m.SetFrequency(2*n.hz), m.SetAmplitude(n.fmIndex), m.RampAmplitude(0, int64(n.length)))
}

func (v *voice) release(e envelope) error {
	return errors.Join(v.channels[0].RampAmplitude(0, int64(e.release)), v.channels[1].RampAmplitude(0, int64(e.release)))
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
