package ramp

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
)

// An ease of n samples has from + (to − from)·(1 − cos(πj/n))/2 at sample j. n may be from 0 to 2³².

// easeAt counts from the nearer end.
func (c *course) easeAt(j int64) float64 {
	if 2*j < c.length {
		return between(c.from, c.to, elementary.Haversine(float64(j)/c.scale))
	}
	return between(c.to, c.from, elementary.Haversine(float64(c.length-j)/c.scale))
}

func (c *course) easeAtEach(b elementary.Batch, values []float64) {
	length, early := float64(c.length), 0
	for i, j := range values {
		if j+j < length {
			early++
		} else {
			j = length - j
		}
		values[i] = j / c.scale
	}
	b.Haversine(values)
	betweenEach(c.from, c.to, values[:early])
	betweenEach(c.to, c.from, values[early:])
}

// Ease starts an ease, which is one zone. A piece of h radians errs by up to h⁴/600 of the larger
// end: 7.5e-6 with three terms, and 4.7e-7 with four.
func (f *Fade) Ease(a float64, samples int64) error {
	const share = 0.1309 // a hair over π/24, so that rounding leaves 24 pieces
	if !f.CanHold(a) || uint64(samples) > maxLen {
		return f.refusal(a)
	}
	from := f.Now()
	f.startCurve(course{from: from, to: a, length: samples, shape: ease, curve: curve{scale: float64(samples) / math.Pi, zoneLen: samples}},
		arc{centre: between(from, a, 0.5), imaginary: true, fineShare: share})
	return nil
}
