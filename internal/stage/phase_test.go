package stage

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/cheapsine/cheapsine/internal/exact"
)

func TestBitsOfOneOverPi(t *testing.T) {
	for i, got := range turnsPerRadian {
		want := exact.TurnsPerRadian(max(0, 8*i-128+64))
		if want.And(want, new(big.Int).SetUint64(math.MaxUint64)); got != want.Uint64() {
			t.Errorf("window %d is %#x, want %#x", i, got, want)
		}
	}
}

func TestHugeTierAgainstBig(t *testing.T) {
	const bits = 1280
	perRadian, random := new(big.Float).SetInt(exact.TurnsPerRadian(bits)), rand.New(rand.NewPCG(1, 2))
	for exponent := -1074; exponent <= 1023; exponent++ {
		x := math.Ldexp(1+random.Float64(), exponent)
		product := new(big.Float).SetPrec(2*bits).Mul(perRadian, big.NewFloat(x))
		phase, _ := product.SetMantExp(product, 64-bits).Int(nil)
		want := phase.And(phase, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
		if got := ToPhase(x, false); want-got > 2 {
			t.Fatalf("phase of %v is %#x, want %#x", x, got, want)
		}
	}
}

func TestTurnsToPhaseIsToPhase(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	all := []float64{0, 0.5, 1.5, 2.5, math.Nextafter(0.5, 0), math.Nextafter(0.5, 1), 1<<51 - 0.5, 5e-324}
	for exponent := -140; exponent < 51; exponent++ {
		all = append(all, math.Ldexp(1+random.Float64(), exponent))
	}
	for _, size := range all {
		for _, x := range []float64{size, -size} {
			if got, want := TurnsToPhase(x), ToPhase(x, true); got != want {
				t.Errorf("phase of %v is %#x, want %#x", x, got, want)
			}
		}
	}
}
