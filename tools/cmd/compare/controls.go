package main

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
)

// These are the recipes for values that keep moving.

type oscillator = cheapsine.Oscillator[float32]

// controlLen is the samples between two targets, and knobTimeConstant the manual's.
const controlLen, knobTimeConstant = 240, 480

// wiggle returns a source of targets that go from 0 to 1 and back twice a second.
func wiggle() func() float64 {
	targets, i := make([]float64, 48000/2/controlLen), 0
	for i := range targets {
		targets[i] = (1 + math.Sin(2*math.Pi*float64(i)/float64(len(targets)))) / 2
	}
	return func() float64 {
		if i++; i == len(targets) {
			i = 0
		}
		return targets[i]
	}
}

// stream sends a new target before each block, to an approach and to a straight ramp.
func stream(title, backend string, low, high float64, approach func(*oscillator, float64, float64) error, straight func(*oscillator, float64, int64) error) row {
	all, block, next := voices(backend), make([]float32, controlLen), wiggle()
	return recipe(fmt.Sprintf("%s, every %d samples", title, controlLen), controlLen, func() {
		must(approach(&all[0], low+(high-low)*next(), knobTimeConstant))
		all[0].Fill(block)
	}, func() {
		must(straight(&all[1], low+(high-low)*next(), controlLen))
		all[1].Fill(block)
	})
}

func pitchWheel(backend string) row {
	return stream("a pitch wheel", backend, 392, 494, (*oscillator).ApproachFrequency, (*oscillator).RampFrequency)
}

func volumePedal(backend string) row {
	return stream("a volume pedal", backend, 0.2, 0.8, (*oscillator).ApproachAmplitude, (*oscillator).RampAmplitude)
}
