package testkit

import (
	"math"
	"slices"
)

// Controls are the methods of an Oscillator, of either type, that steer it.
type Controls interface {
	Amplitude() float64
	Frequency() float64
	SetAmplitude(float64) error
	SetFrequency(float64) error
	RampAmplitude(float64, int64) error
	EaseAmplitude(float64, int64) error
	ApproachAmplitude(float64, float64) error
	RampLevel(float64, int64) error
	RampFrequency(float64, int64) error
	RampPitch(float64, int64) error
	ApproachFrequency(float64, float64) error
}

// A Quantity is what a ramp moves.
type Quantity struct {
	Get func(Controls) float64
	Set func(Controls, float64) error
	// RefusedByAll is like a Ramp's Refusals.
	RefusedByAll map[string][]Call
}

var notFinite = []Call{{NaN, NaN, 0}, {NaN, NaN, 9}, {NaN, Inf, 0}, {NaN, Inf, 9}, {NaN, -Inf, 0}, {NaN, -Inf, 9}}

var Amplitude = &Quantity{Controls.Amplitude, Controls.SetAmplitude, map[string][]Call{
	"amplitude is not finite": notFinite,
	"amplitude is too large":  {{NaN, 1e39, 9}, {NaN, -1e39, 9}},
}}

var Frequency = &Quantity{Controls.Frequency, Controls.SetFrequency, map[string][]Call{
	"frequency is not finite":                    notFinite,
	"frequency at an end of the sweep is beyond": {{NaN, -highest - 1, 9}, {NaN, -1e300, 9}, {1e20, 440, 9}, {-highest - 1, -440, 9}, {-1e300, -440, 9}},
}}

// A Ramp is a row of "How ramps behave" in docs/oscillator.md. Its size is its samples, or the
// time constant of an approach.
type Ramp struct {
	Name string
	*Quantity
	*Shape
	Start func(o Controls, to, size float64) error
	// Refusals are by the start of their message. Those under "" are just allowed.
	Refusals map[string][]Call
}

// A Call starts a ramp. A refusal is tried on float32 at 48 kHz, and a From of NaN there leaves the
// quantity as it is: a positive amplitude, or a negative frequency.
type Call struct{ From, To, Size float64 }

func counted(start func(Controls, float64, int64) error) func(Controls, float64, float64) error {
	return func(o Controls, to, size float64) error { return start(o, to, int64(size)) }
}

const highest = 48000 * 0x1p30

var (
	badSamples       = []Call{{NaN, -1, -1}, {NaN, 1, -1}, {NaN, -1, 1<<32 + 1}, {NaN, 1, 1<<32 + 1}, {NaN, 1, math.MinInt64}}
	badTimeConstants = []Call{{NaN, 1, -1e-300}, {NaN, 1, NaN}, {NaN, 1, Inf}, {NaN, 1, 0x1p27 + 0x1p-25}, {NaN, -1300, 0x1p27 + 0x1p-25}}

	RampAmplitude     = &Ramp{"RampAmplitude", Amplitude, Straight, counted(Controls.RampAmplitude), map[string][]Call{"samples is not": badSamples}}
	EaseAmplitude     = &Ramp{"EaseAmplitude", Amplitude, Ease, counted(Controls.EaseAmplitude), map[string][]Call{"samples is not": badSamples}}
	ApproachAmplitude = &Ramp{"ApproachAmplitude", Amplitude, Approach, Controls.ApproachAmplitude, map[string][]Call{"timeConstant is not": badTimeConstants}}
	RampLevel         = &Ramp{"RampLevel", Amplitude, Geometric, counted(Controls.RampLevel), map[string][]Call{
		"samples is not": badSamples,
		"amplitude at an end of the ramp in level is zero; use EaseAmplitude or RampAmplitude": {{NaN, 0, 9}, {NaN, NegativeZero, 1}, {0, 1, 9}},
		"amplitude at the ends of the ramp in level differ":                                    {{NaN, -1, 9}},
	}}
	RampFrequency = &Ramp{"RampFrequency", Frequency, Straight, counted(Controls.RampFrequency), map[string][]Call{"samples is not": badSamples}}
	RampPitch     = &Ramp{"RampPitch", Frequency, Geometric, counted(Controls.RampPitch), map[string][]Call{
		"samples is not": badSamples,
		"frequency at an end of the glide in pitch is zero; use RampFrequency": {{NaN, 0, 9}, {0, 440, 9}},
		"frequency at the ends of the glide in pitch differ":                   {{NaN, 440, 9}, {12000, -1, 9}},
		"samples is too large": {{12000, 12000, 1<<26 + 1}, {NaN, -1e4, 1 << 32}, {NaN, -highest, 1}},
		"":                     {{12000, 12000, 1 << 26}},
	}}
	ApproachFrequency = &Ramp{"ApproachFrequency", Frequency, Approach, Controls.ApproachFrequency, map[string][]Call{
		"timeConstant is not":       badTimeConstants,
		"frequency at an end":       {{NaN, 1e300, 1e-300}, {1e20, 440, 1e-300}},
		"timeConstant is too large": {{12000, 0, 1<<26 + 1}, {0, -highest, 1}},
		"":                          {{0, 12000, 1 << 26}},
	}}

	// Fades and Sweeps are all the ramps of the amplitude and of the frequency.
	Fades  = []*Ramp{RampAmplitude, EaseAmplitude, ApproachAmplitude, RampLevel}
	Sweeps = []*Ramp{RampFrequency, RampPitch, ApproachFrequency}
	Ramps  = slices.Concat(Fades, Sweeps)
)
