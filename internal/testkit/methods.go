package testkit

import (
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

func Next[F Float](o *cheapsine.Oscillator[F], n int) []F {
	dst := make([]F, n)
	o.Fill(dst)
	return dst
}

// An OscillatorMethod renders into dst, and into extra if it has two outputs.
type OscillatorMethod[F Float] struct {
	Name   string
	Render func(o *cheapsine.Oscillator[F], dst, extra, offsets []F)
}

// OscillatorMethods is everything that makes samples. The lists that it joins are
// each pinned by a digest, so a new method needs a list of its own.
func OscillatorMethods[F Float]() []OscillatorMethod[F] {
	return slices.Concat(RealMethods[F](), ComplexMethods[complex64, F](), ComplexMethods[complex128, F]())
}

func RealMethods[F Float]() []OscillatorMethod[F] {
	return append(BasicMethods[F](), []OscillatorMethod[F]{
		{"FillAM", func(o *cheapsine.Oscillator[F], dst, _, gain []F) { o.FillAM(dst, gain) }},
		{"AddPM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) { o.AddPM(dst, offsets) }},
		{"Next", func(o *cheapsine.Oscillator[F], dst, _, _ []F) {
			for i := range dst {
				dst[i] = o.Next()
			}
		}},
		{"NextPM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) {
			for i, offset := range offsets {
				dst[i] = o.NextPM(offset)
			}
		}},
	}...)
}

func BasicMethods[F Float]() []OscillatorMethod[F] {
	return []OscillatorMethod[F]{
		{"Fill", func(o *cheapsine.Oscillator[F], dst, _, _ []F) { o.Fill(dst) }},
		{"Add", func(o *cheapsine.Oscillator[F], dst, _, _ []F) { o.Add(dst) }},
		{"FillSinCos", func(o *cheapsine.Oscillator[F], dst, extra, _ []F) { o.FillSinCos(dst, extra) }},
		{"FillFM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) { o.FillFM(dst, offsets) }},
		{"FillPM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) { o.FillPM(dst, offsets) }},
	}
}

// ComplexMethods put the imaginary parts in dst, and the real ones in extra.
func ComplexMethods[C cheapsine.Complex, F Float]() (all []OscillatorMethod[F]) {
	for _, f := range ComplexFunctions[C, F]() {
		if !f.Voiced {
			continue
		}
		all = append(all, OscillatorMethod[F]{f.Name, func(o *cheapsine.Oscillator[F], dst, extra, offsets []F) {
			z := make([]C, len(offsets))
			for i, x := range offsets {
				z[i] = C(complex(float64(x), 0.75))
			}
			f.Call(nil, o, z, ComplexInputs[C, F]{X: offsets, Signal: z})
			for i := range z {
				dst[i], extra[i] = F(imag(complex128(z[i]))), F(real(complex128(z[i])))
			}
		}})
	}
	return all
}

// InBlocks renders len(offsets) samples, and returns both outputs and the sample
// that follows. dst starts as the offsets, so that Add has something to add to.
func (m OscillatorMethod[F]) InBlocks(o *cheapsine.Oscillator[F], offsets []F, block int) []F {
	dst, extra := slices.Clone(offsets), make([]F, len(offsets))
	for from := 0; from < len(offsets); from += block {
		to := min(from+block, len(offsets))
		m.Render(o, dst[from:to], extra[from:to], offsets[from:to])
	}
	return slices.Concat(dst, extra, Next(o, 1))
}

// EveryMotion returns snapshots that reach every loop of every kernel. The straight
// ramps end apart, after enough samples to fill any pipeline.
func (s Subject[F]) EveryMotion(t *testing.T) []cheapsine.Oscillator[F] {
	o := s.Oscillator(t, -1234.5, 48000)
	Must(t, o.SetAmplitude(0.7))
	Must(t, o.SetPhase(2))
	ramping := *o
	Must(t, ramping.RampAmplitude(-0.2, 135))
	Must(t, ramping.RampFrequency(9000, 102))
	curved := *o
	Must(t, curved.ApproachAmplitude(-0.2, 300))
	Must(t, curved.RampPitch(-1300, 102))
	return []cheapsine.Oscillator[F]{*o, ramping, curved}
}
