package fit

import (
	"fmt"
	"slices"
)

// noteTerms is the number of terms that Kohler's note allows itself.
const noteTerms = 3

// All derives the library's polynomials, in the order of its constants.
func All() ([]Polynomial, error) {
	var all []Polynomial
	for _, derive := range []func() (Polynomial, error){
		func() (Polynomial, error) { return Remez(5) },
		Chebyshev, UnitSlope, Hermite, Taylor,
		func() (Polynomial, error) { return Remez(7) },
		Hermite7,
	} {
		p, err := derive()
		if err != nil {
			return nil, err
		}
		all = append(all, p)
	}
	return all, nil
}

// Taylor returns the first three terms of the sine's series.
func Taylor() (Polynomial, error) {
	terms := []number{num(1)}
	for n := 3; len(terms) < noteTerms; n += 2 {
		terms = append(terms, terms[len(terms)-1].div(whole(-n*(n-1))))
	}
	return Polynomial{Name: "Taylor", terms: terms}, nil
}

// Hermite matches the sine's value and slope at both 0 and π/2.
func Hermite() (Polynomial, error) {
	return satisfy("Hermite", hermiteConditions(noteTerms)...)
}

// Hermite7 adds a term to Hermite, and spends it on balancing the error.
func Hermite7() (Polynomial, error) {
	return balance("Hermite7", num(0.9), num(1.15), hermiteConditions(noteTerms+1)...)
}

func hermiteConditions(terms int) []equation {
	return []equation{sameSlope(num(0), terms), sameValue(halfPi(), terms), sameSlope(halfPi(), terms)}
}

// UnitSlope keeps the slope at 0 and the value at π/2, and balances the error.
func UnitSlope() (Polynomial, error) {
	return balance("UnitSlope", num(1), num(1.3), sameSlope(num(0), noteTerms), sameValue(halfPi(), noteTerms))
}

// balance satisfies the conditions and meets the sine once more, at the node between
// low and high for which the two extrema of the error are equal and opposite.
func balance(name string, low, high number, conditions ...equation) (Polynomial, error) {
	through := func(node number) (Polynomial, error) {
		p, err := satisfy(name, slices.Concat(conditions, []equation{sameValue(node, len(conditions)+1)})...)
		p.Nodes = []float64{node.float64()}
		return p, err
	}
	imbalance := func(node number) (number, error) {
		p, err := through(node)
		if err != nil {
			return number{}, err
		}
		points, err := p.turningPoints()
		sum := num(0)
		for _, x := range points {
			sum = sum.add(p.errorAt(x))
		}
		return sum, err
	}
	node, err := findRoot(imbalance, low, high)
	if err != nil {
		return Polynomial{}, fmt.Errorf("fit: %s: %w", name, err)
	}
	return through(node)
}

// Chebyshev interpolates the sine at the zeros of T₇, stretched so that the
// largest falls on π/2.
func Chebyshev() (Polynomial, error) {
	inner, outer := chebyshevPoint(2, noteTerms), chebyshevPoint(4, noteTerms)
	p, err := satisfy("Chebyshev", sameValue(inner, noteTerms), sameValue(outer, noteTerms), sameValue(halfPi(), noteTerms))
	p.Nodes = []float64{inner.float64(), outer.float64()}
	return p, err
}

// chebyshevPoint walks up from 0 through the extrema (odd i) and zeros (even i)
// of the Chebyshev polynomial of degree 2·terms+1, stretched so that its
// largest zero, i = 2·terms, falls on π/2.
func chebyshevPoint(i, terms int) number {
	point := func(i int) number { return sin(halfPi().mul(whole(i)).div(whole(2*terms + 1))) }
	return halfPi().mul(point(i)).div(point(2 * terms))
}

// Remez returns the polynomial of the given odd degree that has the smallest
// peak error among those with g(π/2) = 1.
func Remez(degree int) (Polynomial, error) {
	const maxExchanges = 20
	if degree < 1 || degree%2 == 0 {
		return Polynomial{}, fmt.Errorf("fit: degree %d is not odd and positive", degree)
	}
	name := fmt.Sprint("Remez", degree)
	terms, err := exchange((degree+1)/2, maxExchanges)
	if err != nil {
		return Polynomial{}, fmt.Errorf("fit: %s: %w", name, err)
	}
	return Polynomial{Name: name, terms: terms}, nil
}

// exchange levels the error on a reference of n points, moves the reference to
// the extrema that result, and repeats until those are level too.
func exchange(n, maxExchanges int) ([]number, error) {
	reference := make([]number, n)
	for i := range reference {
		reference[i] = chebyshevPoint(2*i+1, n)
	}
	for range maxExchanges {
		p, ripple, err := level(reference)
		if err != nil {
			return nil, err
		}
		if reference, err = p.turningPoints(); err != nil {
			return nil, err
		}
		if len(reference) != n {
			return nil, fmt.Errorf("%w: found %d extrema, need %d", ErrNoConvergence, len(reference), n)
		}
		settled := true
		for _, x := range reference {
			excess := p.errorAt(x).abs().sub(ripple).abs()
			settled = settled && excess.less(ripple.mul(num(0x1p-100)))
		}
		if settled {
			return p.terms, nil
		}
	}
	return nil, fmt.Errorf("%w after %d exchanges", ErrNoConvergence, maxExchanges)
}

// level returns the polynomial with g(π/2) = 1 whose error is ±ripple, with
// alternating signs, on the reference.
func level(reference []number) (p Polynomial, ripple number, err error) {
	n := len(reference)
	withRipple := func(x number, share float64) equation {
		e := sameValue(x, n)
		e.weights = append(e.weights, num(share))
		return e
	}
	system := []equation{withRipple(halfPi(), 0)}
	for i, x := range reference {
		system = append(system, withRipple(x, float64(1-i%2*2)))
	}
	unknowns, err := solve(system)
	if err != nil {
		return Polynomial{}, number{}, err
	}
	return Polynomial{terms: unknowns[:n]}, unknowns[n].abs(), nil
}

func sameValue(x number, terms int) equation { return equation{powers(x, terms), sin(x)} }
func sameSlope(x number, terms int) equation { return equation{slopes(x, terms), cos(x)} }

func satisfy(name string, conditions ...equation) (Polynomial, error) {
	terms, err := solve(conditions)
	if err != nil {
		return Polynomial{}, fmt.Errorf("fit: %s: %w", name, err)
	}
	return Polynomial{Name: name, terms: terms}, nil
}
