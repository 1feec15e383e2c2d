package testkit

import (
	"math"
	"slices"
	"testing"
)

// Channel returns one side of the frames: 0 is the left.
func Channel[F Float](frames [][2]F, side int) []F {
	samples := make([]F, len(frames))
	for i, frame := range frames {
		samples[i] = frame[side]
	}
	return samples
}

// ClickLimit is the TreblePeak that a clean sound stays below.
const ClickLimit = -70

// WantNoClick fails if a sound of low tones, at 48 kHz, clicks at an end or in between.
func WantNoClick[F Float](t *testing.T, what string, sound []F) {
	t.Helper()
	peak := TreblePeak(sound)
	if t.Logf("above 8 kHz, %s peaks at %.1f dBFS", what, peak); !(peak < ClickLimit) || math.IsInf(peak, -1) {
		t.Errorf("want a sound that stays below %d", ClickLimit)
	}
}

// TreblePeak returns the peak above 8 kHz, in dBFS, of a sound at 48 kHz with silence around it.
// Low tones add almost nothing to that, but a jump or a corner in the wave does.
func TreblePeak[F Float](sound []F) float64 {
	taps := highPass()
	silence := make([]F, len(taps))
	padded, peak := slices.Concat(silence, sound, silence), 0.0
	for start := range len(padded) - len(taps) {
		sum := 0.0
		for i, y := range padded[start:][:len(taps)] {
			sum += taps[i] * float64(y)
		}
		peak = max(peak, math.Abs(sum))
	}
	return 20 * math.Log10(peak)
}

// highPass is a sinc under Blackman and Harris's window, which takes over 100 dB off the low tones.
func highPass() []float64 {
	const reach, cutoff = 32, 8000.0 / 24000
	return Wave(2*reach+1, func(i int) float64 {
		if i == reach {
			return 1 - cutoff
		}
		x := math.Pi * float64(i-reach)
		window := 0.35875 + 0.48829*math.Cos(x/reach) + 0.14128*math.Cos(2*x/reach) + 0.01168*math.Cos(3*x/reach)
		return -window * math.Sin(cutoff*x) / x
	})
}
