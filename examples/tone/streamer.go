package main

import (
	"context"

	"github.com/cheapsine/cheapsine"
)

// A streamer plays an oscillator on both channels, as a beep.Streamer, until its
// context ends.
type streamer struct {
	ctx        context.Context
	oscillator *cheapsine.Oscillator[float64]
}

func (s streamer) Stream(frames [][2]float64) (n int, ok bool) {
	if s.Err() != nil {
		return 0, false
	}
	var buffer [512]float64 // stays on the stack
	for n < len(frames) {
		mono := buffer[:min(len(buffer), len(frames)-n)]
		s.oscillator.Fill(mono)
		for i, y := range mono {
			frames[n+i] = [2]float64{y, y}
		}
		n += len(mono)
	}
	return n, true
}

func (s streamer) Err() error { return s.ctx.Err() }
