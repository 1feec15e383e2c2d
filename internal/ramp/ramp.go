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

// A formula is the numbers that define a ramp. With a fifth, Go would not keep it in registers.
type formula struct {
	from, to float64
	length   int64
	// pace is how fast a curve goes. Each shape says what it measures.
	pace float64
}

// A shape works out a curve's values. A program links only the shapes that it starts. All is
// passed by value, since a pointer would move the oscillator to the heap.
type shape struct {
	// at returns the value at sample j, which is not the first.
	at func(f formula, j int64) float64
	// atEach returns the values at the ends of several pieces.
	atEach func(f formula, b elementary.Batch, pieces stretch) batch
}

type batch [16]float64

// A stretch is the samples from start up to until, in pieces of one length but for the last.
type stretch struct{ start, until, pieceLen int64 }

// ends returns the indexes at which the pieces end, as far as there is room.
func (s stretch) ends(room *batch) []float64 {
	n := 0
	for j := s.start; n < len(room) && j < s.until; n++ {
		j = min(j+s.pieceLen, s.until)
		room[n] = float64(j)
	}
	return room[:n]
}

// A course takes a value from one end to the other. At rest, only to has a meaning.
type course struct {
	formula
	// shape is nil for a straight ramp.
	shape *shape
	// At is the index of the next sample. A player may move it on by less than Room.
	At int64
	// The next sample lies in the piece from start up to until.
	start, until int64
	zones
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

// begin puts the course at the start of a curve, before its first zone.
func (c *course) begin(f formula, s *shape, zoneLen int64) {
	c.formula, c.shape, c.At, c.start, c.until, c.zoneLen, c.zoneEnd = f, s, 0, 0, 0, zoneLen, 0
}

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
	case c.shape == nil:
		return c.straightAt(j)
	case j == 0:
		return c.from
	}
	return c.shape.at(c.formula, j)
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
