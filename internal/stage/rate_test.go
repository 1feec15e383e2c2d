package stage

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"
)

func TestPhaseStepIsTheNearest(t *testing.T) {
	random, turn := rand.New(rand.NewPCG(1, 2)), new(big.Int).Lsh(big.NewInt(1), 64)
	for i := range 5000 {
		spread := []int{4, 70, 1074}[i%3]
		number := func() float64 { return math.Ldexp(1+random.Float64(), min(random.IntN(2*spread)-spread, 1023)) }
		hz, sampleRate := number()*float64(1-i%2*2), number()

		want := new(big.Rat).SetFloat64(hz)
		want.Mul(want.Quo(want, new(big.Rat).SetFloat64(sampleRate)), new(big.Rat).SetInt(turn))
		want.Add(want, big.NewRat(1, 2))
		nearest := new(big.Int).Div(want.Num(), want.Denom())
		rate := NewRate(sampleRate)
		if got := rate.Step(hz); got != nearest.Mod(nearest, turn).Uint64() {
			t.Fatalf("step of %v Hz at %v Hz is %#x, want %#x", hz, sampleRate, got, nearest)
		}
	}
}

func TestDivideIsDiv64(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		r := NewRate(1 + random.Float64())
		// The estimate is furthest off for the largest dividends.
		high, low := r.divisor-1-random.Uint64N(r.divisor)>>random.IntN(64), ^(random.Uint64() >> random.IntN(64))
		quotient, remainder := r.divide(high, low)
		if wantQuotient, wantRemainder := bits.Div64(high, low, r.divisor); quotient != wantQuotient || remainder != wantRemainder {
			t.Fatalf("%#x %#x by %#x is %#x, remainder %#x", high, low, r.divisor, quotient, remainder)
		}
	}
}
