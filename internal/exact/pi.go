package exact

import "math/big"

// bigPi computes π by the Gauss-Legendre iteration, which shares nothing with
// the series behind the library's table.
func bigPi(precision uint) *big.Float {
	number := func(x float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(x) }
	a, b, t := number(1), number(0).Sqrt(number(0.5)), number(0.25)
	for weight := 1.0; weight < float64(precision); weight *= 2 {
		mean := number(0).Add(a, b)
		mean.Quo(mean, number(2))
		b.Sqrt(b.Mul(a, b))
		a.Sub(a, mean)
		t.Sub(t, a.Mul(a.Mul(a, a), number(weight)))
		a = mean
	}
	a.Add(a, b)
	return a.Quo(a.Mul(a, a), t.Mul(t, number(4)))
}

// TurnsPerRadian returns 1/2π, scaled by 2^bits and rounded down.
func TurnsPerRadian(bits int) *big.Int {
	pi := bigPi(uint(bits) + 128)
	scaled, _ := pi.SetMantExp(pi.Quo(big.NewFloat(0.5), pi), bits).Int(nil)
	return scaled
}
