package peers

import "math"

const fmCarrierHz = 440

// FM is offsets in hertz, and an output for the tone that they modulate.
type FM struct{ Buffers[float32] }

// NewFM returns random offsets.
func NewFM() FM { return FM{Uniform[float32](1024, 1000)} }

// entry measures the error of a first block against math.Sin.
func (f FM) entry(name string, start func() func(repeats int)) Entry {
	e := f.Timed(name, start())
	e.largestError = func() (largest float64) {
		start()(1)
		phase := 0.0
		for i, hz := range f.Src {
			largest = max(largest, math.Abs(float64(f.Dst[i])-math.Sin(phase)))
			phase += 2 * math.Pi * (fmCarrierHz + float64(hz)) / toneRate
		}
		return largest
	}
	return e
}

// Ours is FillFM.
func (f FM) Ours(backend string) Entry {
	start, err := newOscillator(backend, fmCarrierHz, toneRate)
	if err != nil {
		return Entry{Name: "cheapsine", Missing: err.Error()}
	}
	return f.entry("cheapsine", func() func(int) {
		o := *start
		return Repeated(func() { o.FillFM(f.Dst, f.Src) })
	})
}

// MathSin is the usual loop, on a wrapped float64 phase.
func (f FM) MathSin() Entry {
	return f.Timed("math.Sin", Repeated(func() {
		phase := 0.0
		for i, hz := range f.Src {
			f.Dst[i] = float32(math.Sin(phase))
			if phase += (fmCarrierHz + float64(hz)) * (2 * math.Pi / toneRate); phase >= 2*math.Pi {
				phase -= 2 * math.Pi
			}
		}
	}))
}
