package fit

import (
	"fmt"
	"iter"
	"math"
	"slices"

	"github.com/cheapsine/cheapsine/internal/angle"
)

// Round32 returns float32 coefficients for an angle in steps. With them the
// kernels' Horner scheme gives exactly 1 at a quarter turn, never more below
// it, and the same bits from a fused multiply-add as from its emulation. A
// polynomial that is not 1 at π/2 is held to the last condition alone.
func (p Polynomial) Round32() ([]float32, error) {
	var nearest []float32
	for _, term := range p.inSteps() {
		nearest = append(nearest, term.float32())
	}
	bounded := p.reachesOne()
	for terms := range neighbours(nearest, math.Nextafter32) {
		// Below 3.9 steps the sine is 7e-4 short of 1, far beyond any rounding.
		if (!bounded || peaksAtOne(terms, 3.9, math.Nextafter32)) && emulationAgrees(terms) {
			return terms, nil
		}
	}
	return nil, fmt.Errorf("fit: %s: no float32 rounding keeps the contract", p.Name)
}

// Round64 is Round32 for float64, where nothing is fused. If the polynomial is
// flat or falling at π/2 no rounding can keep it at or below 1: then clamp is
// true, and the coefficients only promise exactly 1 at a quarter turn.
func (p Polynomial) Round64() (terms []float64, clamp bool, err error) {
	var nearest []float64
	for _, term := range p.inSteps() {
		nearest = append(nearest, term.float64())
	}
	if !p.reachesOne() {
		return nearest, false, nil
	}

	// Rounding moves a result by less than noise, so only angles whose exact
	// result is that close to 1 can overshoot.
	const noise, minSlope = 0x1p-49, 1e-5
	slope := p.errorSlopeAt(halfPi()).mul(radiansPerStep()).float64()
	clamp = slope < minSlope
	from := float64(angle.QuarterTurn)
	if !clamp {
		from -= noise / slope
	}
	for terms := range neighbours(nearest, math.Nextafter) {
		if peaksAtOne(terms, from, math.Nextafter) {
			return terms, clamp, nil
		}
	}
	return nil, false, fmt.Errorf("fit: %s: no float64 rounding keeps the contract", p.Name)
}

type float interface{ float32 | float64 }

func radiansPerStep() number { return halfPi().div(num(angle.QuarterTurn)) }

func (p Polynomial) inSteps() []number {
	scaled := powers(radiansPerStep(), len(p.terms))
	for i, term := range p.terms {
		scaled[i] = scaled[i].mul(term)
	}
	return scaled
}

// neighbours yields the coefficient lists around centre, by rising total
// distance in units of the last place.
func neighbours[F float](centre []F, next func(x, toward F) F) iter.Seq[[]F] {
	const maxDistance = 24
	return func(yield func([]F) bool) {
		terms := slices.Clone(centre)
		// spread shares distance among terms[i:], and reports whether to go on.
		var spread func(i, distance int) bool
		spread = func(i, distance int) bool {
			if i == len(terms) {
				return distance > 0 || yield(slices.Clone(terms))
			}
			down, up := centre[i], centre[i]
			for moved := 0; moved <= distance; moved++ {
				for _, term := range slices.Compact([]F{down, up}) {
					terms[i] = term
					if !spread(i+1, distance-moved) {
						return false
					}
				}
				down, up = next(down, F(math.Inf(-1))), next(up, F(math.Inf(1)))
			}
			return true
		}
		for distance := 0; distance <= maxDistance && spread(0, distance); distance++ {
		}
	}
}

// peaksAtOne reports whether the result is 1 at a quarter turn, and at most 1
// for every float from there down to from.
func peaksAtOne[F float](terms []F, from F, next func(x, toward F) F) bool {
	if horner(terms, angle.QuarterTurn) != 1 {
		return false
	}
	for s := F(angle.QuarterTurn); s >= from; s = next(s, 0) {
		if horner(terms, s) > 1 {
			return false
		}
	}
	return true
}

// horner does each step in float64, as the kernels without a fused float32 may.
func horner[F float](terms []F, s F) F {
	z, sum := F(s*s), terms[len(terms)-1]
	for i := len(terms) - 2; i >= 0; i-- {
		sum = F(float64(float64(z)*float64(sum)) + float64(terms[i]))
	}
	return s * sum
}

// emulationAgrees reports whether horner has the bits of a fused Horner scheme
// for every float32 angle.
func emulationAgrees(terms []float32) bool {
	// Below this angle every product is under a quarter of its addend's last
	// place, so no sum comes near a tie.
	const smallest = 0x1p-12
	for bits := math.Float32bits(smallest); bits <= math.Float32bits(angle.QuarterTurn); bits++ {
		if s := math.Float32frombits(bits); horner(terms, s) != fusedHorner(terms, s) {
			return false
		}
	}
	return true
}

func fusedHorner(terms []float32, s float32) float32 {
	z, sum := float32(s*s), terms[len(terms)-1]
	for i := len(terms) - 2; i >= 0; i-- {
		sum = fma32(z, sum, terms[i])
	}
	return s * sum
}

// fma32 returns a·b + c rounded once.
func fma32(a, b, c float32) float32 {
	sum := float64(a)*float64(b) + float64(c)
	// Rounding twice can only go wrong if the first lands on a float32 tie.
	const droppedBits, tie = 1<<29 - 1, 1 << 28
	if math.Float64bits(sum)&droppedBits != tie {
		return float32(sum)
	}
	return num(float64(a)).mul(num(float64(b))).add(num(float64(c))).float32()
}
