package testkit

import (
	"math"
	"math/big"
	"sync"

	"github.com/cheapsine/cheapsine/internal/exact"
)

// The formulas of the curves, in package big. They share nothing with the library's.

const modelBits = 160

func precise() *big.Float { return new(big.Float).SetPrec(modelBits) }

func toRational(x *big.Float) *big.Rat {
	r, _ := x.Rat(nil)
	return r
}

// coshLessOne returns cosh x − 1, or with a negative square cos x − 1, given the square of x. It
// halves x until a short series will do, and doubles it again.
func coshLessOne(square *big.Float) *big.Float {
	halvings := max(0, square.MantExp(nil)/2+10)
	small := precise().SetMantExp(square, -2*halvings)
	sum, term := precise(), precise().SetInt64(1)
	for i := int64(1); i <= 8; i++ {
		sum.Add(sum, term.Quo(term.Mul(term, small), precise().SetInt64(2*i*(2*i-1))))
	}
	for range halvings {
		sum.Mul(precise().SetMantExp(sum, 1), precise().Add(sum, big.NewFloat(2)))
	}
	return sum
}

// exponential is cosh x + sinh x.
func exponential(x *big.Float) *big.Float {
	if x.Cmp(big.NewFloat(-1e4)) < 0 {
		return precise() // far below any float64, and slow to work out
	}
	c := coshLessOne(precise().Mul(x, x))
	sum := precise().Sqrt(precise().Mul(c, precise().Add(c, big.NewFloat(2))))
	if sum.Add(sum.Add(sum, c), big.NewFloat(1)); x.Sign() < 0 {
		return sum.Quo(big.NewFloat(1), sum)
	}
	return sum
}

// logarithm improves package math's by Newton's method.
func logarithm(x *big.Float) *big.Float {
	mantissa := precise()
	exponent := x.MantExp(mantissa)
	rough, _ := mantissa.Float64()
	y := precise().SetFloat64(math.Log(rough) + float64(exponent)*math.Ln2)
	for range 2 {
		y.Add(y, precise().Sub(precise().Quo(x, exponential(y)), big.NewFloat(1)))
	}
	return y
}

var precisePi = sync.OnceValue(func() *big.Float {
	return precise().Quo(precise().SetMantExp(big.NewFloat(1), modelBits-1), precise().SetInt(exact.TurnsPerRadian(modelBits)))
})

func scaled(a *big.Rat, x *big.Float) *big.Rat { return new(big.Rat).Mul(a, toRational(x)) }

func (l *line) approach(timeConstant float64) {
	from, to, distance := l.from, l.to, new(big.Rat).Sub(l.from, l.to)
	value := func(j int64) *big.Rat {
		left := scaled(distance, exponential(precise().Quo(precise().SetInt64(-j), big.NewFloat(timeConstant))))
		return left.Add(left, to)
	}
	l.timeConstant, l.value = timeConstant, value
	l.integral = func(j int64) *big.Rat {
		sum := new(big.Rat).Sub(from, value(j))
		return sum.Add(sum.Mul(sum, rational(timeConstant)), new(big.Rat).Mul(to, big.NewRat(j, 1)))
	}
}

func (l *line) ease(float64) {
	from, halfSpan, n := l.from, new(big.Rat).Sub(l.from, l.to), l.length
	halfSpan.Quo(halfSpan, big.NewRat(2, 1))
	l.value = func(j int64) *big.Rat {
		radians := precise().Mul(precisePi(), precise().SetRat(big.NewRat(j, n)))
		moved := scaled(halfSpan, coshLessOne(radians.Neg(radians.Mul(radians, radians))))
		return moved.Add(moved, from)
	}
}

func (l *line) glide(float64) {
	if l.length == 0 || l.from.Cmp(l.to) == 0 {
		return
	}
	from, k := l.from, logarithm(precise().SetRat(new(big.Rat).Quo(l.to, l.from)))
	k.Quo(k, precise().SetInt64(l.length))
	ratio := func(j int64) *big.Float { return exponential(precise().Mul(k, precise().SetInt64(j))) }
	l.value = func(j int64) *big.Rat { return scaled(from, ratio(j)) }
	l.integral = func(j int64) *big.Rat {
		return scaled(from, precise().Quo(precise().Sub(ratio(j), big.NewFloat(1)), k))
	}
}
