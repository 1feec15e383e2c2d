package jobs

import (
	"math"

	"github.com/cheapsine/cheapsine"
)

// In these each sample moves the phase of the next, so a voice has no block to fill.

const (
	feedbackDepth = 0.8
	// An error goes round again and again, and shrinks by the depth each time.
	feedbackGain = 1 / (1 - feedbackDepth)
)

func feedbackStep(voice int) float64 { return float64(110 * float64(voice+2) * radiansPerHz) }

// feedbackByMath sums that many voices. It takes them in turn for each sample, so that their
// chains overlap.
func feedbackByMath(voices int) (block []float64, work func()) {
	block, phases, last := make([]float64, blockLen), make([]float64, voices), make([]float64, voices)
	if voices == 1 {
		return block, func() {
			phase, y := phases[0], last[0]
			for i := range block {
				y = math.Sin(phase + feedbackDepth*y)
				block[i], phase = y, wrapped(phase+feedbackStep(0))
			}
			phases[0], last[0] = phase, y
		}
	}
	return block, func() {
		for i := range block {
			sum := 0.0
			for v, phase := range phases {
				last[v] = math.Sin(phase + feedbackDepth*last[v])
				sum, phases[v] = sum+last[v], wrapped(phase+feedbackStep(v))
			}
			block[i] = sum
		}
	}
}

// feedbackBySin is one voice, on the scalar sine of a float64 phase.
func feedbackBySin(options cheapsine.Options) Job {
	e, ourBlock, state := evaluator[float64](options), make([]float64, blockLen), [2]float64{}
	mathBlock, byMath := feedbackByMath(1)
	return Job{
		Name: "feedback", Title: "Feedback by float64 `Sin`",
		Samples: blockLen, ByMath: byMath, gap: gapOf(ourBlock, mathBlock, feedbackGain),
		Ours: func() {
			phase, y := state[0], state[1]
			for i := range ourBlock {
				y = e.Sin(phase + float64(feedbackDepth*y))
				ourBlock[i], phase = y, wrapped(phase+feedbackStep(0))
			}
			state = [2]float64{phase, y}
		},
	}
}

// feedbackByNextPM is one voice, on a float32 oscillator.
func feedbackByNextPM(options cheapsine.Options) Job {
	o, ourBlock := oscillator[float32](options, feedbackStep(0)/radiansPerHz), make([]float32, blockLen)
	mathBlock, byMath := feedbackByMath(1)
	return Job{
		Name: "feedback-nextpm", Title: "Feedback by `NextPM`",
		Samples: blockLen, ByMath: byMath, gap: gapOf(ourBlock, mathBlock, feedbackGain),
		Ours: func() {
			y := ourBlock[blockLen-1]
			for i := range ourBlock {
				y = o.NextPM(feedbackDepth * y)
				ourBlock[i] = y
			}
		},
	}
}

// feedbackAcrossVoices takes one sample of every voice in a call of SinSlice.
func feedbackAcrossVoices(options cheapsine.Options) Job {
	const voices = 32
	e, ourBlock := evaluator[float64](options), make([]float64, blockLen)
	phases, steps, last := make([]float64, voices), make([]float64, voices), make([]float64, voices)
	for v := range steps {
		steps[v] = feedbackStep(v)
	}
	mathBlock, byMath := feedbackByMath(voices)
	return Job{
		Name: "feedback-voices", Title: "Feedback in 32 float64 voices, by `SinSlice`, per voice",
		Samples: voices * blockLen, ByMath: byMath, gap: gapOf(ourBlock, mathBlock, voices*feedbackGain),
		Ours: func() {
			steps, last := steps[:len(phases)], last[:len(phases)]
			for i := range ourBlock {
				for v, phase := range phases {
					last[v], phases[v] = phase+float64(feedbackDepth*last[v]), wrapped(phase+steps[v])
				}
				e.SinSlice(last, last)
				sum := 0.0
				for _, y := range last {
					sum += y
				}
				ourBlock[i] = sum
			}
		},
	}
}
