package main

import (
	"errors"

	"github.com/cheapsine/cheapsine"
)

// These are in samples. A note is silent before its string is plucked again.
const (
	beatLen      = sampleRate / 4
	attackLen    = sampleRate / 500
	timeConstant = sampleRate / 10
	ringLen      = attackLen + 17*timeConstant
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
	if err := o.SetAmplitude(0); err != nil {
		return nil, err
	}
	h := &harp{sincePluck: ringLen}
	for i := range h.strings {
		h.strings[i] = *o
	}
	return h, nil
}

func (h *harp) fill(dst []float32) {
	for len(dst) > 0 {
		n := min(h.cue(), len(dst))
		for i := range h.strings {
			h.strings[i].Add(dst[:n])
		}
		dst, h.sincePluck = dst[n:], min(h.sincePluck+n, ringLen)
	}
}

// cue starts an attack or a decay if one is due, and returns how many samples may pass before the next cue.
func (h *harp) cue() int {
	if h.sincePluck >= beatLen && h.next != 0 {
		h.plucked++
		h.err = errors.Join(h.err, h.latest().SetFrequency(h.next), h.latest().EaseAmplitude(level, attackLen))
		h.next, h.sincePluck = 0, 0
	}
	if h.sincePluck == attackLen {
		h.err = errors.Join(h.err, h.latest().ApproachAmplitude(0, timeConstant))
	}
	for _, due := range [...]int{attackLen, beatLen} {
		if h.sincePluck < due {
			return due - h.sincePluck
		}
	}
	return ringLen
}

func (h *harp) latest() *cheapsine.Oscillator[float32] { return &h.strings[h.plucked%len(h.strings)] }
