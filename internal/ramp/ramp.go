// Package ramp says what the next pieces of an oscillator's ramps are.
//
// A ramp is cut into pieces, counted from its start, and each is worked out afresh from the
// closed form. Within one a player only counts, so no rounding adds up, and the blocks in which
// it plays do not matter. A piece of a Fade is a Cubic of the amplitude, and a piece of a Sweep
// is a Chirp of the phase.
//
// Each shape has a file with its formula, its error and its limits: straight.go, approach.go,
// ease.go and geometric.go. A method that starts a ramp goes on from the present value, and
// changes nothing if it returns an error.
package ramp

import (
	"errors"
	"math"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/internal/elementary"
)

// GridLen is the length of the longest piece.
const GridLen = backend.GridLen

const maxLen = 1 << 32

// The errors are made once, so that a setter does not allocate when it fails.
var errSamples = errors.New("cheapsine: samples is not between 0 and 2^32")

// A Quality says how a ramp's curves are made.
type Quality struct {
	// Fine keeps the bound of a polynomial of four terms.
	Fine  bool
	Batch elementary.Batch
}

type shape uint8

const (
	straight shape = iota
	approach
	ease
	geometric
)

// A course takes a value from one end to the other. At rest, only to has a meaning.
type course struct {
	from, to float64
	// At is the index of the next sample. A player may move it on by less than Room.
	At     int64
	length int64
	// The next sample lies in the piece from start up to until.
	start, until int64
	shape        shape
	curve
}

// Running reports whether the ramp has yet to reach its target.
func (c *course) Running() bool { return c.At < c.length }

// Room returns the samples to go in the present piece, while the ramp runs.
func (c *course) Room() int { return int(c.until - c.At) }

// Left returns the samples to go in the whole ramp, while it runs.
func (c *course) Left() int64 { return c.length - c.At }

// Into returns the samples that have passed in the present piece.
func (c *course) Into() int64 { return c.At - c.start }

func (c *course) rest(value float64) { c.to, c.At, c.length, c.start = value, 0, 0, 0 }

// Now returns the value for the next sample.
func (c *course) Now() float64 {
	if c.Running() {
		return c.valueAt(c.At)
	}
	return c.to
}

// valueAt stays out of line so that Now can be inlined.
//
//go:noinline
func (c *course) valueAt(j int64) float64 {
	switch {
	case c.shape == straight:
		return c.straightAt(j)
	case j == 0:
		return c.from
	case c.shape == approach:
		return c.approachAt(j)
	case c.shape == ease:
		return c.easeAt(j)
	}
	return c.geometricAt(j, c.from, c.to)
}

// valuesAt is valueAt on a curve, for samples beyond its first. It takes their rising indexes from values.
func (c *course) valuesAt(b elementary.Batch, values []float64) {
	switch c.shape {
	case approach:
		c.approachAtEach(b, values)
	case ease:
		c.easeAtEach(b, values)
	default:
		c.geometricAtEach(b, values, c.from, c.to)
	}
}

// between goes a share of the way, even if that is longer than the largest float64.
func between(from, to, share float64) float64 {
	if span := to - from; math.Abs(span) <= math.MaxFloat64 {
		return from + float64(span*share)
	}
	from, to = float64(from/2), float64(to/2)
	return float64(2 * (from + float64((to-from)*share)))
}

// betweenEach is between on each share, in place, for a way that is not that long.
func betweenEach(from, to float64, shares []float64) {
	for i, share := range shares {
		shares[i] = from + float64((to-from)*share)
	}
}
