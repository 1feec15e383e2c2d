package main

import "math"

const beatLen = sampleRate / 2

// A note's times are in samples.
type note struct {
	start, length int
	hz            float64
	// fromHz is where a glide starts. Without one it equals hz.
	fromHz float64
	// pan goes from 0, on the left, to 1.
	pan float64
	// fmIndex is the depth of the phase modulation at the start, in radians.
	fmIndex float64
}

// pitch takes a MIDI key.
func pitch(key int) float64 { return 440 * math.Exp2(float64(key-69)/12) }

func pad(beat, key int, pan float64) note {
	return note{start: beat * beatLen, length: 3 * beatLen, hz: pitch(key), fromHz: pitch(key), pan: pan}
}

func bass(beat, key int) note {
	return note{start: beat * beatLen, length: 3 * beatLen, hz: pitch(key), fromHz: pitch(key), pan: 0.5, fmIndex: 1.2}
}

func lead(beat, fromKey, key int) note {
	return note{start: beat * beatLen, length: 3 * beatLen / 2, hz: pitch(key), fromHz: pitch(fromKey), pan: 0.6}
}

// score is in the order of the starts.
var score = []note{
	bass(0, 45), pad(0, 60, 0.2), pad(0, 64, 0.8), lead(0, 72, 76), lead(2, 76, 81),
	bass(4, 41), pad(4, 57, 0.2), pad(4, 62, 0.8), lead(4, 81, 77), lead(6, 77, 74),
	bass(8, 43), pad(8, 59, 0.2), pad(8, 64, 0.8), lead(8, 74, 79), lead(10, 79, 71),
	bass(12, 48), pad(12, 64, 0.2), pad(12, 69, 0.8), lead(12, 71, 74),
}
