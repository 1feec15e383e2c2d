// Package fit derives odd polynomials g that approximate the sine on [0, π/2],
// and rounds their coefficients for the kernels.
//
// Taylor, Hermite, UnitSlope and Chebyshev follow Bernd Kohler's note "Cheap
// Sine with < 10⁻⁴ Error" (2020). Remez takes the step that the note ends on,
// and Hermite7 carries its Hermite to four terms.
package fit

import "math"

// A Polynomial is an odd polynomial in radians.
type Polynomial struct {
	Name string
	// Nodes are the points inside (0, π/2), ascending, at which the derivation
	// made g equal the sine. Only UnitSlope, Chebyshev and Hermite7 have them.
	Nodes []float64

	terms []number // of x, x³, x⁵ …
}

// Degree returns the highest power of x.
func (p Polynomial) Degree() int { return 2*len(p.terms) - 1 }

// Coefficients returns the nearest float64 to the coefficients of x, x³, x⁵ ….
func (p Polynomial) Coefficients() []float64 {
	rounded := make([]float64, len(p.terms))
	for i, term := range p.terms {
		rounded[i] = term.float64()
	}
	return rounded
}

// An Extremum is a local extreme of g(x) − sin x.
type Extremum struct {
	X, Error float64
}

// Extrema returns the extrema in (0, π/2], ascending. The end counts as one
// unless g is 1 there.
func (p Polynomial) Extrema() ([]Extremum, error) {
	points, err := p.turningPoints()
	if err != nil {
		return nil, err
	}
	if !p.reachesOne() {
		points = append(points, halfPi())
	}
	extrema := make([]Extremum, len(points))
	for i, x := range points {
		extrema[i] = Extremum{x.float64(), p.errorAt(x).float64()}
	}
	return extrema, nil
}

// Peak returns the extremum of largest magnitude, the first of equals.
func (p Polynomial) Peak() (Extremum, error) {
	extrema, err := p.Extrema()
	var peak Extremum
	for _, e := range extrema {
		if math.Abs(e.Error) > math.Abs(peak.Error) {
			peak = e
		}
	}
	return peak, err
}

func (p Polynomial) reachesOne() bool {
	return p.errorAt(halfPi()).abs().less(num(0x1p-400))
}

func (p Polynomial) errorAt(x number) number {
	return p.weigh(powers(x, len(p.terms))).sub(sin(x))
}

func (p Polynomial) errorSlopeAt(x number) number {
	return p.weigh(slopes(x, len(p.terms))).sub(cos(x))
}

func (p Polynomial) weigh(weights []number) number {
	sum := num(0)
	for i, term := range p.terms {
		sum = sum.add(term.mul(weights[i]))
	}
	return sum
}

// turningPoints returns the zeros of the error's slope inside (0, π/2).
func (p Polynomial) turningPoints() ([]number, error) {
	// The zeros crowd towards π/2 with the square of the degree.
	cells := 16 + 4*len(p.terms)*len(p.terms)
	width := halfPi().div(whole(cells))
	slope := func(x number) (number, error) { return p.errorSlopeAt(x), nil }

	var points []number
	left, leftSign := width, p.errorSlopeAt(width).sign()
	for i := 2; i < cells; i++ {
		right := width.mul(whole(i))
		rightSign := p.errorSlopeAt(right).sign()
		if rightSign != leftSign {
			x, err := findRoot(slope, left, right)
			if err != nil {
				return nil, err
			}
			points = append(points, x)
		}
		left, leftSign = right, rightSign
	}
	return points, nil
}

// powers returns x, x³, x⁵ …, n of them.
func powers(x number, n int) []number {
	weights := make([]number, n)
	for i := range weights {
		weights[i] = x.pow(2*i + 1)
	}
	return weights
}

// slopes returns the derivatives of powers(x, n).
func slopes(x number, n int) []number {
	weights := make([]number, n)
	for i := range weights {
		weights[i] = x.pow(2 * i).mul(whole(2*i + 1))
	}
	return weights
}
