// Package tables writes the library's numbers, all derived by package fit.
package tables

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/internal/fit"
)

// Write writes the declarations of package stage's tables.go.
func Write(w io.Writer) error {
	all, err := fit.All()
	if err != nil {
		return err
	}
	fmt.Fprintln(w, "// radianTerms holds the coefficients of x, x³, x⁵ … for x in radians.")
	fmt.Fprintln(w, "var radianTerms = [...][]float64{")
	for _, p := range all {
		fmt.Fprintf(w, "{%s}, // %s\n", list("%v", p.Coefficients()), p.Name)
	}
	fmt.Fprint(w, "}\n\n")

	fmt.Fprintln(w, "// Rows has every polynomial in radians and in turns, the default first. It never changes.")
	fmt.Fprintln(w, "var Rows = [...]Row{")
	for _, p := range all {
		for32, err32 := rows32(p)
		for64, err64 := rows64(p)
		if err := errors.Join(err32, err64); err != nil {
			return err
		}
		for i, unit := range []string{"radians", "turns"} {
			fmt.Fprintf(w, "{ // %s in %s\n%s,\n%s,\n},\n", p.Name, unit, for32[i].literal(32), for64[i].literal(64))
		}
	}
	fmt.Fprint(w, "}\n\n")
	writeTurnsPerRadian(w)
	return nil
}

// A row is one of package stage's Constants.
type row struct {
	perUnit, perUnitLow float64
	tiers               angle.Tiers
	farBits             float64
	// goTerms are the terms as stage.Terms holds them.
	terms, goTerms []float64
	long, turns    bool
}

func (r row) literal(bits int) string {
	float := fmt.Sprint("float", bits)
	lines := []string{
		fmt.Sprintf("perUnit: %x, perUnitLow: %x", r.perUnit, r.perUnitLow),
		fmt.Sprintf("near: %.0f, wide: %.0f, farBits: %x", r.tiers.Near, r.tiers.Wide, r.farBits),
		fmt.Sprintf("turnRounder: %x, halfTurnRounder: %x", angle.Rounder(bits, angle.Turn), angle.Rounder(bits, angle.HalfTurn)),
		fmt.Sprintf("terms: [4]%s{%s}", float, fourTerms(r.terms)),
		fmt.Sprintf("Near: Near[%s]{%x, %x}", float, r.perUnit, r.tiers.Near*r.tiers.Near),
		fmt.Sprintf("Terms: Terms[%s]{%s}", float, fourTerms(r.goTerms)),
		fmt.Sprintf("floor: %d, ceiling: %d, signs: [2]%s{1, -1}, Short: %t, Turns: %t", -r.ceiling(), r.ceiling(), float, !r.long, r.turns),
	}
	if bits == 32 {
		lines = append(lines, r.rescaledLines()...)
	}
	return fmt.Sprintf("Constants[%s]{\n%s,\n}", float, strings.Join(lines, ",\n"))
}

func (r row) rescaledLines() []string {
	var terms []float64
	for i, term := range r.terms {
		terms = append(terms, term*math.Pow(angle.Turn, float64(2*i+1)))
	}
	floor := float64(math.Nextafter32(float32(r.tiers.Near*r.tiers.Near), math.MaxFloat32))
	return []string{
		fmt.Sprintf("perUnitRescaled: %x, perUnitLowRescaled: %x", r.perUnit/angle.Turn, r.perUnitLow/angle.Turn),
		fmt.Sprintf("termsRescaled: [4]float32{%s}", fourTerms(terms)),
		fmt.Sprintf("wideFloor: %x, wideSpan: %x", floor, float32(r.tiers.Wide*r.tiers.Wide-floor)),
	}
}

// fourTerms pads a shorter polynomial with zeros.
func fourTerms(terms []float64) string {
	var all [4]float64
	copy(all[:], terms)
	return list("%x", all[:])
}

// ceiling is beyond every result unless the row is long.
func (r row) ceiling() int {
	if r.long {
		return 1
	}
	return 2
}

