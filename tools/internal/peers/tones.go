package peers

import (
	"math"
	"slices"

	"github.com/cheapsine/cheapsine"
)

const toneRate = 48000

func partialHz(i int) float64 { return 440 * float64(i+1) }

// Tones is an output for steady partials. An entry's time is per sample of each.
type Tones struct {
	dst      []float32
	partials int
}

// Tone is one partial.
func Tone() Tones { return Tones{make([]float32, 2048), 1} }

// Bank is as many as the recurrence keeps in the registers of AVX-512.
func Bank() Tones { return Tones{make([]float32, 2048), 8} }

// entry measures the error of a first block against math.Sin.
func (t Tones) entry(name string, start func() func(repeats int)) Entry {
	return Entry{Name: name, elements: t.partials * len(t.dst), run: start(), largestError: func() (largest float64) {
		start()(1)
		for j, y := range t.dst {
			miss := float64(y)
			for i := range t.partials {
				miss -= t.exact(i, j)
			}
			largest = max(largest, math.Abs(miss))
		}
		return largest
	}}
}

func (t Tones) exact(partial, sample int) float64 {
	return math.Sin(2*math.Pi*partialHz(partial)*float64(sample)/toneRate) / float64(t.partials)
}

// Ours is Fill, and Add for any further partials.
func (t Tones) Ours(backend string) Entry {
	var bank []cheapsine.Oscillator[float32]
	for i := range t.partials {
		o, err := newOscillator(backend, partialHz(i), toneRate)
		if err == nil {
			err = o.SetAmplitude(1 / float64(t.partials))
		}
		if err != nil {
			return Entry{Name: "cheapsine", Missing: err.Error()}
		}
		bank = append(bank, *o)
	}
	return t.entry("cheapsine", func() func(int) {
		bank := slices.Clone(bank)
		return func(repeats int) {
			for range repeats {
				bank[0].Fill(t.dst)
				for i := 1; i < len(bank); i++ {
					bank[i].Add(t.dst)
				}
			}
		}
	})
}
