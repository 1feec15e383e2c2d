package main

import (
	"errors"
	"slices"

	"github.com/cheapsine/cheapsine"
)

const blockLen = 512

var errTooManyNotes = errors.New("more notes sound at once than there are voices")

// A player makes the samples of a score. It allocates nothing while it plays.
type player struct {
	toStart  []note
	envelope envelope
	silent   oscillator
	voices   [8]voice
	now      int
	err      error
}

func newPlayer(score []note, e envelope) (*player, error) {
	o, err := cheapsine.NewOscillator[float64](0, sampleRate)
	if err != nil {
		return nil, err
	}
	err = o.SetAmplitude(0)
	return &player{toStart: score, envelope: e, silent: *o}, err
}

// length returns the time at which the last note that has yet to start will end.
func (p *player) length() (end int) {
	for _, n := range p.toStart {
		end = max(end, n.start+n.length+p.envelope.release)
	}
	return end
}

func (p *player) isOver(v voice) bool { return v.endAt <= p.now }

func (p *player) fill(left, right []float64) {
	var scratch [blockLen]float64
	for len(left) > 0 {
		n := min(p.cue(), len(left))
		for i := range p.voices {
			if v := &p.voices[i]; p.now < v.endAt {
				v.addTo(left[:n], right[:n], scratch[:n])
			}
		}
		left, right, p.now = left[n:], right[n:], p.now+n
	}
}

// cue starts the notes and the segments that are due. It returns the samples until the
// next such event, so that each lands on its own sample, or a block if that is less.
func (p *player) cue() int {
	wait := blockLen
	await := func(time int) {
		if time > p.now {
			wait = min(wait, time-p.now)
		}
	}
	for ; len(p.toStart) > 0 && p.toStart[0].start <= p.now; p.toStart = p.toStart[1:] {
		if free := slices.IndexFunc(p.voices[:], p.isOver); free >= 0 {
			p.err = errors.Join(p.err, p.voices[free].start(&p.silent, p.toStart[0], p.envelope))
		} else {
			p.err = errTooManyNotes
		}
	}
	if len(p.toStart) > 0 {
		await(p.toStart[0].start)
	}
	for i := range p.voices {
		v := &p.voices[i]
		if p.now < v.endAt {
			p.err = errors.Join(p.err, v.cue(p.now, p.envelope))
		}
		await(v.decayAt)
		await(v.releaseAt)
		await(v.endAt)
	}
	return wait
}
