package jobs

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
)

// Each of these is one short curve, with its setter, and nothing else.

// edge is an ease to silence.
func edge(options cheapsine.Options, samples int) Job {
	tone := oscillator[float32](options, 600)
	ourBlock, mathBlock := make([]float32, samples), make([]float64, samples)
	return Job{
		Name: fmt.Sprint("edge-", samples), Title: fmt.Sprint("An ease of ", samples, " samples"),
		Samples: samples, gap: gapOf(ourBlock, mathBlock, 1),
		Ours: func() {
			o := tone
			must(o.EaseAmplitude(0, int64(samples)))
			o.Fill(ourBlock)
		},
		ByMath: func() {
			phase, perSample := 0.0, math.Pi/float64(samples)
			for i := range mathBlock {
				mathBlock[i] = (1 + math.Cos(perSample*float64(i))) / 2 * math.Sin(phase)
				phase = wrapped(phase + 600*radiansPerHz)
			}
		},
	}
}

// glide is RampPitch, beside a step that is multiplied for each sample.
func glide(options cheapsine.Options, from, to float64, samples int) Job {
	tone := oscillator[float32](options, from)
	ourBlock, mathBlock := make([]float32, samples), make([]float64, samples)
	return Job{
		Name: fmt.Sprint("glide-", from, "-", to, "-", samples), Title: fmt.Sprint("A glide from ", from, " to ", to, " Hz in ", samples, " samples"),
		Samples: samples, gap: gapOf(ourBlock, mathBlock, 1),
		Ours: func() {
			o := tone
			must(o.RampPitch(to, int64(samples)))
			o.Fill(ourBlock)
		},
		ByMath: func() {
			growth := math.Log(to/from) / float64(samples)
			rise := math.Expm1(growth)
			phase, step := 0.0, from*radiansPerHz*rise/growth
			for i := range mathBlock {
				mathBlock[i] = math.Sin(phase)
				phase, step = wrapped(phase+step), step*(1+rise)
			}
		},
	}
}

// knob jumps by an octave before every block, beside a smoothed step.
func knob(options cheapsine.Options, timeConstant float64) Job {
	const low, samples = 440, 128
	tone, ourTarget := oscillator[float32](options, low), float64(low)
	phase, step, mathTarget := 0.0, low*radiansPerHz, float64(low)
	ratio, mean := math.Exp(-1/timeConstant), -timeConstant*math.Expm1(-1/timeConstant)
	ourBlock, mathBlock := make([]float32, samples), make([]float64, samples)
	return Job{
		Name: fmt.Sprint("knob-", timeConstant), Title: fmt.Sprint("A pitch knob that jumps an octave every 128 samples, τ = ", timeConstant),
		Samples: samples, gap: gapOf(ourBlock, mathBlock, 1),
		Ours: func() {
			ourTarget = 3*low - ourTarget
			must(tone.ApproachFrequency(ourTarget, timeConstant))
			tone.Fill(ourBlock)
		},
		ByMath: func() {
			mathTarget = 3*low - mathTarget
			p, steady := phase, mathTarget*radiansPerHz
			extra := (step - steady) * mean
			for i := range mathBlock {
				mathBlock[i] = math.Sin(p)
				p, extra = wrapped(p+steady+extra), extra*ratio
			}
			phase, step = p, steady+extra/mean
		},
	}
}
