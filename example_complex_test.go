package cheapsine_test

import (
	"fmt"
	"log"
	"math"

	"github.com/cheapsine/cheapsine"
)

func ExampleCisSlice() {
	angles := []float32{0, math.Pi / 3, math.Pi / 2}
	points := make([]complex64, len(angles))
	cheapsine.CisSlice(points, angles)
	fmt.Printf("%.2f\n", points)
	// Output: [(1.00+0.00i) (0.50+0.87i) (0.00+1.00i)]
}

func ExampleRectSlice() {
	magnitudes, phases := []float64{2, 10}, []float64{0, math.Pi / 6}
	bins := make([]complex128, len(phases))
	cheapsine.RectSlice(bins, magnitudes, phases)
	fmt.Printf("%.2f\n", bins)
	// Output: [(2.00+0.00i) (8.66+5.00i)]
}

func ExampleCisSliceWith() {
	e, err := cheapsine.NewEvaluator[float64](cheapsine.Options{Polynomial: cheapsine.Remez7, Unit: cheapsine.Turns})
	if err != nil {
		log.Fatal(err)
	}
	symbols := make([]complex64, 2) // the precisions need not match
	cheapsine.CisSliceWith(e, symbols, []float64{0.125, 0.375})
	fmt.Printf("%.5f\n", symbols)
	// Output: [(0.70711+0.70711i) (-0.70711+0.70711i)]
}

func ExampleFillComplex() {
	o, err := cheapsine.NewOscillator[float32](-12000, 48000) // clockwise
	if err != nil {
		log.Fatal(err)
	}
	tone := make([]complex64, 4)
	cheapsine.FillComplex(o, tone)
	fmt.Println(tone)
	// Output: [(1+0i) (0-1i) (-1+0i) (0+1i)]
}

func ExampleFillComplexFM() {
	o, err := cheapsine.NewOscillator[float32](0, 48000)
	if err != nil {
		log.Fatal(err)
	}
	deviationHz := []float32{12000, 12000, -12000, 0}
	baseband := make([]complex64, len(deviationHz))
	cheapsine.FillComplexFM(o, baseband, deviationHz)
	fmt.Println(baseband)
	// Output: [(1+0i) (0+1i) (-1+0i) (0+1i)]
}

func ExampleMix() {
	local, err := cheapsine.NewOscillator[float32](-12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	signal := []complex64{2 + 1i, -1 + 2i, -2 - 1i, 1 - 2i} // a carrier at 12 kHz
	cheapsine.Mix(local, signal, signal)                    // now at 0 Hz
	fmt.Println(signal)
	// Output: [(2+1i) (2+1i) (2+1i) (2+1i)]
}

func ExampleMixReal() {
	local, err := cheapsine.NewOscillator[float32](-12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	baseband := make([]complex64, 4)
	cheapsine.MixReal(local, baseband, []float32{1, 2, 3, 4})
	fmt.Println(baseband)
	// Output: [(1+0i) (0-2i) (-3+0i) (0+4i)]
}
