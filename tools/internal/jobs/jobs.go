// Package jobs has whole tasks, each written once on the library and once on package math,
// for the benchmarks and the comparison.
package jobs

import (
	"math"
	"math/rand/v2"

	"github.com/cheapsine/cheapsine"
)

// A Job does a block for each call of Ours or ByMath. A test holds the two to the same sound.
type Job struct {
	// Name is for a benchmark, and Title for a table.
	Name, Title string
	// Samples counts those of all oscillators in a block.
	Samples      int
	Ours, ByMath func()
	// gap returns the largest difference between the two last blocks, as a share of the
	// amplitudes that they sum.
	gap func() float64
}

// All returns the jobs with those options, which must be valid.
func All(o cheapsine.Options) []Job {
	return []Job{
		fadingGlide(o), operators(o), vocoder(o), byNext(o),
		decay(o, 7000, sampleRate), decay(o, 120, 2048), logSweep(o),
		edge(o, 192), edge(o, 16), glide(o, 2000, 8000, 240), glide(o, 440, 880, 64), glide(o, 20, 320, 64), glide(o, 440, 880, 16),
		knob(o, 480), knob(o, 48),
		oneToneAsBytes(o), twoTonesAsBytes(o),
		feedbackBySin(o), feedbackByNextPM(o), feedbackAcrossVoices(o),
	}
}

const (
	sampleRate   = 48000
	radiansPerHz = 2 * math.Pi / sampleRate
	blockLen     = 512
)

// must is for calls whose arguments are fixed here.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

func evaluator[F cheapsine.Float](options cheapsine.Options) *cheapsine.Evaluator[F] {
	e, err := cheapsine.NewEvaluator[F](options)
	must(err)
	return e
}

func oscillator[F cheapsine.Float](options cheapsine.Options, hz float64) cheapsine.Oscillator[F] {
	o, err := evaluator[F](options).NewOscillator(hz, sampleRate)
	must(err)
	return *o
}

func gapOf[A, B cheapsine.Float](ours []A, byMath []B, amplitudes float64) func() float64 {
	return func() (largest float64) {
		for i, y := range ours {
			largest = max(largest, math.Abs(float64(y)-float64(byMath[i])))
		}
		return largest / amplitudes
	}
}

// targets returns a source of numbers from 0 to 1, too many for a branch predictor.
func targets() func() float64 {
	random, all, i := rand.New(rand.NewPCG(1, 2)), make([]float64, 1<<14), 0
	for i := range all {
		all[i] = random.Float64()
	}
	return func() float64 {
		i++
		return all[i&(1<<14-1)]
	}
}

// wrapped keeps a rising phase small, which is math.Sin's best case.
func wrapped(phase float64) float64 {
	if phase >= 2*math.Pi {
		return phase - 2*math.Pi
	}
	return phase
}
