// Package peers times cheapsine beside other implementations of the sine.
package peers

import (
	"context"
	"math"
	"math/rand/v2"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/timing"
)

// An Entry is one implementation, bound to its buffers.
type Entry struct {
	Name string
	// Missing says why the entry cannot run here, and what to do about it.
	Missing string

	elements int
	run      timing.Task
	// largestError is nil if the entry has none to give.
	largestError func() float64
}

// NewEntry returns an entry whose task does that many elements, and has no error to give.
func NewEntry(name string, elements int, run timing.Task) Entry {
	return Entry{Name: name, elements: elements, run: run}
}

// Repeated makes a task of a call.
func Repeated(call func()) timing.Task {
	return func(repeats int) {
		for range repeats {
			call()
		}
	}
}

// LargestError is measured against package math, or is a mixer's error of phase. It is
// NaN if there is none to give.
func (e Entry) LargestError() float64 {
	if e.largestError == nil {
		return math.NaN()
	}
	return e.largestError()
}

// Race times the entries in alternating rounds, in nanoseconds per element. One that is
// missing gets zeros.
func Race(entries []Entry, rounds int) ([]timing.Time, error) {
	const slice = time.Millisecond
	var tasks []timing.Task
	for _, e := range entries {
		if e.Missing == "" {
			tasks = append(tasks, e.run)
		}
	}
	times, err := timing.Alternate(context.Background(), tasks, rounds, slice)
	if err != nil {
		return nil, err
	}
	results := make([]timing.Time, len(entries))
	for i, e := range entries {
		if n := float64(e.elements); e.Missing == "" {
			results[i], times = timing.Time{Least: times[0].Least / n, Median: times[0].Median / n}, times[1:]
		}
	}
	return results, nil
}

// Buffers are an input and an output. Entries that share them get the same
// alignment and the same cache sets.
type Buffers[F cheapsine.Float] struct{ Dst, Src []F }

// Uniform returns buffers of n random inputs in ±limit.
func Uniform[F cheapsine.Float](n int, limit float64) Buffers[F] {
	random, b := rand.New(rand.NewPCG(1, 2)), Buffers[F]{make([]F, n), make([]F, n)}
	for i := range b.Src {
		b.Src[i] = F(limit * (2*random.Float64() - 1))
	}
	return b
}

// Growing returns buffers of n inputs that go on from there, as the angle of 440 Hz does at 48 kHz.
func Growing[F cheapsine.Float](n int, from float64) Buffers[F] {
	b := Buffers[F]{make([]F, n), make([]F, n)}
	for i := range b.Src {
		b.Src[i] = F(from + 2*math.Pi*440*float64(i)/48000)
	}
	return b
}

// Timed returns an entry for a task that covers all of Src.
func (b Buffers[F]) Timed(name string, run timing.Task) Entry { return NewEntry(name, len(b.Src), run) }

// sine is Timed for a task that leaves the sines in Dst.
func (b Buffers[F]) sine(name string, run timing.Task) Entry {
	e := b.Timed(name, run)
	e.largestError = func() float64 {
		clear(b.Dst)
		run(1)
		largest := 0.0
		for i, x := range b.Src {
			miss := math.Abs(float64(b.Dst[i]) - math.Sin(float64(x)))
			if math.IsNaN(miss) {
				return math.Inf(1)
			}
			largest = max(largest, miss)
		}
		return largest
	}
	return e
}
