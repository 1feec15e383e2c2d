package fit

import (
	"math"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine/internal/angle"
)

func TestRound32MovesCoefficientsThatOvershoot(t *testing.T) {
	if testing.Short() {
		t.Skip("tries a hundred million angles")
	}
	p := must[Polynomial](t)(Chebyshev())
	var nearest []float32
	for _, term := range p.inSteps() {
		nearest = append(nearest, term.float32())
	}
	if peaksAtOne(nearest, 3.9, math.Nextafter32) {
		t.Fatal("the nearest rounding is known to overshoot, but passes")
	}
	terms := must[[]float32](t)(p.Round32())
	for s := float32(angle.QuarterTurn); s > 2; s = math.Nextafter32(s, 0) {
		if y := fusedHorner(terms, s); y > 1 || s == angle.QuarterTurn && y != 1 {
			t.Fatalf("%v steps give %v", s, y)
		}
	}
}

func TestRound64ClampsOnlyWhereItMust(t *testing.T) {
	for _, p := range must[[]Polynomial](t)(All()) {
		terms, clamp, err := p.Round64()
		if err != nil {
			t.Fatal(err)
		}
		if want := p.Name == "Hermite" || p.Name == "Remez7" || p.Name == "Hermite7"; clamp != want {
			t.Errorf("%s: clamp is %v", p.Name, clamp)
		}
		if y := horner(terms, angle.QuarterTurn); (y == 1) == (p.Name == "Taylor") {
			t.Errorf("%s is %v at a quarter turn", p.Name, y)
		}
	}
}

func TestFMA32RoundsOnce(t *testing.T) {
	// The product is 2^-24 less a sliver that float64 loses in the sum.
	a, b, c := float32(0x1p-24*(1+0x1p-23)), float32(1-0x1p-23), float32(1+0x1p-23)
	twice := float32(float64(a)*float64(b) + float64(c))
	if once := fma32(a, b, c); once != c || twice == c {
		t.Errorf("rounded once gives %x and twice %x; want only the first to be %x", once, twice, c)
	}
}

func TestNeighboursComeNearestFirst(t *testing.T) {
	step := func(x, toward float64) float64 { return x + math.Copysign(1, toward) }
	var distances []float64
	for terms := range neighbours([]float64{0, 0}, step) {
		if distances = append(distances, math.Abs(terms[0])+math.Abs(terms[1])); len(distances) == 13 {
			break
		}
	}
	if want := []float64{0, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2}; !slices.Equal(distances, want) {
		t.Errorf("distances are %v, want %v", distances, want)
	}
}
