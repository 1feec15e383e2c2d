package main

import (
	"errors"

	"github.com/cheapsine/cheapsine"
)

// These are in samples. A note is silent before its string is plucked again.
const (
	beatLen      = sampleRate / 4
	timeConstant = sampleRate / 10
	ringLen      = 17 * timeConstant
)

const level = 0.5

// A harp plucks the notes that it is given, at least a beat apart. While it plays, only its
// source's fill function and changes may use it.
type harp struct {
	// next is the frequency of the note that waits for the beat, or zero.
	next       float64
	strings    [ringLen/beatLen + 1]cheapsine.Oscillator[float32]
	plucked    int
	sincePluck int
	err        error
}

func newHarp() (*harp, error) {
	o, err := cheapsine.NewOscillator[float32](0, sampleRate)
	if err != nil {
		return nil, err
	}
	h := &harp{sincePluck: ringLen}
	for i := range h.strings {
		h.strings[i] = *o // at no frequency and no phase, it is silent
	}
	return h, nil
}

func (h *harp) fill(dst []float32) {
	for len(dst) > 0 {
		if h.sincePluck >= beatLen {
			h.pluck()
		}
		n := len(dst)
		if h.sincePluck < beatLen {
			n = min(n, beatLen-h.sincePluck)
		}
		for i := range h.strings {
			h.strings[i].Add(dst[:n])
		}
		dst, h.sincePluck = dst[n:], min(h.sincePluck+n, ringLen)
	}
}

// pluck starts the next note, if there is one. From phase zero it needs no attack to avoid a click.
func (h *harp) pluck() {
	if h.next != 0 {
		o := &h.strings[h.plucked%len(h.strings)]
		h.err = errors.Join(h.err, o.SetFrequency(h.next), o.SetPhase(0), o.SetAmplitude(level), o.ApproachAmplitude(0, timeConstant))
		h.next, h.plucked, h.sincePluck = 0, h.plucked+1, 0
	}
}
