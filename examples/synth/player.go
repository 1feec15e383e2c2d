package main

import (
	"errors"
	"slices"

	"github.com/cheapsine/cheapsine"
)

const blockLen = 512

var errTooManyNotes = errors.New("more notes sound at once than there are voices")

// A player is a beep.Streamer of a score. It allocates nothing while it plays.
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

func (p *player) Err() error { return p.err }

func (p *player) isOver(v voice) bool { return v.endAt <= p.now }

func (p *player) Stream(frames [][2]float64) (done int, ok bool) {
	var left, right, scratch [blockLen]float64
	for done < len(frames) {
		n := min(p.cue(), blockLen, len(frames)-done)
		if n == 0 || p.err != nil {
			break
		}
		clear(left[:n])
		clear(right[:n])
		for i := range p.voices {
			if v := &p.voices[i]; p.now < v.endAt {
				v.addTo(left[:n], right[:n], scratch[:n])
			}
		}
		for i := range n {
			frames[done+i] = [2]float64{left[i], right[i]}
		}
		done, p.now = done+n, p.now+n
	}
	return done, done > 0
}

// cue starts and releases the notes that are due. It returns the samples until the
// next such event, so that each lands on its own sample, or zero at the end.
func (p *player) cue() (wait int) {
	await := func(time int) {
		if time > p.now && (wait == 0 || time-p.now < wait) {
			wait = time - p.now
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
		if p.now < v.endAt && p.now == v.releaseAt {
			p.err = errors.Join(p.err, v.release(p.envelope))
		}
		await(v.releaseAt)
		await(v.endAt)
	}
	return wait
}
