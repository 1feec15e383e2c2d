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

// panning mixes a decaying voice that moves between two channels: by Fill and a Go loop, and by two oscillators.
func panning(backend string) row {
	const n, slowly = controlLen, 1 << 20
	left, right, mono := make([]float32, n), make([]float32, n), make([]float32, n)
	all := voices(backend)
	tone, toLeft, toRight, envelope, pan := &all[0], &all[1], &all[2], &all[3], &all[4]
	blocks := 0
	// Both ways take their pan from the same slow ramp, and start it and the envelopes again before those end.
	nextGains := func() (toLeft, toRight float64) {
		if blocks%1000 == 0 {
			for _, o := range []*oscillator{tone, envelope, pan} {
				must(o.SetAmplitude(1))
			}
			must(tone.ApproachAmplitude(0, 48000))
			must(envelope.ApproachAmplitude(0, 48000))
			must(pan.RampAmplitude(0, slowly))
		}
		blocks++
		pan.Skip(n)
		sin, cos := cheapsine.SinCos(pan.Amplitude() * math.Pi / 2)
		return cos, sin
	}

	var gains [2]float32
	return recipe("a panned voice, per frame", n, func() {
		l, r := nextGains()
		tone.Fill(mono)
		from := gains
		gains = [2]float32{float32(l), float32(r)}
		addPanned(left, right, mono, from, gains)
	}, func() {
		l, r := nextGains()
		envelope.Skip(n)
		level := envelope.Amplitude()
		must(toLeft.RampAmplitude(level*l, n))
		must(toRight.RampAmplitude(level*r, n))
		toLeft.Add(left)
		toRight.Add(right)
	})
}

func addPanned(left, right, mono []float32, from, to [2]float32) {
	left, right = left[:len(mono)], right[:len(mono)]
	l, r := from[0], from[1]
	leftStep, rightStep := (to[0]-l)/float32(len(mono)), (to[1]-r)/float32(len(mono))
	for i, y := range mono {
		left[i] += l * y
		right[i] += r * y
		l, r = l+leftStep, r+rightStep
	}
}
