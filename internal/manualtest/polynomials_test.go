package manualtest

import (
	"math"
	"math/cmplx"
	"testing"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func TestStrongestSpur(t *testing.T) {
	RunSubjects(t, []cheapsine.Options{{}, {Polynomial: cheapsine.Remez7}, {Polynomial: cheapsine.Hermite7}}, testSpur, testSpur)
}

func testSpur[F Float](t *testing.T, s Subject[F]) {
	// A whole number of cycles needs no window, and an odd one meets n phases.
	const n, cycles = 1 << 13, 171
	o := s.Oscillator(t, 48000.0*cycles/n, 48000)
	Must(t, o.SetPhase(1))
	signal := make([]complex128, n)
	for i, y := range Next(o, n) {
		signal[i] = complex(float64(y), 0)
	}
	spectrum, spur := fourier(signal), 0.0
	for bin, level := range spectrum[:n/2+1] {
		if bin != cycles {
			spur = max(spur, cmplx.Abs(level))
		}
	}
	limit := map[cheapsine.Polynomial]float64{cheapsine.Remez5: -80, cheapsine.Remez7: -120, cheapsine.Hermite7: -115}[s.Polynomial]
	if dBc := 20 * math.Log10(spur/cmplx.Abs(spectrum[cycles])); !(dBc < limit) {
		t.Errorf("the strongest spur is at %.1f dBc, want below %v", dBc, limit)
	}
}

func TestAHarmonicFoldsDown(t *testing.T) {
	const sampleRate, toneHz, spurHz = 44100, 18000, 1800
	samples := Next(NewSubject[float32](t, cheapsine.Options{}).Oscillator(t, toneHz, sampleRate), sampleRate)
	level := func(hz float64) float64 {
		var sum complex128
		for i, y := range samples {
			sum += cmplx.Rect(float64(y), -2*math.Pi*hz*float64(i)/sampleRate)
		}
		return cmplx.Abs(sum)
	}
	WantWithin(t, "the spur in dBc", 20*math.Log10(level(spurHz)/level(toneHz)), -82, 0.5)
}

// fourier transforms a power of two of samples.
func fourier(signal []complex128) []complex128 {
	half := len(signal) / 2
	if half == 0 {
		return signal
	}
	even, odd := make([]complex128, half), make([]complex128, half)
	for i := range half {
		even[i], odd[i] = signal[2*i], signal[2*i+1]
	}
	even, odd = fourier(even), fourier(odd)
	spectrum := make([]complex128, 2*half)
	for i := range half {
		turned := odd[i] * cmplx.Rect(1, -math.Pi*float64(i)/float64(half))
		spectrum[i], spectrum[half+i] = even[i]+turned, even[i]-turned
	}
	return spectrum
}
