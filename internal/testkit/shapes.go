package testkit

import (
	"math"
)

// A Shape is a ramp's formula. Package math is exact enough for short ramps, and fast enough to
// hear every sample. For the others bend gives the same formula to the exact model.
type Shape struct {
	value, integral func(from, to, size, j float64) float64
	bend            func(l *line, size float64)
}

var (
	Straight = &Shape{
		func(from, to, n, j float64) float64 { return from + (to-from)*j/n },
		func(from, to, n, j float64) float64 { return from*j + (to-from)*j*j/(2*n) },
		func(*line, float64) {},
	}
	Ease = &Shape{
		value: func(from, to, n, j float64) float64 { return from + (to-from)*(1-math.Cos(math.Pi*j/n))/2 },
		bend:  (*line).ease,
	}
	Approach = &Shape{
		func(from, to, tau, j float64) float64 { return to + (from-to)*math.Exp(-j/tau) },
		func(from, to, tau, j float64) float64 { return to*j - (from-to)*tau*math.Expm1(-j/tau) },
		(*line).approach,
	}
	Geometric = &Shape{
		func(from, to, n, j float64) float64 { return from * math.Pow(to/from, j/n) },
		func(from, to, n, j float64) float64 {
			growth := math.Log(to/from) / n
			return from * math.Expm1(growth*j) / growth
		},
		(*line).glide,
	}
)

// Length returns the sample from which a ramp of that size is at its target.
func (s *Shape) Length(size float64) int64 {
	if s == Approach {
		size = math.Ceil(17 * size)
	}
	return int64(size)
}

// Size returns that of a ramp of about n samples, or of the longest.
func (s *Shape) Size(n int64) float64 {
	if s == Approach {
		return min(float64(n)/17, 1<<27)
	}
	return float64(n)
}

// At returns the value at sample j.
func (s *Shape) At(c Call, j int) float64 {
	if int64(j) >= s.Length(c.Size) {
		return c.To
	}
	return s.value(c.From, c.To, c.Size, float64(j))
}

// Radians returns how far a ramp of the frequency has moved the phase at sample j.
func (s *Shape) Radians(c Call, sampleRate float64, j int) float64 {
	moving := float64(min(int64(j), s.Length(c.Size)))
	return 2 * math.Pi * (s.integral(c.From, c.To, c.Size, moving) + c.To*(float64(j)-moving)) / sampleRate
}

// Wave returns the first n values of a formula.
func Wave(n int, at func(j int) float64) []float64 {
	all := make([]float64, n)
	for j := range all {
		all[j] = at(j)
	}
	return all
}
