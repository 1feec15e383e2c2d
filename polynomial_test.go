package cheapsine_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestConstantsKeepTheirNumbersAndPromises(t *testing.T) {
	var got string
	for _, p := range cheapsine.Polynomials() {
		got += fmt.Sprintln(int(p), p, p.MaxError())
	}
	got += fmt.Sprint(cheapsine.Unit(0), cheapsine.Unit(1), cheapsine.Unit(2), cheapsine.Polynomial(-1), cheapsine.Polynomial(99))
	const want = `0 Remez5 0.0001
1 Chebyshev 0.0001
2 UnitSlope 0.00016
3 Hermite 0.00042
4 Taylor 0.0046
5 Remez7 2e-06
6 Hermite7 3.5e-06
Radians Turns Unit(2) Polynomial(-1) Polynomial(99)`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestKernelsEvaluateTheCoefficients(t *testing.T) {
	EveryOption(t, testCoefficients, testCoefficients)
}

func testCoefficients[F Float](t *testing.T, s Subject[F]) {
	tolerance := 3e-10 // what the clamp takes off Remez7
	if Is32[F]() {
		tolerance = 4e-7
	}
	src := Uniform[F](1000, s.Cycle()/4)
	sin, _ := s.Check(t, src)
	for i, x := range src {
		radians, want := float64(x)*2*math.Pi/s.Cycle(), 0.0
		for n, c := range s.Polynomial.Coefficients() {
			want += c * math.Pow(radians, float64(2*n+1))
		}
		if math.Abs(float64(sin[i])-want) > tolerance {
			t.Fatalf("sin(%v) = %v, but the coefficients give %v", x, sin[i], want)
		}
	}
}

func TestListsAreCopies(t *testing.T) {
	cheapsine.Polynomials()[0] = cheapsine.Taylor
	if got := cheapsine.Polynomials()[0]; got != cheapsine.Remez5 {
		t.Errorf("the first polynomial became %v", got)
	}
	cheapsine.Taylor.Coefficients()[0] = 7
	if got := cheapsine.Taylor.Coefficients()[0]; got != 1 {
		t.Errorf("the first coefficient became %v", got)
	}
}

func TestUnknownPolynomialPanics(t *testing.T) {
	next := len(cheapsine.Polynomials())
	WantPanic(t, fmt.Sprint("unknown polynomial ", next), func() { cheapsine.Polynomial(next).MaxError() })
	WantPanic(t, "unknown polynomial -1", func() { cheapsine.Polynomial(-1).Coefficients() })
}
