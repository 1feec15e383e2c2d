package cheapsine

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/cheapsine/cheapsine/internal/stage"
)

// A Polynomial is one of the approximations that an [Evaluator] can use. Remez7 and
// Hermite7 have four terms, and are a little slower than the others, which have three.
// In float64, Hermite is as slow as they are.
type Polynomial int

const (
	// Remez5 has the smallest error that three terms allow while the peak is
	// exactly 1: below 1e-4. It is the default.
	Remez5 Polynomial = iota
	// Chebyshev meets the sine at Chebyshev nodes. Its error is below 1e-4.
	Chebyshev
	// UnitSlope has the sine's slope at zero, but a corner at the peak that spoils
	// 1 − cos of a small angle. Its error is below 1.6e-4.
	UnitSlope
	// Hermite has the sine's slope at zero and at the peak. Its error is below
	// 4.2e-4.
	Hermite
	// Taylor is the start of the sine's series. Its error is below 4.6e-3, and
	// it alone overshoots: its peak is 1.0045.
	Taylor
	// Remez7 has a fourth term. Take it for tones that must be clean to 16 bits or
	// more, since the default distorts more than that. Its error is below 2e-6.
	Remez7
	// Hermite7 has four terms, and the sine's slope at zero and at the peak. It is
	// the one for small angles, as in sin(x)/x and 1 − cos(x). Its error is below
	// 3.5e-6.
	Hermite7
)

var polynomialNames = [...]string{
	Remez5: "Remez5", Chebyshev: "Chebyshev", UnitSlope: "UnitSlope",
	Hermite: "Hermite", Taylor: "Taylor", Remez7: "Remez7", Hermite7: "Hermite7",
}

var maxErrors = [...]float64{
	Remez5: MaxError, Chebyshev: 1e-4, UnitSlope: 1.6e-4,
	Hermite: 4.2e-4, Taylor: 4.6e-3, Remez7: 2e-6, Hermite7: 3.5e-6,
}

// Polynomials returns a new slice of all the polynomials, in the order of their
// values.
func Polynomials() []Polynomial {
	all := make([]Polynomial, len(polynomialNames))
	for i := range all {
		all[i] = Polynomial(i)
	}
	return all
}

// String returns the name of the constant.
func (p Polynomial) String() string { return nameOf("Polynomial", polynomialNames[:], int(p)) }

// MaxError returns the bound on the absolute error, which holds for every
// finite input, in both types and both units. It panics if p is not one of the
// constants.
func (p Polynomial) MaxError() float64 {
	p.mustBeKnown()
	return maxErrors[p]
}

// Coefficients returns a new slice of the coefficients of x, x³, x⁵ …, for x in
// radians. It panics if p is not one of the constants.
func (p Polynomial) Coefficients() []float64 {
	p.mustBeKnown()
	return slices.Clone(stage.Coefficients(int(p)))
}

func (p Polynomial) check() error { return checkKnown("polynomial", polynomialNames[:], int(p)) }

func (p Polynomial) mustBeKnown() {
	if err := p.check(); err != nil {
		panic(err.Error())
	}
}

// A Unit is the measure of angles.
type Unit int

const (
	// Radians makes 2π a full cycle. It is the default.
	Radians Unit = iota
	// Turns makes 1 a full cycle. Whole cycles come off without any rounding.
	Turns
)

var unitNames = [...]string{Radians: "Radians", Turns: "Turns"}

// String returns the name of the constant.
func (u Unit) String() string { return nameOf("Unit", unitNames[:], int(u)) }

func (u Unit) check() error { return checkKnown("unit", unitNames[:], int(u)) }

func nameOf(kind string, names []string, i int) string {
	if i < 0 || i >= len(names) {
		return kind + "(" + strconv.Itoa(i) + ")"
	}
	return names[i]
}

func checkKnown(kind string, names []string, i int) error {
	if i < 0 || i >= len(names) {
		return errors.New("cheapsine: unknown " + kind + " " + strconv.Itoa(i) + "; choose from " + strings.Join(names, ", "))
	}
	return nil
}