func rows32(p fit.Polynomial) ([2]row, error) {
	rounded, err := p.Round32()
	var terms []float64
	for _, term := range rounded {
		terms = append(terms, float64(term))
	}
	goTerms, roundersErr := withRounders(p.Name, terms)
	exact := stepsPerRadian()
	high, _ := exact.Float32()
	low, _ := exact.Sub(exact, big.NewFloat(float64(high))).Float32()

	rows := [2]row{{perUnit: float64(high), perUnitLow: float64(low)}, {perUnit: angle.Turn, turns: true}}
	for i := range rows {
		r := &rows[i]
		r.tiers, r.terms, r.goTerms, r.long = angle.Tiers32(r.turns, p.Degree()), terms, goTerms, p.Degree() > 5
		r.farBits = float64(math.Float32frombits(uint32(r.tiers.FarBits)))
	}
	return rows, errors.Join(err, roundersErr)
}

// withRounders adds its rounder to each inner term of a float32 polynomial.
func withRounders(name string, terms []float64) ([]float64, error) {
	added, atQuarterTurn := slices.Clone(terms), 0.0
	for i := len(terms) - 1; i > 0; i-- {
		if atQuarterTurn = atQuarterTurn*angle.QuarterTurn*angle.QuarterTurn + terms[i]; i == len(terms)-1 {
			continue
		}
		rounder := []float64{1: angle.CubeRounder, 2: angle.FifthRounder}[i]
		const extraPlaces = 52 - 23
		if want := math.Ilogb(rounder) - extraPlaces; math.Ilogb(terms[i]) != want || math.Ilogb(atQuarterTurn) != want {
			return nil, fmt.Errorf("%s: the sum from term %d leaves the range of its rounder", name, i)
		}
		added[i] += rounder
	}
	return added, nil
}

func rows64(p fit.Polynomial) ([2]row, error) {
	terms, clamp, err := p.Round64()
	perRadian, _ := stepsPerRadian().Float64()

	rows := [2]row{{perUnit: perRadian}, {perUnit: angle.Turn, turns: true}}
	for i := range rows {
		r := &rows[i]
		r.tiers, r.terms, r.goTerms, r.long = angle.Tiers64(r.turns), terms, terms, clamp || p.Degree() > 5
		r.farBits = math.Float64frombits(r.tiers.FarBits)
	}
	return rows, err
}

func stepsPerRadian() *big.Float {
	pi := fit.Pi(256)
	return pi.Quo(big.NewFloat(angle.HalfTurn), pi)
}

// TurnsPerRadian returns n bytes of 1/2π, most significant first. The first
// zeroBytes of them lie before the binary point.
func TurnsPerRadian(zeroBytes, n int) []byte {
	pi := fit.Pi(uint(8 * n))
	scaled, _ := pi.Quo(big.NewFloat(0.5), pi).SetMantExp(pi, 8*(n-zeroBytes)).Int(nil)
	return scaled.FillBytes(make([]byte, n))
}

func writeTurnsPerRadian(w io.Writer) {
	// The library reads the windows i and i+8, for the exponents of float64's
	// last place from -128 to 971.
	const zeroBytes, windows = 16, (128+971)/8 + 8 + 1
	digits := TurnsPerRadian(zeroBytes, windows+7)

	fmt.Fprintln(w, "// turnsPerRadian[i] is the 64 bits of 1/2π that start 8i − 128 places after the")
	fmt.Fprintln(w, "// binary point. Overlapping the windows saves shifting them into place.")
	fmt.Fprint(w, "var turnsPerRadian = [...]uint64{")
	for i := range windows {
		if i%4 == 0 {
			fmt.Fprintln(w)
		}
		fmt.Fprintf(w, "0x%x, ", digits[i:i+8])
	}
	fmt.Fprint(w, "\n}\n")
}

func list(verb string, numbers []float64) string {
	var items []string
	for _, x := range numbers {
		items = append(items, fmt.Sprintf(verb, x))
	}
	return strings.Join(items, ", ")
}
