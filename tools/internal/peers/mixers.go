package peers

import (
	"math"
	"math/cmplx"
	"slices"

	"github.com/cheapsine/cheapsine"
)

// The mixers shift a block of complex64 by this frequency.
const (
	mixLen              = 1024
	mixHz, mixRate      = -137_500, 2_048_000
	mixRadiansPerSample = 2 * math.Pi * mixHz / mixRate
)

// A mixer shifts src into dst that many times, and keeps its phase for the next call.
type mixer func(dst, src []complex64, repeats int)

// Mixers are entries on shared buffers. Their error is that of the phase, in radians,
// after that many samples.
type Mixers struct {
	dst, src []complex64
	samples  int64
}

// NewMixers returns buffers whose input is all ones, so that the output is the phase.
func NewMixers(samples int64) Mixers {
	return Mixers{make([]complex64, mixLen), slices.Repeat([]complex64{1}, mixLen), samples}
}

func (m Mixers) entry(name string, start func() mixer) Entry {
	timed := start()
	return Entry{
		Name: name, elements: mixLen,
		run:          func(repeats int) { timed(m.dst, m.src, repeats) },
		largestError: func() float64 { return m.phaseError(start()) },
	}
}

// phaseError follows the error from block to block, so that whole turns count too.
func (m Mixers) phaseError(mix mixer) (miss float64) {
	for last := int64(mixLen - 1); last < m.samples; last += mixLen {
		mix(m.dst, m.src, 1)
		want := 2 * math.Pi * float64(last*mixHz%mixRate) / mixRate
		miss += math.Remainder(cmplx.Phase(complex128(m.dst[mixLen-1]))-want-miss, 2*math.Pi)
	}
	return math.Abs(miss)
}

// Ours is cheapsine.Mix on a back end.
func (m Mixers) Ours(name, backend string) Entry {
	start, err := newOscillator(backend, mixHz, mixRate)
	if err != nil {
		return Entry{Name: name, Missing: err.Error()}
	}
	return m.entry(name, func() mixer {
		o := *start
		return func(dst, src []complex64, repeats int) {
			for range repeats {
				cheapsine.Mix(&o, dst, src)
			}
		}
	})
}

// Rect is the usual loop: cmplx.Rect of a wrapped float64 phase.
func (m Mixers) Rect() Entry {
	return m.entry("cmplx.Rect", func() mixer {
		var kept float64
		return func(dst, src []complex64, repeats int) {
			dst, phase := dst[:len(src)], kept
			for range repeats {
				for i, z := range src {
					dst[i] = z * complex64(cmplx.Rect(1, phase))
					if phase += mixRadiansPerSample; phase < -math.Pi {
						phase += 2 * math.Pi
					}
				}
			}
			kept = phase
		}
	})
}
