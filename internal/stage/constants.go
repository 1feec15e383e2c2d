// Package stage is the arithmetic of one element, in pure Go: the constants and
// their tables, and the three stages Reduce, fold and Horner, along with the
// integer phases that the huge tier shares with the oscillator. It defines every
// result, and the assembly must match it bit for bit.
//
// Here and in the packages above, a product is converted to its own type before
// it is added to anything or returned. That stops the compiler from fusing a
// product and a sum, which it would do on some platforms only. A sum with a rounder
// is converted too, since Go's spec would let a compiler skip its rounding.
package stage

import "github.com/cheapsine/cheapsine/internal/memory"

// Float is the type of an angle or a result.
type Float = memory.Float

// Constants is all that a kernel knows of a polynomial and a unit. Angles are
// carried in steps, sixteen to the turn; see package angle.
type Constants[F Float] struct {
	// This forbids ==, whose code would add 5 KB to a program that never runs it.
	_ [0]func()
	// perUnit is the steps in one unit, and perUnitLow what rounding took off it.
	perUnit, perUnitLow F
	// near, wide and farBits are the angle.Tiers.
	near, wide, farBits F
	// Adding and subtracting one of these rounds to whole or to half turns.
	turnRounder, halfTurnRounder F
	// terms are the coefficients of s, s³, s⁵ and s⁷, for s in steps.
	terms [4]F
	// A long kernel clamps a float64 to these. For a short polynomial they are too far
	// out to matter, so a long kernel can stand in for a short one.
	floor, ceiling F
	// signs is 1 and −1: a product with one of them negates without a branch.
	signs [2]F
	// Near and Terms repeat fields above, in the form that Go's loops want.
	Near  Near[F]
	Terms Terms[F]
	// Short says that the polynomial needs neither a fourth term nor the clamp.
	Short bool
	// Turns says that the unit is the turn, not the radian.
	Turns bool
	// The rest is for float32 loops that rescale their angles, dividing the steps by angle.Turn.
	// The first three are the fields above, scaled to suit.
	perUnitRescaled, perUnitLowRescaled F
	termsRescaled                       [4]F
	// An x is wide if x² − wideFloor is between 0 and wideSpan.
	wideFloor, wideSpan F
}

// A Row is the constants of a polynomial and a unit, in both types.
type Row struct {
	for32 Constants[float32]
	for64 Constants[float64]
}

// Index returns the place in Rows for the values of the library's Polynomial and Unit.
func Index(polynomial, unit int) uint8 { return uint8(2*polynomial + unit) }

// For returns a row's constants in one type.
func For[F Float](r *Row) *Constants[F] { return memory.Either[Constants[F], F](&r.for32, &r.for64) }

// Coefficients returns the coefficients of x, x³, x⁵ … for x in radians. The
// caller must not change them.
func Coefficients(polynomial int) []float64 { return radianTerms[polynomial] }
