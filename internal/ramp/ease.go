package ramp

import (
	"math"

	"github.com/cheapsine/cheapsine/internal/elementary"
)

// An ease of n samples has from + (to − from)·(1 − cos(πj/n))/2 at sample j. n may be from 0 to 2³².

// The pace of an ease is the samples to a radian. It counts from the nearer end.
var ease = shape{
	at: func(f formula, j int64) float64 {
		if 2*j < f.length {
			return between(f.from, f.to, elementary.Haversine(float64(j)/f.pace))
		}
		return between(f.to, f.from, elementary.Haversine(float64(f.length-j)/f.pace))
	},
	atEach: func(f formula, b elementary.Batch, pieces stretch) (all batch) {
		values, length, early := pieces.ends(&all), float64(f.length), 0
		for i, j := range values {
			if j+j < length {
				early++
			} else {
				j = length - j
			}
			values[i] = j / f.pace
		}
		b.Haversine(values)
		betweenEach(f.from, f.to, values[:early])
		betweenEach(f.to, f.from, values[early:])
		return all
	},
}

// Ease starts an ease, which is one zone. A piece of h radians errs by up to h⁴/600 of the larger
// end: 7.9e-6 with three terms, and 4.9e-7 with four.
func (f *Fade) Ease(a float64, samples int64) error {
	const share = 0.1309 // a hair over π/24, so that rounding leaves 24 pieces
	if !f.CanHold(a) || uint64(samples) > maxLen {
		return f.refusal(a)
	}
	from, scale := f.Now(), float64(samples)/math.Pi
	f.startCurve(formula{from, a, samples, scale}, &ease, samples, arc{between(from, a, 0.5), scale, share, cosine})
	return nil
}
