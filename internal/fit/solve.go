package fit

import (
	"errors"
	"fmt"
)

// ErrNoConvergence is wrapped by the error of any iteration that does not settle.
var ErrNoConvergence = errors.New("no convergence")

// An equation says that the unknowns, weighted and summed, equal value.
type equation struct {
	weights []number
	value   number
}

// solve is Gauss-Jordan elimination with partial pivoting.
func solve(system []equation) ([]number, error) {
	n := len(system)
	rows := make([][]number, n)
	for i, e := range system {
		rows[i] = append(e.weights[:n:n], e.value)
	}
	for col := range n {
		for i := col + 1; i < n; i++ {
			if rows[col][col].abs().less(rows[i][col].abs()) {
				rows[col], rows[i] = rows[i], rows[col]
			}
		}
		pivot := rows[col]
		if pivot[col].sign() == 0 {
			return nil, errors.New("the conditions are not independent")
		}
		for i, row := range rows {
			if i == col {
				continue
			}
			factor := row[col].div(pivot[col])
			for j := col; j <= n; j++ {
				row[j] = row[j].sub(factor.mul(pivot[j]))
			}
		}
	}
	unknowns := make([]number, n)
	for i, row := range rows {
		unknowns[i] = row[n].div(row[i])
	}
	return unknowns, nil
}

// findRoot finds where f changes sign between a and b, by the Illinois variant
// of false position.
func findRoot(f func(number) (number, error), a, b number) (number, error) {
	const maxSteps = 200
	tolerance := num(0x1p-100)

	fa, errA := f(a)
	fb, errB := f(b)
	if err := errors.Join(errA, errB); err != nil {
		return number{}, err
	}
	if fa.sign() == fb.sign() {
		return number{}, fmt.Errorf("%w: no change of sign from %g to %g", ErrNoConvergence, a.float64(), b.float64())
	}
	for range maxSteps {
		x := b.sub(fb.mul(b.sub(a)).div(fb.sub(fa)))
		fx, err := f(x)
		if err != nil {
			return number{}, err
		}
		if fx.sign() == 0 || x.sub(b).abs().less(tolerance) {
			return x, nil
		}
		if fx.sign() == fb.sign() {
			fa = fa.div(num(2))
		} else {
			a, fa = b, fb
		}
		b, fb = x, fx
	}
	return number{}, fmt.Errorf("%w: no root after %d steps", ErrNoConvergence, maxSteps)
}
