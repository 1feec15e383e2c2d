package cheapsine_test

import (
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// A job is a whole task, written once on the library and once on math.Sin. Both do
// a block for each call, and return it. TestJobsAgree holds them to the same sound.
type job struct {
	name string
	// samples counts those of all oscillators in a block.
	samples      int
	ours, byMath func() []float64
	ours32       func() []float32
}

func jobs(t testing.TB) []job { return []job{vocoder(t), operators(t), fadingGlide(t), byNext(t)} }

func newOscillators[F float](t testing.TB, n int, hz func(i int) float64) []cheapsine.Oscillator[F] {
	all := make([]cheapsine.Oscillator[F], n)
	for i := range all {
		all[i] = *newSubject[F](t, cheapsine.Options{}).oscillator(t, hz(i), benchRate)
	}
	return all
}

// targets returns a source of numbers from 0 to 1, too many for a branch predictor.
func targets() func() float64 {
	all, i := uniform[float64](1<<14, 0.5), 0
	return func() float64 {
		i++
		return 0.5 + all[i&(1<<14-1)]
	}
}

// A partial is an oscillator as one writes it on math.Sin.
type partial struct{ phase, hz, amplitude float64 }

const radiansPerHz = 2 * math.Pi / benchRate

// addTo glides to a new frequency and amplitude over the length of dst.
func (p *partial) addTo(dst []float64, hz, amplitude float64) {
	n := float64(len(dst))
	bend, rise := (hz-p.hz)*radiansPerHz/n, (amplitude-p.amplitude)/n
	phase, step, gain := p.phase, p.hz*radiansPerHz+bend/2, p.amplitude
	for i := range dst {
		dst[i] += gain * math.Sin(phase)
		if phase += step; phase >= 2*math.Pi {
			phase -= 2 * math.Pi
		}
		step, gain = step+bend, gain+rise
	}
	*p = partial{phase, hz, amplitude}
}

// vocoder sums harmonics that get a new frequency and amplitude in every frame.
func vocoder(t testing.TB) job {
	const harmonics, frameLen = 56, 160
	bank, partials := newOscillators[float64](t, harmonics, func(i int) float64 { return 100 * float64(i+1) }), make([]partial, harmonics)
	for i := range partials {
		partials[i] = partial{hz: bank[i].Frequency(), amplitude: 1}
	}
	ourTarget, mathTarget := targets(), targets()
	ourFrame, mathFrame := make([]float64, frameLen), make([]float64, frameLen)
	return job{
		name: "vocoder", samples: harmonics * frameLen,
		ours: func() []float64 {
			clear(ourFrame)
			pitch := 100 + 20*ourTarget()
			for i := range bank {
				o := &bank[i]
				if o.RampFrequency(pitch*float64(i+1), frameLen) != nil || o.RampAmplitude(ourTarget(), frameLen) != nil {
					t.Fatal("a ramp was refused")
				}
				o.Add(ourFrame)
			}
			return ourFrame
		},
		byMath: func() []float64 {
			clear(mathFrame)
			pitch := 100 + 20*mathTarget()
			for i := range partials {
				partials[i].addTo(mathFrame, pitch*float64(i+1), mathTarget())
			}
			return mathFrame
		},
	}
}

// operators is an FM voice: each of four modulates the phase of the next.
func operators(t testing.TB) job {
	const blockLen = 512
	hz := func(i int) float64 { return 220 * float64(4-i) }
	chain, partials := newOscillators[float32](t, 4, hz), make([]partial, 4)
	for i := range partials {
		partials[i] = partial{hz: hz(i), amplitude: 1}
	}
	ourTarget, mathTarget := targets(), targets()
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return job{
		name: "operators", samples: len(chain) * blockLen,
		ours32: func() []float32 {
			for i := range chain {
				if chain[i].RampAmplitude(2*ourTarget(), blockLen) != nil {
					t.Fatal("a ramp was refused")
				}
				if i == 0 {
					chain[i].Fill(ourBlock)
				} else {
					chain[i].FillPM(ourBlock, ourBlock)
				}
			}
			return ourBlock
		},
		byMath: func() []float64 {
			clear(mathBlock)
			for i := range partials {
				p, amplitude := &partials[i], 2*mathTarget()
				phase, step, gain, rise := p.phase, p.hz*radiansPerHz, p.amplitude, (amplitude-p.amplitude)/blockLen
				for j, offset := range mathBlock {
					mathBlock[j] = gain * math.Sin(phase+offset)
					if phase += step; phase >= 2*math.Pi {
						phase -= 2 * math.Pi
					}
					gain += rise
				}
				p.phase, p.amplitude = phase, amplitude
			}
			return mathBlock
		},
	}
}

// fadingGlide adds one note that is a second into fading and gliding, over and over.
func fadingGlide(t testing.TB) job {
	const blockLen, blocks = 512, 96
	note := newOscillators[float32](t, 1, func(int) float64 { return 440 })[0]
	must(t, note.RampAmplitude(0, blocks*blockLen))
	must(t, note.RampFrequency(880, blocks*blockLen))
	o, p, ourCount, mathCount := note, partial{}, 0, 0
	ourBlock, mathBlock := make([]float32, blockLen), make([]float64, blockLen)
	return job{
		name: "fading-glide", samples: blockLen,
		ours32: func() []float32 {
			if ourCount++; ourCount > blocks {
				o, ourCount = note, 1
			}
			o.Add(ourBlock)
			return ourBlock
		},
		byMath: func() []float64 {
			if mathCount%blocks == 0 {
				p, mathCount = partial{hz: 440, amplitude: 1}, 0
			}
			mathCount++
			share := float64(mathCount) / blocks
			p.addTo(mathBlock, 440+440*share, 1-share)
			return mathBlock
		},
	}
}

// byNext takes a steady tone a sample at a time.
func byNext(t testing.TB) job {
	const blockLen = 512
	o, phase := &newOscillators[float64](t, 1, func(int) float64 { return 440 })[0], 0.0
	ourBlock, mathBlock := make([]float64, blockLen), make([]float64, blockLen)
	return job{
		name: "next", samples: blockLen,
		ours: func() []float64 {
			for i := range ourBlock {
				ourBlock[i] = o.Next()
			}
			return ourBlock
		},
		byMath: func() []float64 {
			phase = fillByMath(mathBlock, phase, 440*radiansPerHz)
			return mathBlock
		},
	}
}

func BenchmarkJob(b *testing.B) {
	for _, j := range jobs(b) {
		if j.ours != nil {
			perElement(b, "job="+j.name+"/impl=cheapsine", j.samples, func() { j.ours() })
		} else {
			perElement(b, "job="+j.name+"/impl=cheapsine", j.samples, func() { j.ours32() })
		}
		perElement(b, "job="+j.name+"/impl=math", j.samples, func() { j.byMath() })
	}
}

// A ratio means something only if both sides do the same work.
func TestJobsAgree(t *testing.T) {
	for _, j := range jobs(t) {
		for block := range 3 {
			var got []float64
			if j.ours != nil {
				got = j.ours()
			} else {
				for _, y := range j.ours32() {
					got = append(got, float64(y))
				}
			}
			for i, want := range j.byMath() {
				if math.Abs(got[i]-want) > 56*cheapsine.MaxError {
					t.Fatalf("%s: sample %d of block %d is %v, but %v on math.Sin", j.name, i, block, got[i], want)
				}
			}
		}
	}
}
