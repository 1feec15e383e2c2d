package jobs

import (
	"math"

	"github.com/cheapsine/cheapsine"
)

// A partial is an oscillator as one writes it on math.Sin.
type partial struct{ phase, hz, amplitude float64 }

// addTo glides to a new frequency and amplitude over the length of dst.
func (p *partial) addTo(dst []float64, hz, amplitude float64) {
	n := float64(len(dst))
	bend, rise := (hz-p.hz)*radiansPerHz/n, (amplitude-p.amplitude)/n
	phase, step, gain := p.phase, p.hz*radiansPerHz+bend/2, p.amplitude
	for i := range dst {
		dst[i] += gain * math.Sin(phase)
		phase, step, gain = wrapped(phase+step), step+bend, gain+rise
	}
	*p = partial{phase, hz, amplitude}
}

func bank[F cheapsine.Float](options cheapsine.Options, n int, hz func(i int) float64) (all []cheapsine.Oscillator[F], twins []partial) {
	for i := range n {
		all, twins = append(all, oscillator[F](options, hz(i))), append(twins, partial{hz: hz(i), amplitude: 1})
	}
	return all, twins
}

// vocoder sums harmonics that get a new frequency and amplitude in every frame.
func vocoder(options cheapsine.Options) Job {
	const harmonics, frameLen = 56, 160
	all, partials := bank[float64](options, harmonics, func(i int) float64 { return 100 * float64(i+1) })
	ourTarget, mathTarget := targets(), targets()
	ourFrame, mathFrame := make([]float64, frameLen), make([]float64, frameLen)
	return Job{
		Name: "vocoder", Title: "A float64 vocoder: 56 harmonics, both ramps set every 160 samples, per harmonic",
		Samples: harmonics * frameLen, gap: gapOf(ourFrame, mathFrame, harmonics),
		Ours: func() {
			clear(ourFrame)
			pitch := 100 + 20*ourTarget()
			for i := range all {
				o := &all[i]
				must(o.RampFrequency(pitch*float64(i+1), frameLen))
				must(o.RampAmplitude(ourTarget(), frameLen))
				o.Add(ourFrame)
			}
		},
		ByMath: func() {
			clear(mathFrame)
			pitch := 100 + 20*mathTarget()
			for i := range partials {
				partials[i].addTo(mathFrame, pitch*float64(i+1), mathTarget())
			}
		},
	}
}

// operators is an FM voice: each of four modulates the phase of the next, and has a new fade per block.
func operators(options cheapsine.Options) Job {
	chain, partials := bank[float32](options, 4, func(i int) float64 { return 220 * float64(4-i) })
	ourTarget, mathTarget := targets(), targets()
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return Job{
		// Each operator's error is scaled by the amplitudes from it on.
		Name: "operators", Title: "An FM voice of four operators, per operator",
		Samples: len(chain) * blockLen, gap: gapOf(ourBlock, mathBlock, 16+8+4+2),
		Ours: func() {
			for i := range chain {
				if must(chain[i].RampAmplitude(2*ourTarget(), blockLen)); i == 0 {
					chain[i].Fill(ourBlock)
				} else {
					chain[i].FillPM(ourBlock, ourBlock)
				}
			}
		},
		ByMath: func() {
			clear(mathBlock)
			for i := range partials {
				p, amplitude := &partials[i], 2*mathTarget()
				phase, step, gain, rise := p.phase, p.hz*radiansPerHz, p.amplitude, (amplitude-p.amplitude)/blockLen
				for j, offset := range mathBlock {
					mathBlock[j] = gain * math.Sin(phase+offset)
					phase, gain = wrapped(phase+step), gain+rise
				}
				p.phase, p.amplitude = phase, amplitude
			}
		},
	}
}

// fadingGlide adds one note that fades and glides for a second, over and over.
func fadingGlide(options cheapsine.Options) Job {
	const blocks = 96
	note := oscillator[float32](options, 440)
	must(note.RampAmplitude(0, blocks*blockLen))
	must(note.RampFrequency(880, blocks*blockLen))
	o, p, ourCount, mathCount := note, partial{}, 0, 0
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return Job{
		Name: "fading-glide", Title: "A note that fades and glides",
		Samples: blockLen, gap: gapOf(ourBlock, mathBlock, 3),
		Ours: func() {
			if ourCount++; ourCount > blocks {
				o, ourCount = note, 1
			}
			o.Add(ourBlock)
		},
		ByMath: func() {
			if mathCount%blocks == 0 {
				p, mathCount = partial{hz: 440, amplitude: 1}, 0
			}
			mathCount++
			share := float64(mathCount) / blocks
			p.addTo(mathBlock, 440+440*share, 1-share)
		},
	}
}

// byNext takes a steady tone a sample at a time.
func byNext(options cheapsine.Options) Job {
	tone, phase := oscillator[float64](options, 440), 0.0
	ourBlock, mathBlock := make([]float64, blockLen), make([]float64, blockLen)
	return Job{
		Name: "next", Title: "A float64 tone through `Next`",
		Samples: blockLen, gap: gapOf(ourBlock, mathBlock, 1),
		Ours: func() {
			for i := range ourBlock {
				ourBlock[i] = tone.Next()
			}
		},
		ByMath: func() {
			p := phase
			for i := range mathBlock {
				mathBlock[i], p = math.Sin(p), wrapped(p+440*radiansPerHz)
			}
			phase = p
		},
	}
}
