package manualtest

import (
	"math"
	"math/cmplx"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

// Each job of "Errors that add up" shows that the trap is real. It also shows that the way round it
// works, unless that is package math, or follows from the bound.

func wantTrap(t *testing.T, what string, miss, atLeast float64) {
	t.Helper()
	if t.Logf("%s is off by %.3g", what, miss); !(math.Abs(miss) >= atLeast) {
		t.Errorf("it is documented to be off by %v or more", atLeast)
	}
}

func TestSmallAnglesInAFilter(t *testing.T) {
	hermite7 := NewSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Hermite7})
	for _, hz := range []float64{20, 30} {
		w := 2 * math.Pi * hz / 44100
		want, half := 1-math.Cos(w), cheapsine.Sin(w/2)
		WantWithin(t, "1 − cos by Hermite7", (1-hermite7.Cos(w))/want, 1, 0.03/100)
		WantWithin(t, "1 − cos by the half angle", 2*half*half/want, 1, 0.071/100)
		wantTrap(t, "1 − cos by default", (1-cheapsine.Cos(w))/want-1, 0.7)
	}
	const x = 1e-5
	WantWithin(t, "sin(x)/x by Hermite7", hermite7.Sin(x)/x, 1, 1e-8)
	wantTrap(t, "sin(x)/x by default", cheapsine.Sin(x)/x-1, 3.5e-4)
}

func TestRotatingOverAndOver(t *testing.T) {
	const hz, n = 1000, 48000
	sin, cos := cheapsine.SinCos(2 * math.Pi * hz / n)
	rotated := complex(1, 0)
	for range n {
		rotated *= complex(cos, sin)
	}
	wantTrap(t, "the magnitude", cmplx.Abs(rotated)-1, 0.1)
}

func TestAModulatorsMean(t *testing.T) {
	// With three samples to its period, the modulator's third harmonic aliases to 0 Hz. It is
	// largest from this start.
	const sampleRate, carrierHz, modulatorHz, index, start = 48000, 1000, 16000, 1, math.Pi / 6
	s := NewSubject[float64](t, cheapsine.Options{})
	modulation := func(amplitude float64) []float64 {
		modulator := s.Oscillator(t, modulatorHz, sampleRate)
		Must(t, modulator.SetPhase(start))
		Must(t, modulator.SetAmplitude(amplitude))
		return Next(modulator, sampleRate)
	}
	carrier, block := s.Oscillator(t, carrierHz, sampleRate), modulation(index*modulatorHz)
	carrier.FillFM(block, block[:sampleRate/2])
	wantTrap(t, "the pitch under FillFM, in hertz,", math.Remainder(carrier.Phase(), 2*math.Pi)/math.Pi, 0.62)

	carrier, block = s.Oscillator(t, carrierHz, sampleRate), modulation(index)
	carrier.FillPM(block, block)
	WantWithin(t, "the phase under FillPM", math.Remainder(carrier.Phase(), 2*math.Pi), 0, 1e-13)
	for i, y := range block {
		seconds := float64(i) / sampleRate
		want := math.Sin(2*math.Pi*carrierHz*seconds + index*math.Sin(2*math.Pi*modulatorHz*seconds+start))
		WantWithin(t, "a sample under FillPM", y, want, (1+index)*cheapsine.MaxError)
	}
}

func TestSlowDeepFM(t *testing.T) {
	WantWithin(t, "the error by default", worstOfFM[float64](t, cheapsine.Remez5, 2, 3000), 0.069, 0.001)
	WantWithin(t, "the error by Remez7", worstOfFM[float64](t, cheapsine.Remez7, 2, 3000), 3.5e-4, 5e-6)
	WantWithin(t, "the error by Remez7 in float32", worstOfFM[float32](t, cheapsine.Remez7, 2, 3000), 4.9e-4, 5e-6)
	for modulatorHz, deviation := range map[float64]float64{1: 100, 2: 3000, 20: 3000} {
		WantWithin(t, "the error over its estimate", worstOfFM[float32](t, cheapsine.Remez5, modulatorHz, deviation)/(5e-5*deviation/modulatorHz), 1, 0.1)
	}
}

