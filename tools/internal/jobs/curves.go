package jobs

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
)

// Each of these makes its whole sound for a call, in blocks that it writes over one another.

// decay adds a plucked note, beside a running gain times math.Sin.
func decay(options cheapsine.Options, timeConstant float64, samples int) Job {
	note, blocks := oscillator[float32](options, 440), samples/blockLen
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return Job{
		Name: fmt.Sprint("decay-", timeConstant), Title: fmt.Sprint("A decay with τ = ", timeConstant, " samples"),
		Samples: blocks * blockLen, gap: gapOf(ourBlock, mathBlock, float64(blocks)),
		Ours: func() {
			clear(ourBlock)
			o := note
			must(o.ApproachAmplitude(0, timeConstant))
			for range blocks {
				o.Add(ourBlock)
			}
		},
		ByMath: func() {
			clear(mathBlock)
			phase, gain, ratio := 0.0, 1.0, math.Exp(-1/timeConstant)
			for range blocks {
				for i := range mathBlock {
					mathBlock[i] += gain * math.Sin(phase)
					phase, gain = wrapped(phase+440*radiansPerHz), gain*ratio
				}
			}
		},
	}
}

// logSweep goes from 20 Hz to 20 kHz in ten seconds, beside the closed form.
func logSweep(options cheapsine.Options) Job {
	const from, to, samples = 20, 20_000, 10 * sampleRate
	start, growth := oscillator[float32](options, from), math.Log(to/from)/samples
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return Job{
		Name: "log-sweep", Title: "20 Hz to 20 kHz in ten seconds, by `RampPitch`",
		Samples: samples, gap: gapOf(ourBlock, mathBlock, 1),
		Ours: func() {
			o := start
			must(o.RampPitch(to, samples))
			for at := 0; at < samples; at += blockLen {
				o.Fill(ourBlock[:min(blockLen, samples-at)])
			}
		},
		ByMath: func() {
			scale := from * radiansPerHz / growth
			for at := 0; at < samples; at += blockLen {
				for i := range min(blockLen, samples-at) {
					mathBlock[i] = math.Sin(scale * (math.Exp(growth*float64(at+i)) - 1))
				}
			}
		},
	}
}
