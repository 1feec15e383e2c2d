// Downconvert is the front of a software radio. It receives a weak tone beside a
// strong one, shifts the weak one's channel down to zero with MixReal, filters the
// strong one away, and finds the weak one in the spectrum.
package main

import (
	"fmt"
	"log"
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/dsp/window"
	"gonum.org/v1/gonum/floats"

	"github.com/cheapsine/cheapsine"
)

const (
	sampleRate = 1_024_000
	channelHz  = 200_000

	wantedHz, wantedAmplitude       = channelHz + 1_500, 0.01
	neighbourHz, neighbourAmplitude = 260_000, 1

	decimation  = 32
	filterLen   = 8 * decimation
	spectrumLen = 1024
)

func main() {
	hz, amplitude, err := findTone()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("peak at %+.0f Hz from the channel's centre, amplitude %.4f\n", hz, amplitude)
}

func findTone() (hz, amplitude float64, err error) {
	signal, err := receive(spectrumLen*decimation + filterLen)
	if err != nil {
		return 0, 0, err
	}
	baseband, err := shiftDown(signal, channelHz)
	if err != nil {
		return 0, 0, err
	}
	hz, amplitude = peak(decimate(baseband))
	return hz, amplitude, nil
}

// receive stands in for an antenna.
func receive(n int) ([]float64, error) {
	signal := make([]float64, n)
	for _, tone := range []struct{ hz, amplitude float64 }{{wantedHz, wantedAmplitude}, {neighbourHz, neighbourAmplitude}} {
		o, err := cheapsine.NewOscillator[float64](tone.hz, sampleRate)
		if err != nil {
			return nil, err
		}
		if err := o.SetAmplitude(tone.amplitude); err != nil {
			return nil, err
		}
		o.Add(signal)
	}
	return signal, nil
}

// shiftDown multiplies by exp(−2πi·hz·t), which moves hz to zero.
func shiftDown(signal []float64, hz float64) ([]complex128, error) {
	local, err := cheapsine.NewOscillator[float64](-hz, sampleRate)
	if err != nil {
		return nil, err
	}
	shifted := make([]complex128, len(signal))
	cheapsine.MixReal(local, shifted, signal)
	return shifted, nil
}

// decimate keeps one sample in decimation, after a low-pass filter.
func decimate(signal []complex128) []complex128 {
	taps := make([]float64, filterLen)
	for i := range taps {
		x := math.Pi * (float64(i) - (filterLen-1)/2.0) / decimation
		taps[i] = math.Sin(x) / x
	}
	window.Blackman(taps)
	floats.Scale(1/floats.Sum(taps), taps)

	kept := make([]complex128, spectrumLen)
	for i := range kept {
		for j, tap := range taps {
			kept[i] += complex(tap, 0) * signal[i*decimation+j]
		}
	}
	return kept
}

// peak returns the strongest component, as the real tone that it came from.
func peak(signal []complex128) (hz, amplitude float64) {
	fft := fourier.NewCmplxFFT(len(signal))
	for bin, c := range fft.Coefficients(nil, signal) {
		if a := 2 * cmplx.Abs(c) / float64(len(signal)); a > amplitude {
			hz, amplitude = fft.Freq(bin)*sampleRate/decimation, a
		}
	}
	return hz, amplitude
}