func worstOfFM[F Float](t *testing.T, p cheapsine.Polynomial, modulatorHz, deviation float64) (worst float64) {
	const sampleRate, carrierHz = 48000, 440
	s := NewSubject[F](t, cheapsine.Options{Polynomial: p})
	modulator := s.Oscillator(t, modulatorHz, sampleRate)
	Must(t, modulator.SetAmplitude(deviation))
	block, phase := Next(modulator, 2*sampleRate), 0.0
	s.Oscillator(t, carrierHz, sampleRate).FillFM(block, block)
	for i, y := range block {
		worst = max(worst, math.Abs(float64(y)-math.Sin(phase)))
		phase += 2 * math.Pi * (carrierHz + deviation*math.Sin(2*math.Pi*modulatorHz*float64(i)/sampleRate)) / sampleRate
	}
	return worst
}

func TestNewtonsMethodMayNeverEnd(t *testing.T) {
	// Kepler's equation, for an orbit that is nearly a parabola.
	solve := func(sinCos func(float64) (float64, float64), maxSteps int) (e float64, hasSettled bool) {
		e = math.Pi
		for range maxSteps {
			sin, cos := sinCos(e)
			step := (e - float64(0.9998*sin) - 2e-7) / (1 - float64(0.9998*cos))
			if e -= step; math.Abs(step) <= 1e-12 {
				return e, true
			}
		}
		return e, false
	}
	if e, hasSettled := solve(cheapsine.SinCos, 1e6); hasSettled {
		t.Errorf("by default it settles at %v", e)
	}
	for name, sinCos := range map[string]func(float64) (float64, float64){
		"package math": math.Sincos,
		"Hermite7":     NewSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Hermite7}).SinCos,
	} {
		if e, hasSettled := solve(sinCos, 19); !hasSettled || math.Abs(e-9.99169e-4) > 5e-10 {
			t.Errorf("by %s it comes to %v, settled: %v", name, e, hasSettled)
		}
	}
}

func TestAHaversineDistance(t *testing.T) {
	// From London to New York, beside the law of cosines.
	const radius, degree = 6371e3, math.Pi / 180
	const lat1, lat2, longitudes = 51.5074 * degree, 40.7128 * degree, 73.8782 * degree
	a, b := cheapsine.Sin((lat1-lat2)/2), cheapsine.Sin(longitudes/2)
	got := 2 * math.Asin(math.Sqrt(a*a+cheapsine.Cos(lat1)*cheapsine.Cos(lat2)*b*b))
	want := math.Acos(math.Sin(lat1)*math.Sin(lat2) + math.Cos(lat1)*math.Cos(lat2)*math.Cos(longitudes))
	wantTrap(t, "the distance in metres", radius*(got-want), 100)
}

func TestAGoertzelDetectorsTuning(t *testing.T) {
	const hz, hzPerRadian = 300, 44100 / (2 * math.Pi)
	miss := func(cos func(float64) float64) float64 { return hzPerRadian*math.Acos(cos(hz/hzPerRadian)) - hz }
	wantTrap(t, "its frequency", miss(cheapsine.Cos), 7.5)
	WantWithin(t, "the error by Hermite7", miss(NewSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Hermite7}).Cos), 0, 0.05)
}

func TestABlackmanHarrisWindowsSidelobes(t *testing.T) {
	const n, padding, mainLobeBins = 1024, 16, 4
	decibels := func(cos func(float64) float64) float64 {
		window := make([]complex128, n*padding)
		for i := range n {
			w := 2 * math.Pi * float64(i) / n
			window[i] = complex(0.35875-0.48829*cos(w)+0.14128*cos(2*w)-0.01168*cos(3*w), 0)
		}
		spectrum, highest := fourier(window), 0.0
		for _, level := range spectrum[mainLobeBins*padding : len(spectrum)/2] {
			highest = max(highest, cmplx.Abs(level))
		}
		return 20 * math.Log10(highest/cmplx.Abs(spectrum[0]))
	}
	WantWithin(t, "the highest by default", decibels(cheapsine.Cos), -85, 0.5)
	WantWithin(t, "the highest by Remez7", decibels(NewSubject[float64](t, cheapsine.Options{Polynomial: cheapsine.Remez7}).Cos), -92, 0.5)
}

