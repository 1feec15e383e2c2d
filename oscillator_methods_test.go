package cheapsine_test

import (
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// An oscillatorMethod renders into dst, and into extra if it has two outputs.
type oscillatorMethod[F float] struct {
	name   string
	render func(o *cheapsine.Oscillator[F], dst, extra, offsets []F)
}

// oscillatorMethods is everything that makes samples. The lists that it joins are
// each pinned by a digest, so a new method needs a list of its own.
func oscillatorMethods[F float]() []oscillatorMethod[F] {
	return slices.Concat(realMethods[F](), complexMethods[complex64, F](), complexMethods[complex128, F]())
}

func realMethods[F float]() []oscillatorMethod[F] {
	return append(basicMethods[F](), []oscillatorMethod[F]{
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

func basicMethods[F float]() []oscillatorMethod[F] {
	return []oscillatorMethod[F]{
		{"Fill", func(o *cheapsine.Oscillator[F], dst, _, _ []F) { o.Fill(dst) }},
		{"Add", func(o *cheapsine.Oscillator[F], dst, _, _ []F) { o.Add(dst) }},
		{"FillSinCos", func(o *cheapsine.Oscillator[F], dst, extra, _ []F) { o.FillSinCos(dst, extra) }},
		{"FillFM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) { o.FillFM(dst, offsets) }},
		{"FillPM", func(o *cheapsine.Oscillator[F], dst, _, offsets []F) { o.FillPM(dst, offsets) }},
	}
}

// complexMethods put the imaginary parts in dst, and the real ones in extra.
func complexMethods[C cheapsine.Complex, F float]() (all []oscillatorMethod[F]) {
	for _, f := range complexFunctions[C, F]() {
		if !f.voiced {
			continue
		}
		all = append(all, oscillatorMethod[F]{f.name, func(o *cheapsine.Oscillator[F], dst, extra, offsets []F) {
			z := make([]C, len(offsets))
			for i, x := range offsets {
				z[i] = C(complex(float64(x), 0.75))
			}
			f.call(nil, o, z, complexInputs[C, F]{x: offsets, signal: z})
			for i := range z {
				dst[i], extra[i] = F(imag(complex128(z[i]))), F(real(complex128(z[i])))
			}
		}})
	}
	return all
}

// inBlocks renders len(offsets) samples, and returns both outputs and the sample
// that follows. dst starts as the offsets, so that Add has something to add to.
func (m oscillatorMethod[F]) inBlocks(o *cheapsine.Oscillator[F], offsets []F, block int) []F {
	dst, extra := slices.Clone(offsets), make([]F, len(offsets))
	for from := 0; from < len(offsets); from += block {
		to := min(from+block, len(offsets))
		m.render(o, dst[from:to], extra[from:to], offsets[from:to])
	}
	return slices.Concat(dst, extra, next(o, 1))
}

// everyMotion returns snapshots that reach every loop of every kernel. The straight
// ramps end apart, after enough samples to fill any pipeline.
func (s subject[F]) everyMotion(t *testing.T) []cheapsine.Oscillator[F] {
	o := s.oscillator(t, -1234.5, 48000)
	must(t, o.SetAmplitude(0.7))
	must(t, o.SetPhase(2))
	ramping := *o
	must(t, ramping.RampAmplitude(-0.2, 135))
	must(t, ramping.RampFrequency(9000, 102))
	curved := *o
	must(t, curved.ApproachAmplitude(-0.2, 300))
	must(t, curved.RampPitch(-1300, 102))
	return []cheapsine.Oscillator[F]{*o, ramping, curved}
}
