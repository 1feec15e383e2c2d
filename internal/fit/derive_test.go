package fit

import (
	"errors"
	"math"
	"testing"
)

func must[T any](t *testing.T) func(T, error) T {
	return func(result T, err error) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}

// wantDigits checks that the numbers agree to that many significant digits.
func wantDigits(t *testing.T, what string, digits int, got, want []float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
	for i, x := range want {
		if !(math.Abs(got[i]-x) <= 5*math.Pow10(-digits)*math.Abs(x)) {
			t.Errorf("%s %d: got %.17g, want %.17g", what, i, got[i], x)
		}
	}
}

// The figures for the first four are those that Kohler's note prints. Those for
// Remez and Hermite7 come from separate computations.
func TestAgainstPublishedFigures(t *testing.T) {
	const pi = math.Pi
	type figures struct {
		digits int
		values []float64
	}
	want := map[string]struct{ coefficients, nodes, places, errors figures }{
		"Taylor": {
			coefficients: figures{16, []float64{1, -1.0 / 6, 1.0 / 120}},
			places:       figures{16, []float64{0.5}},
			errors:       figures{5, []float64{0.0045249}},
		},
		"Hermite": {
			coefficients: figures{16, []float64{1, -4 / (pi * pi * pi) * (2*pi - 5), 16 / (pi * pi * pi * pi * pi) * (pi - 3)}},
			places:       figures{12, []float64{0.3263932783214713}},
			errors:       figures{12, []float64{3.945343147131463e-4}},
		},
		"UnitSlope": {
			coefficients: figures{13, []float64{1, -1.660059992381e-01, 7.592417840901e-03}},
			nodes:        figures{13, []float64{1.193500035027}},
			places:       figures{12, []float64{0.272859263850, 0.454717420925}},
			errors:       figures{9, []float64{0.000140012094, -0.000140012094}},
		},
		"Chebyshev": {
			coefficients: figures{14, []float64{0.9996436199979504, -0.1655633385816708, 0.007471551686678179}},
			nodes:        figures{15, []float64{math.Cos(5*pi/14) / math.Cos(pi/14) * pi / 2, math.Cos(3*pi/14) / math.Cos(pi/14) * pi / 2}},
			places:       figures{11, []float64{0.1139588721403732, 0.3194692485308592, 0.4619395981114392}},
			errors:       figures{11, []float64{-8.187880151318966e-5, 8.08648074913515e-5, -7.962173707186382e-5}},
		},
		"Remez5": {
			coefficients: figures{16, []float64{0.99964766774690179, -0.16556929216411505, 0.0074732997168566267}},
			places:       figures{11, []float64{0.11358431085, 0.318820709964, 0.46173246127}},
			errors:       figures{12, []float64{-8.06936900942e-5, 8.06936900942e-5, -8.06936900942e-5}},
		},
		"Hermite7": {
			coefficients: figures{8, []float64{1, -0.1666494845, 0.0083033640, -0.00018243949}},
			nodes:        figures{4, []float64{1.040}},
			places:       figures{4, []float64{0.7262 / pi, 1.2970 / pi}},
			errors:       figures{5, []float64{2.0748e-6, -2.0748e-6}},
		},
		"Remez7": {
			coefficients: figures{16, []float64{0.99999617970853156, -0.16664653991285045, 0.0083046529293531608, -0.00018319122349145809}},
			places:       figures{11, []float64{0.087948305413, 0.253381826393, 0.388543645637, 0.476986693666}},
			errors:       figures{12, []float64{-6.75347144288e-7, 6.75347144288e-7, -6.75347144288e-7, 6.75347144288e-7}},
		},
	}
	all := must[[]Polynomial](t)(All())
	if len(all) != len(want) {
		t.Fatalf("derived %d polynomials, want %d", len(all), len(want))
	}
	for _, p := range all {
		var places, misses []float64
		for _, e := range must[[]Extremum](t)(p.Extrema()) {
			places, misses = append(places, e.X/pi), append(misses, e.Error)
		}
		w := want[p.Name]
		wantDigits(t, p.Name+" coefficient", w.coefficients.digits, p.Coefficients(), w.coefficients.values)
		wantDigits(t, p.Name+" node", w.nodes.digits, p.Nodes, w.nodes.values)
		wantDigits(t, p.Name+" extremum at x/π", w.places.digits, places, w.places.values)
		wantDigits(t, p.Name+" extreme error", w.errors.digits, misses, w.errors.values)
	}
}

func TestRemezEquioscillates(t *testing.T) {
	previous := 1.0
	for degree := 1; degree <= 15; degree += 2 {
		p := must[Polynomial](t)(Remez(degree))
		extrema := must[[]Extremum](t)(p.Extrema())
		if p.Degree() != degree || !p.reachesOne() || len(extrema) != (degree+1)/2 {
			t.Fatalf("degree %d: coefficients %v, extrema %v", degree, p.Coefficients(), extrema)
		}
		for i, e := range extrema[1:] {
			wantDigits(t, p.Name+" ripple", 15, []float64{e.Error}, []float64{-extrema[i].Error})
		}
		ripple := math.Abs(must[Extremum](t)(p.Peak()).Error)
		if ripple >= previous {
			t.Errorf("degree %d has a ripple of %v, no better than %v", degree, ripple, previous)
		}
		previous = ripple
	}
}

func TestRemezRefusesBadDegrees(t *testing.T) {
	for _, degree := range []int{-1, 0, 4} {
		if _, err := Remez(degree); err == nil {
			t.Errorf("Remez(%d) gave no error", degree)
		}
	}
}

func TestFailureToConvergeIsAnError(t *testing.T) {
	if _, err := exchange(3, 1); !errors.Is(err, ErrNoConvergence) {
		t.Errorf("one exchange: error is %v", err)
	}
	positive := func(x number) (number, error) { return cos(x), nil }
	if _, err := findRoot(positive, num(0), num(1)); !errors.Is(err, ErrNoConvergence) {
		t.Errorf("no root: error is %v", err)
	}
	if _, err := satisfy("twice", sameSlope(num(0), 3), sameSlope(num(0), 3), sameSlope(num(1), 3)); err == nil {
		t.Error("dependent conditions gave no error")
	}
}
