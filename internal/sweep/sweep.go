// Package sweep holds the library to its contract on every float32.
package sweep

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/angle"
)

// Kernels is what the sweep calls. An Evaluator provides it.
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

// A Sweep is one run over the float32 values.
type Sweep struct {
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

// New returns a sweep of every back end here. It takes every stride-th bit
// pattern, with both signs.
func New(p cheapsine.Polynomial, u cheapsine.Unit, stride uint64) (*Sweep, error) {
	s := &Sweep{polynomial: p, turns: u == cheapsine.Turns, stride: stride}
	for _, name := range cheapsine.Backends() {
		e, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: p, Unit: u, Backend: name})
		if err != nil {
			return nil, err
		}
		s.Backends = append(s.Backends, Backend{name, e})
	}
	s.Tiers = angle.Tiers32(s.turns, 2*len(p.Coefficients())-1)
	return s, nil
}

func (s *Sweep) magnitudes() uint64 { return (allMagnitudes + s.stride - 1) / s.stride }

// Progress returns the share of the work that is done. It may be called during Run.
func (s *Sweep) Progress() float64 { return float64(s.done.Load()) / float64(s.magnitudes()) }

// Run sweeps on all cores. If ctx ends first, it reports what it has seen.
func (s *Sweep) Run(ctx context.Context) Report {
	blocks := (s.magnitudes() + blockLen - 1) / blockLen
	checkers := make([]*checker, runtime.GOMAXPROCS(0))
	var taken atomic.Uint64
	var workers sync.WaitGroup
	for i := range checkers {
		checkers[i] = newChecker(s)
		workers.Add(1)
		go func() {
			defer workers.Done()
			for n := taken.Add(1) - 1; n < blocks && ctx.Err() == nil; n = taken.Add(1) - 1 {
				// The tiers differ in cost. Scattering the blocks, by a prime that
				// exceeds their number, makes progress even.
				const scatter = 2654435761
				first := n * scatter % blocks * blockLen
				count := min(blockLen, s.magnitudes()-first)
				checkers[i].checkBlock(first, int(count))
				s.done.Add(count)
			}
		}()
	}
	workers.Wait()

	var total Report
	for _, c := range checkers {
		total.merge(c.report)
	}
	return total
}
