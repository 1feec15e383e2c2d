package cheapsine_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestLargeArguments(t *testing.T) { EveryOption(t, testLargeArguments, testLargeArguments) }

func testLargeArguments[F Float](t *testing.T, s Subject[F]) {
	s.Check(t, append(Convert[F](3600, 5000, 2.5e9, 1e15), Largest[F](), -Largest[F]()))
	if !Is32[F]() {
		s.Check(t, Convert[F](1e300, -1e300))
	}
}

func TestEveryExponent(t *testing.T) { EveryOption(t, testEveryExponent, testEveryExponent) }

func testEveryExponent[F Float](t *testing.T, s Subject[F]) {
	random := NewRandom()
	var src []F
	for power := FromBits[F](1); power <= Largest[F](); power *= 2 {
		src = append(src, Around(power, 1)...)
		samples := 4
		if 1 <= power && power < 0x1p60 {
			samples = 300 // here the error of reduction grows, and the tiers change
		}
		for range samples {
			src = append(src, power*F(1+random.Float64()))
		}
	}
	s.Check(t, src)
}

// The largest exponent in a block decides how many digits of 1/2π it gets.
func TestBlocksOfOneExponent(t *testing.T) { EveryKernel(t, testOneExponent, testOneExponent) }

func testOneExponent[F Float](t *testing.T, s Subject[F]) {
	const n = 70
	for exponent := 20; exponent < 170; exponent++ {
		power := min(F(math.Ldexp(1, exponent)), Largest[F]())
		for _, x := range Around(power, 1) {
			src := Filled(n, x)
			want := s.Sin(x)
			s.SinSlice(src, src)
			WantSame(t, "a block of equal angles", src, Filled(n, want))
		}
		s.CheckInPlace(t, Uniform[F](n, float64(power)))
	}
}

func TestSeams(t *testing.T) { EveryOption(t, testSeams, testSeams) }

func testSeams[F Float](t *testing.T, s Subject[F]) {
	limits := []float64{s.Tiers().Near, s.Tiers().Wide}
	// A block is near if its rounded angles are below a power of two.
	for steps := 16.0; steps <= 0x1p33; steps *= 2 {
		limits = append(limits, (steps-4)*s.Cycle()/16, (steps-8)*s.Cycle()/16)
	}
	for _, limit := range limits {
		s.Check(t, Around(F(limit), 40))
	}
	// Only a block of equal values shows which tier the block's test let through.
	for _, x := range Around(F(s.Tiers().Near), 2) {
		s.Check(t, Filled(LongestLoop, x))
	}

	var src []F
	for quarters := 1.0; quarters < 0x1p60; quarters = math.Ceil(quarters * 1.02) {
		src = append(src, Around(F(quarters*s.Cycle()/4), 2)...)
	}
	s.Check(t, src)
}

func TestTurnsReduceExactly(t *testing.T) {
	RunSubjects(t, Combinations(cheapsine.Turns), testTurns, testTurns)
}

func testTurns[F Float](t *testing.T, s Subject[F]) {
	for whole := F(1); whole < Largest[F]()/4; whole = F(math.Floor(float64(whole)*1.7)) + 1 {
		for _, fraction := range []F{0, 0.5, 0.25, 0.75, 0.125, 3.0 / 1024} {
			x := whole + fraction
			if x-whole != fraction {
				continue
			}
			sin, cos := s.Check(t, []F{x, fraction})
			if sin[0] != sin[1] || cos[0] != cos[1] {
				t.Fatalf("%v turns give %v and %v, but %v give %v and %v", x, sin[0], cos[0], fraction, sin[1], cos[1])
			}
			if (fraction == 0 || fraction == 0.5) && sin[0] != 0 {
				t.Fatalf("sin(%v turns) = %v, want 0", x, sin[0])
			}
		}
	}
}

// The continued fraction of 2^e·2/π yields the mantissas that bring m·2^e
// nearest to a multiple of π/2, where a sloppy reduction shows most.
func TestNearestToMultiplesOfHalfPi(t *testing.T) {
	const bits = 1280
	perRadian := exact.TurnsPerRadian(bits)
	var src []float64
	for exponent := -52; exponent <= 971; exponent++ {
		divisor := new(big.Int).Lsh(big.NewInt(1), uint(bits-2-exponent))
		rest := new(big.Int).Mod(perRadian, divisor)
		previous, mantissa := new(big.Int), big.NewInt(1)
		for {
			quotient, remainder := new(big.Int).QuoRem(divisor, rest, new(big.Int))
			next := quotient.Add(quotient.Mul(quotient, mantissa), previous)
			if next.BitLen() > 53 {
				break
			}
			previous, mantissa, divisor, rest = mantissa, next, rest, remainder
		}
		x := math.Ldexp(float64(mantissa.Int64()), exponent)
		if sin, cos := math.Sincos(x); math.Abs(sin*cos) > 1e-7 {
			t.Fatalf("%v is not near a multiple of π/2", x)
		}
		src = append(src, Around(x, 1)...)
	}
	EveryOption(t, nil, func(t *testing.T, s Subject[float64]) { s.Check(t, src) })
}
