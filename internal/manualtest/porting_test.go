package manualtest

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// Each idiom runs beside the loop that it replaces.

const portedLen, portedStep = 1000, 0.0573

// oldTone is the loop that most programs start from.
func oldTone(wave func(float64) float64, movesFirst bool) (samples []float64) {
	phase := 0.0
	for range portedLen {
		if movesFirst {
			phase += portedStep
		}
		if samples = append(samples, wave(phase)); !movesFirst {
			phase += portedStep
		}
	}
	return samples
}

func TestPortingATone(t *testing.T) {
	s := NewSubject[float32](t, cheapsine.Options{})
	inRadians := *s.Oscillator(t, portedStep, 2*math.Pi)
	cosine, movedFirst := inRadians, inRadians
	Must(t, cosine.SetPhase(math.Pi/2))
	movedFirst.Skip(1)
	s.WantWave(t, "a step in radians", Next(&inRadians, portedLen), 1, oldTone(math.Sin, false))
	s.WantWave(t, "a cosine", Next(&cosine, portedLen), 1, oldTone(math.Cos, false))
	s.WantWave(t, "a phase that moves first", Next(&movedFirst, portedLen), 1, oldTone(math.Sin, true))
}

func TestPortingFMThatMovesFirst(t *testing.T) {
	s, offsets := NewSubject[float64](t, cheapsine.Options{}), Uniform[float64](portedLen, 0.5)
	want, phase := make([]float64, portedLen), 0.0
	for i, offset := range offsets {
		phase += portedStep + offset
		want[i] = math.Sin(phase)
	}
	o, got := s.Oscillator(t, portedStep, 2*math.Pi), make([]float64, portedLen)
	o.FillFM(got, offsets)
	s.WantWave(t, "without its first sample", append(got[1:], o.Next()), 1, want)
}

func TestPortingAPhaseLockedLoop(t *testing.T) {
	phase, step := 0.0, 0.05
	for i := range portedLen {
		sin, cos := cheapsine.SinCos(phase)
		miss := imag(cmplx.Rect(1, 1+portedStep*float64(i)) * complex(cos, -sin))
		step += float64(0.01 * miss)
		phase += step + float64(0.2*miss)
	}
	WantWithin(t, "the phase, once locked", phase, 1+portedStep*portedLen, 2*cheapsine.MaxError)
}

func TestPortingEvenlySpacedAngles(t *testing.T) {
	const a, b, x0, dx = 0.9, 0.1, -3.0, 0.01

	// From the manual:
	o, _ := cheapsine.NewOscillator[float32](a*dx, 2*math.Pi) // once
	o.SetPhase(float64(a*x0) + b)

	got := make([]float32, portedLen)
	for y := range slices.Chunk(got, 300) {
		// From the manual:
		o.Fill(y) // each call goes on where the last one ended
	}
	NewSubject[float32](t, cheapsine.Options{}).WantWave(t, "sin(a·x + b)", got, 1, Wave(portedLen, func(i int) float64 { return math.Sin(a*(x0+float64(i)*dx) + b) }))
}

func TestPortingUnevenTimes(t *testing.T) {
	wantSaid(t, "porting.md", "If ω·t can exceed 100, keep both t and ω·t in float64")
	// Rounding ω, t and their product to float32 moves an angle of 100 by at most 1.8e-5.
	WantWithin(t, "the error in float32 up to 100", missAtUnevenTimes[float32](0), 0, cheapsine.MaxError+1.8e-5)
	wantTrap(t, "float32 at a Julian date", missAtUnevenTimes[float32](2_459_000), 1)
	WantWithin(t, "the error in float64 at a Julian date", missAtUnevenTimes[float64](2_459_000), 0, cheapsine.MaxError)
}

// missAtUnevenTimes returns the worst error of sin(11·t), for t within 9 of the epoch.
func missAtUnevenTimes[F Float](epoch float64) (worst float64) {
	const omega = 11
	times, y := Uniform[float64](portedLen, 9), make([]F, portedLen)
	for i := range times {
		times[i] += epoch
		y[i] = omega * F(times[i])
	}
	cheapsine.SinSlice(y, y)
	for i, time := range times {
		worst = max(worst, math.Abs(float64(y[i])-math.Sin(omega*time)))
	}
	return worst
}

func TestPortingASumOfShiftedSines(t *testing.T) {
	s, x := NewSubject[float32](t, cheapsine.Options{}), Uniform[float32](portedLen, 1000)
	const g, b = 0.75, 0.1
	y := Filled(portedLen, float32(1))

	// From the manual:
	o, _ := cheapsine.NewOscillator[float32](0, 1) // once

	// From the manual:
	o.SetAmplitude(g) // for each term
	o.SetPhase(b)
	o.FillPM(y, x) // or AddPM, for each further term of a sum

	first := func(i int) float64 { return math.Sin(float64(x[i]) + 0.1) }
	s.WantWave(t, "g·sin(x + b)", y, 0.75, Wave(portedLen, first))

	Must(t, errors.Join(o.SetAmplitude(-0.25), o.SetPhase(-7)))
	o.AddPM(y, x)
	s.WantWave(t, "the sum", y, 1, Wave(portedLen, func(i int) float64 { return 0.75*first(i) - 0.25*math.Sin(float64(x[i])-7) }))
}

func TestPortingATableOfLargeAngles(t *testing.T) {
	// The rows of a rotary embedding, from position 100,000 on.
	const first, pairs, n = 100_000, 64, 100 * 64
	angles := Wave(n, func(i int) float64 { return float64(first+i/pairs) * math.Pow(10_000, -float64(i%pairs)/pairs) })
	narrowed, sines := Convert[float32](angles...), make([]float64, n)
	cheapsine.SinSlice(narrowed, narrowed)
	cheapsine.SinSlice(sines, angles)

	want, worst := Wave(n, func(i int) float64 { return math.Sin(angles[i]) }), 0.0
	for i, y := range narrowed {
		worst = max(worst, math.Abs(float64(y)-want[i]))
	}
	wantTrap(t, "the sine of a narrowed angle", worst, 3.5e-3)
	NewSubject[float32](t, cheapsine.Options{}).WantWave(t, "the narrowed results", Convert[float32](sines...), 1, want)
}
