package fit

import (
	"math/big"
	"sync"
)

// precision is the working precision in bits. Deriving in big.Float makes every
// coefficient correctly rounded, and the same on whichever machine derives it.
const precision = 512

// A number is an immutable big.Float, so that formulas read as formulas.
type number struct{ f *big.Float }

func blank() *big.Float { return new(big.Float).SetPrec(precision) }

func num(x float64) number { return number{blank().SetFloat64(x)} }
func whole(n int) number   { return num(float64(n)) }

func (a number) add(b number) number { return number{blank().Add(a.f, b.f)} }
func (a number) sub(b number) number { return number{blank().Sub(a.f, b.f)} }
func (a number) mul(b number) number { return number{blank().Mul(a.f, b.f)} }
func (a number) div(b number) number { return number{blank().Quo(a.f, b.f)} }
func (a number) neg() number         { return number{blank().Neg(a.f)} }
func (a number) abs() number         { return number{blank().Abs(a.f)} }
func (a number) less(b number) bool  { return a.f.Cmp(b.f) < 0 }
func (a number) sign() int           { return a.f.Sign() }

func (a number) pow(n int) number {
	product := num(1)
	for range n {
		product = product.mul(a)
	}
	return product
}

func (a number) float64() float64 {
	x, _ := a.f.Float64()
	return x
}

func (a number) float32() float32 {
	x, _ := a.f.Float32()
	return x
}

func sin(x number) number { return trigSeries(x, x, 1) }
func cos(x number) number { return trigSeries(x, num(1), 0) }

// trigSeries sums the alternating series whose first term has the given power
// of x. It is meant for |x| ≤ π/2.
func trigSeries(x, term number, power int) number {
	factor, sum := x.mul(x).neg(), term
	for term.sign() != 0 && term.f.MantExp(nil) > -precision {
		power += 2
		term = term.mul(factor).div(whole(power * (power - 1)))
		sum = sum.add(term)
	}
	return sum
}

var halfPi = sync.OnceValue(func() number {
	return number{blank().Set(Pi(precision))}.div(num(2))
})

// Pi returns π to at least the given number of bits, by Machin's formula.
func Pi(bits uint) *big.Float {
	bits += 64
	arccot := func(n int64) *big.Int {
		sum, power := new(big.Int), new(big.Int).Lsh(big.NewInt(1), bits)
		power.Quo(power, big.NewInt(n))
		for k := int64(1); power.Sign() != 0; k += 2 {
			sum.Add(sum, new(big.Int).Quo(power, big.NewInt(k)))
			power.Quo(power, big.NewInt(-n*n))
		}
		return sum
	}
	quarter := new(big.Int).Lsh(arccot(5), 2)
	pi := new(big.Float).SetInt(quarter.Sub(quarter, arccot(239)))
	return pi.SetMantExp(pi, 2-int(bits))
}
