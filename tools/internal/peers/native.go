package peers

import (
	"github.com/chewxy/math32"
	"github.com/viterin/vek/vek32"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/timing"
)

const archsimdName = "archsimd"

// Everyone is cheapsine and then every peer, on the instruction set of that back end.
func Everyone(b Buffers[float32], backend string) []Entry {
	return append(VectorLibraries(b, backend), Archsimd(b, backend), Volk(b, backend), Vek32(b), Math32(b), b.MathSin())
}

// VectorLibraries is cheapsine and then the C libraries that take any angle in F.
func VectorLibraries[F cheapsine.Float](b Buffers[F], backend string) []Entry {
	routines := []Routine{Sleef64, Libmvec64}
	if memory.Is32[F]() {
		routines = []Routine{Sleef32, Libmvec32, SleefFast}
	}
	entries := []Entry{b.Ours("cheapsine", cheapsine.Options{Backend: backend})}
	for _, r := range routines {
		entries = append(entries, b.C(r, backend))
	}
	return entries
}

// Ours is cheapsine.SinSlice, or an Evaluator's if o is not the default.
func (b Buffers[F]) Ours(name string, o cheapsine.Options) Entry {
	dst, src := b.Dst, b.Src
	if o == (cheapsine.Options{Backend: cheapsine.Backend()}) {
		return b.sine(name, func(repeats int) {
			for range repeats {
				cheapsine.SinSlice(dst, src)
			}
		})
	}
	e, err := cheapsine.NewEvaluator[F](o)
	if err != nil {
		return Entry{Name: name, Missing: err.Error()}
	}
	return b.sine(name, func(repeats int) {
		for range repeats {
			e.SinSlice(dst, src)
		}
	})
}

// MathSin is the baseline on the same values.
func (b Buffers[F]) MathSin() Entry { return b.Timed("math.Sin", timing.MathSin(b.Src)) }

// Copy is the built-in copy.
func (b Buffers[F]) Copy() Entry {
	return b.Timed("copy", func(repeats int) {
		for range repeats {
			copy(b.Dst, b.Src)
		}
	})
}

// Math32 is a loop over chewxy/math32. It is timed on the angles that math.Sin gets, and its
// error is that on all of Src.
func Math32(b Buffers[float32]) Entry {
	loop := func(src []float32) timing.Task {
		dst := b.Dst[:len(src)]
		return func(repeats int) {
			for range repeats {
				for i, x := range src {
					dst[i] = math32.Sin(x)
				}
			}
		}
	}
	e := b.sine("math32", loop(b.Src))
	e.run = loop(timing.Learnable[float32](b.Src))
	return e
}

// Vek32 is viterin/vek, which has AVX2 kernels.
func Vek32(b Buffers[float32]) Entry {
	dst, src := b.Dst, b.Src
	return b.sine("vek32", func(repeats int) {
		for range repeats {
			vek32.Sin_Into(dst, src)
		}
	})
}

func newOscillator(backend string, hz, sampleRate float64) (*cheapsine.Oscillator[float32], error) {
	e, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Backend: backend})
	if err != nil {
		return nil, err
	}
	return e.NewOscillator(hz, sampleRate)
}
