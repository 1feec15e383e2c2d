// Package verify holds the library to its contract on every float32.
package verify

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/angle"
)

// Kernels is what the check calls. An Evaluator provides it.
type Kernels interface {
	SinSlice(dst, src []float32)
	CosSlice(dst, src []float32)
	SinCosSlice(sin, cos, src []float32)
}

// A Backend is a named set of kernels.
type Backend struct {
	Name string
	Kernels
}

// A Check is one run over the float32 values.
type Check struct {
	// Backends are checked against the last of them, and that against package math.
	Backends []Backend
	// Tiers are the limits between which the errors are reported apart.
	Tiers angle.Tiers

	polynomial cheapsine.Polynomial
	turns      bool
	stride     uint64
	done       atomic.Uint64 // magnitudes
}

const (
	allMagnitudes = 1 << 31
	blockLen      = 1024 // magnitudes; with all buffers this stays in the L1 cache
)

// New returns a check of every back end here. It takes every stride-th bit
// pattern, with both signs.
func New(p cheapsine.Polynomial, u cheapsine.Unit, stride uint64) (*Check, error) {
	c := &Check{polynomial: p, turns: u == cheapsine.Turns, stride: stride}
	for _, name := range cheapsine.Backends() {
		e, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: p, Unit: u, Backend: name})
		if err != nil {
			return nil, err
		}
		c.Backends = append(c.Backends, Backend{name, e})
	}
	c.Tiers = angle.Tiers32(c.turns, 2*len(p.Coefficients())-1)
	return c, nil
}

func (c *Check) magnitudes() uint64 { return (allMagnitudes + c.stride - 1) / c.stride }

// Progress returns the share of the work that is done. It may be called during Run.
func (c *Check) Progress() float64 { return float64(c.done.Load()) / float64(c.magnitudes()) }

// Run works on all cores. If ctx ends first, it reports what it has seen.
func (c *Check) Run(ctx context.Context) Report {
	blocks := (c.magnitudes() + blockLen - 1) / blockLen
	workers := make([]*worker, runtime.GOMAXPROCS(0))
	var taken atomic.Uint64
	var running sync.WaitGroup
	for i := range workers {
		workers[i] = newWorker(c)
		running.Add(1)
		go func() {
			defer running.Done()
			for n := taken.Add(1) - 1; n < blocks && ctx.Err() == nil; n = taken.Add(1) - 1 {
				// The tiers differ in cost. Scattering the blocks, by a prime that
				// exceeds their number, makes progress even.
				const scatter = 2654435761
				first := n * scatter % blocks * blockLen
				count := min(blockLen, c.magnitudes()-first)
				workers[i].checkBlock(first, int(count))
				c.done.Add(count)
			}
		}()
	}
	running.Wait()

	var total Report
	for _, w := range workers {
		total.merge(w.report)
	}
	return total
}
