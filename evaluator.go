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
	// constants is nil in the zero value. That stands for the defaults, and then
	// backend is ignored.
	constants *constants[F]
	backend   backend
}

// NewEvaluator returns an Evaluator, or an error that lists the valid choices if
// an option is unknown or this processor lacks the back end.
func NewEvaluator[F Float](o Options) (*Evaluator[F], error) {
	b, err := findBackend(o.Backend)
	if err := cmp.Or(o.Polynomial.check(), o.Unit.check(), err); err != nil {
		return nil, err
	}
	return &Evaluator[F]{constantsFor[F](o.Polynomial, o.Unit), b}, nil
}

// SinSlice is [SinSlice] with e's options.
func (e *Evaluator[F]) SinSlice(dst, src []F) { e.constants.mapSlice(opSin.on(e.backend), dst, src) }

// CosSlice is [CosSlice] with e's options.
func (e *Evaluator[F]) CosSlice(dst, src []F) { e.constants.mapSlice(opCos.on(e.backend), dst, src) }

// SinCosSlice is [SinCosSlice] with e's options.
func (e *Evaluator[F]) SinCosSlice(sin, cos, src []F) {
	e.constants.mapSinCos(opSinCos.on(e.backend), sin, cos, src)
}

// Sin is [Sin] with e's options.
func (e *Evaluator[F]) Sin(x F) F { return e.scalar().sin(x) }

// Cos is [Cos] with e's options.
func (e *Evaluator[F]) Cos(x F) F { return e.scalar().cos(x) }

// SinCos is [SinCos] with e's options.
func (e *Evaluator[F]) SinCos(x F) (sin, cos F) { return e.scalar().sinCos(x) }

func (e *Evaluator[F]) scalar() *constants[F] {
	if e.constants == nil {
		return defaultConstants[F]()
	}
	return e.constants
}