func TestABeamformersSidelobes(t *testing.T) {
	// Dolph's taper makes the pattern a Chebyshev polynomial, with every sidelobe at −80 dB.
	const n, mainLobe, directions = 64, 1e4, 4000
	stretch := math.Cosh(math.Acosh(mainLobe) / (n - 1))
	place := func(i int) float64 { return float64(i) - (n-1)/2.0 }
	taper := Wave(n, func(i int) (weight float64) {
		for k := range n {
			step := 2 * math.Pi * float64(k) / n
			weight += real(cmplx.Cos((n-1)*cmplx.Acos(complex(stretch*math.Cos(step/2), 0)))) * math.Cos(step*place(i)) / n
		}
		return weight
	})
	decibels := func(p cheapsine.Polynomial) float64 {
		e, terms, highest := NewSubject[float64](t, cheapsine.Options{Polynomial: p}).Evaluator, make([]complex128, n), 0.0
		for step := 2 * math.Acos(1/stretch); step < math.Pi; step += math.Pi / directions {
			cheapsine.RectSliceWith(e, terms, taper, Wave(n, func(i int) float64 { return step * place(i) }))
			var sum complex128
			for _, z := range terms {
				sum += z
			}
			highest = max(highest, cmplx.Abs(sum))
		}
		return 20 * math.Log10(highest/mainLobe)
	}
	WantWithin(t, "the highest by default", decibels(cheapsine.Remez5), -75.5, 0.1)
	WantWithin(t, "the highest by Remez7", decibels(cheapsine.Remez7), -80, 0.1)
}

func TestALatitudeFromItsSine(t *testing.T) {
	const radius, latitude = 6371e3, 58 * math.Pi / 180
	wantTrap(t, "the latitude in metres", radius*(math.Asin(cheapsine.Sin(latitude))-latitude), 960)
}

func TestAChorusFollowsItsDelay(t *testing.T) {
	const sampleRate, toneHz, depth = 48000, 5000, 5e-3
	decibels := func(p cheapsine.Polynomial) float64 {
		sweep := Next(NewSubject[float32](t, cheapsine.Options{Polynomial: p}).Oscillator(t, 1, sampleRate), sampleRate)
		var noise, signal float64
		for i, y := range sweep {
			seconds := float64(i) / sampleRate
			delayed := func(by float64) float64 { return math.Sin(2 * math.Pi * toneHz * (seconds - depth*by)) }
			got, want := delayed(float64(y)), delayed(math.Sin(2*math.Pi*seconds))
			noise, signal = noise+(got-want)*(got-want), signal+want*want
		}
		return 10 * math.Log10(noise/signal)
	}
	WantWithin(t, "the difference by default", decibels(cheapsine.Remez5), -41, 0.5)
	WantWithin(t, "the difference by Remez7", decibels(cheapsine.Remez7), -82, 0.5)
}

func TestAUnitVectorCanBeTooLong(t *testing.T) {
	const n = 20_000
	tooLong, longest := 0.0, 0.0
	for i := range n {
		sin, cos := cheapsine.SinCos(2 * math.Pi * float64(i) / n)
		dot := sin*sin + cos*cos
		if longest = max(longest, dot); math.IsNaN(math.Acos(dot)) {
			tooLong++
		}
	}
	WantWithin(t, "the share of angles that give NaN", tooLong/n, 0.5, 0.1)
	WantWithin(t, "the largest excess", longest-1, 9.7e-5, 5e-7)
}
