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

// A Result is what Race found for an Entry that is not missing.
type Result struct {
	NsPerElement float64
	// LargestError is measured against math.Sin, or is a mixer's error of phase. It is
	// NaN if there is none to give.
	LargestError float64
}

// Race times the entries in alternating rounds.
func Race(entries []Entry, rounds int) ([]Result, error) {
	const slice = 4 * time.Millisecond
	var tasks []timing.Task
	for _, e := range entries {
		if e.Missing == "" {
			tasks = append(tasks, e.run)
		}
	}
	medians, err := timing.Medians(context.Background(), tasks, rounds, slice)
	if err != nil {
		return nil, err
	}
	results := make([]Result, len(entries))
	for i, e := range entries {
		if e.Missing != "" {
			continue
		}
		results[i], medians = Result{medians[0] / float64(e.elements), math.NaN()}, medians[1:]
		if e.largestError != nil {
			results[i].LargestError = e.largestError()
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

// Timed returns an entry for a task that covers all of Src.
func (b Buffers[F]) Timed(name string, run timing.Task) Entry {
	return Entry{Name: name, elements: len(b.Src), run: run}
}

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
