package cheapsine

import "cmp"

// Options configures an [Evaluator]. The zero value is what the package-level
// functions use.
type Options struct {
	Polynomial Polynomial
	Unit       Unit
	// Backend is one of [Backends], or "" for [Backend]. It changes the speed,
	// never a result.
	Backend string
}

// An Evaluator computes sines and cosines with a chosen polynomial, unit and
// back end. It is immutable, so any number of goroutines may share one. The zero
// value has the default [Options].
type Evaluator[F Float] struct {
	settings settings
}

// settings is Options that have been checked.
type settings struct {
	polynomial, unit uint8
	// stepsDown counts from the best back end, so that zero is the default.
	stepsDown uint8
}

// NewEvaluator returns an Evaluator, or an error that lists the valid choices if
// an option is unknown or this processor lacks the back end.
func NewEvaluator[F Float](o Options) (*Evaluator[F], error) {
	b, err := findBackend(o.Backend)
	if err := cmp.Or(o.Polynomial.check(), o.Unit.check(), err); err != nil {
		return nil, err
	}
	return &Evaluator[F]{settings{uint8(o.Polynomial), uint8(o.Unit), uint8(best - b)}}, nil
}

// SinSlice is [SinSlice] with e's options.
func (e *Evaluator[F]) SinSlice(dst, src []F) { mapSlice(e.settings, opSin, dst, src) }

// CosSlice is [CosSlice] with e's options.
func (e *Evaluator[F]) CosSlice(dst, src []F) { mapSlice(e.settings, opCos, dst, src) }

// SinCosSlice is [SinCosSlice] with e's options.
func (e *Evaluator[F]) SinCosSlice(sin, cos, src []F) { mapSinCos(e.settings, sin, cos, src) }

// Sin is [Sin] with e's options.
func (e *Evaluator[F]) Sin(x F) F { return constantsFor[F](e.settings).sin(x) }

// Cos is [Cos] with e's options.
func (e *Evaluator[F]) Cos(x F) F { return constantsFor[F](e.settings).cos(x) }

// SinCos is [SinCos] with e's options.
func (e *Evaluator[F]) SinCos(x F) (sin, cos F) { return constantsFor[F](e.settings).sinCos(x) }
