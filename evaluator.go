package cheapsine

import (
	"cmp"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// Options configures an [Evaluator]. The zero value is what the package-level
// functions use.
type Options struct {
	Polynomial Polynomial
	Unit       Unit
	// Backend is one of [Backends], or "" for the fastest. It changes the speed,
	// never a result. "generic" turns off all assembly.
	Backend string
}

// An Evaluator computes sines and cosines with a chosen polynomial, unit and
// back end. It is immutable, so any number of goroutines may share one. The zero
// value has the default [Options].
type Evaluator[F Float] struct{ options options }

// NewEvaluator returns an Evaluator, or an error that lists the valid choices if
// an option is unknown or this processor lacks the back end.
func NewEvaluator[F Float](o Options) (*Evaluator[F], error) {
	rank, err := findBackend(o.Backend)
	if err := cmp.Or(o.Polynomial.check(), o.Unit.check(), err); err != nil {
		return nil, err
	}
	return &Evaluator[F]{options{stage.Index(int(o.Polynomial), int(o.Unit)), rank}}, nil
}

// SinSlice sets dst[i] to the sine of src[i], in e's unit. The slices follow the
// rules of the function [SinSlice].
func (e *Evaluator[F]) SinSlice(dst, src []F) { runSin(e.options, dst, src) }

// CosSlice sets dst[i] to the cosine of src[i], in e's unit. The slices follow the
// rules of the function [SinSlice].
func (e *Evaluator[F]) CosSlice(dst, src []F) { runCos(e.options, dst, src) }

// SinCosSlice sets sin[i] and cos[i] to the sine and cosine of src[i], in e's unit.
// The slices follow the rules of the function [SinCosSlice].
func (e *Evaluator[F]) SinCosSlice(sin, cos, src []F) { runSinCos(e.options, sin, cos, src) }

// Sin returns the sine of x, in e's unit.
func (e *Evaluator[F]) Sin(x F) F { return stage.Sin(&stage.Rows[e.options.row], x) }

// Cos returns the cosine of x, in e's unit.
func (e *Evaluator[F]) Cos(x F) F { return stage.Cos(&stage.Rows[e.options.row], x) }

// SinCos returns the sine and cosine of x, in e's unit.
func (e *Evaluator[F]) SinCos(x F) (sin, cos F) {
	z := stage.Cis(&stage.Rows[e.options.row], x)
	return z.Im, z.Re
}

// mustExist is for functions that take an Evaluator as an argument, where nil could
// be mistaken for the default.
func (e *Evaluator[F]) mustExist() options {
	if e == nil {
		panic("cheapsine: Evaluator is nil; make it with NewEvaluator")
	}
	return e.options
}
