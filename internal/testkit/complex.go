package testkit

import (
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
)

// ComplexInputs has whatever a complex function may read: X is its last real input.
type ComplexInputs[C cheapsine.Complex, F Float] struct {
	X, R   []F
	Signal []C
}

// NewComplexInputs starts with ordinary values, and goes on to every other kind.
func NewComplexInputs[C cheapsine.Complex, F Float](n int) ComplexInputs[C, F] {
	wild := WildOffsets[F](3000)
	x := slices.Concat(Uniform[F](90, 9), Convert[F](5000, 1e30, NegativeZero, NaN, 7, Inf), Uniform[F](300, 9), wild, Uniform[F](200, 1e30))
	in := ComplexInputs[C, F]{X: x[:n], R: make([]F, n), Signal: make([]C, n)}
	for i := range n {
		in.R[i], in.Signal[i] = wild[7*i%len(wild)], C(complex(float64(wild[3*i%len(wild)]), float64(x[len(x)-300-i%3000])))
	}
	return in
}

func (in ComplexInputs[C, F]) First(n int) ComplexInputs[C, F] {
	return ComplexInputs[C, F]{in.X[:n], in.R[:n], in.Signal[:n]}
}

// A ComplexFunction comes with its definition in terms of a real-valued one.
type ComplexFunction[C cheapsine.Complex, F Float] struct {
	Name   string
	Voiced bool
	Call   func(e *cheapsine.Evaluator[F], o *cheapsine.Oscillator[F], dst []C, in ComplexInputs[C, F])
	// sinCos makes the sines and cosines, and finish each result from them.
	sinCos func(s Subject[F], o cheapsine.Oscillator[F], sin, cos, x []F)
	finish func(in ComplexInputs[C, F], i int, c, s float64) C
}

func (f ComplexFunction[C, F]) Define(s Subject[F], o cheapsine.Oscillator[F], in ComplexInputs[C, F]) []C {
	sin, cos, want := make([]F, len(in.X)), make([]F, len(in.X)), make([]C, len(in.X))
	f.sinCos(s, o, sin, cos, in.X)
	for i := range want {
		want[i] = f.finish(in, i, float64(cos[i]), float64(sin[i]))
	}
	return want
}

// rounded returns x in the precision of C's parts. A float32 sum or product that goes
// through float64 this way is still rounded correctly.
func rounded[C cheapsine.Complex](x float64) float64 {
	return real(complex128(C(complex(float64(x), 0))))
}

func times[C cheapsine.Complex](a, b float64) float64 {
	return rounded[C](float64(rounded[C](a) * rounded[C](b)))
}

func ComplexFunctions[C cheapsine.Complex, F Float]() []ComplexFunction[C, F] {
	type (
		evaluator  = *cheapsine.Evaluator[F]
		oscillator = *cheapsine.Oscillator[F]
		inputs     = ComplexInputs[C, F]
	)
	ofAngles := func(s Subject[F], _ cheapsine.Oscillator[F], sin, cos, x []F) { s.SinCosSlice(sin, cos, x) }
	ofTone := func(_ Subject[F], o cheapsine.Oscillator[F], sin, cos, _ []F) { o.FillSinCos(sin, cos) }
	ofFM := func(_ Subject[F], o cheapsine.Oscillator[F], sin, cos, x []F) {
		for i := range x {
			ahead, unused := o, [1]F{}
			ahead.FillSinCos(unused[:], cos[i:])
			if o.FillFM(sin[i:], x[i:i+1]); sin[i] != sin[i] {
				cos[i] = sin[i]
			}
		}
	}
	plain := func(_ inputs, _ int, c, s float64) C { return C(complex(c, s)) }
	scaled := func(x F, c, s float64) C { return C(complex(times[C](float64(x), c), times[C](float64(x), s))) }
	return []ComplexFunction[C, F]{
		{"CisSlice", false, func(e evaluator, _ oscillator, dst []C, in inputs) { cheapsine.CisSliceWith(e, dst, in.X) }, ofAngles, plain},
		{"RectSlice", false, func(e evaluator, _ oscillator, dst []C, in inputs) { cheapsine.RectSliceWith(e, dst, in.R, in.X) }, ofAngles,
			func(in inputs, i int, c, s float64) C { return scaled(in.R[i], c, s) }},
		{"FillComplex", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.FillComplex(o, dst[:len(in.X)]) }, ofTone, plain},
		{"FillComplexFM", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.FillComplexFM(o, dst, in.X) }, ofFM, plain},
		{"Mix", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.Mix(o, dst, in.Signal) }, ofTone,
			func(in inputs, i int, c, s float64) C {
				a, b := real(complex128(in.Signal[i])), imag(complex128(in.Signal[i]))
				return C(complex(times[C](a, c)-times[C](b, s), times[C](a, s)+times[C](b, c)))
			}},
		{"MixReal", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.MixReal(o, dst, in.X) }, ofTone,
			func(in inputs, i int, c, s float64) C { return scaled(in.X[i], c, s) }},
	}
}

func Parts[C cheapsine.Complex](all []C) []float64 {
	parts := make([]float64, 2*len(all))
	for i, z := range all {
		parts[2*i], parts[2*i+1] = real(complex128(z)), imag(complex128(z))
	}
	return parts
}

func WantSameComplex[C cheapsine.Complex](t *testing.T, what string, got, want []C) {
	t.Helper()
	WantSame(t, what+", in parts", Parts(got), Parts(want))
}
