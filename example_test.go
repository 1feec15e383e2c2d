package cheapsine_test

import (
	"fmt"
	"log"
	"math"

	"github.com/cheapsine/cheapsine"
)

func ExampleSinSlice() {
	angles := []float32{0, math.Pi / 6, math.Pi / 2, 1e30}
	sines := make([]float32, len(angles))
	cheapsine.SinSlice(sines, angles)
	fmt.Printf("%.3f\n", sines)
	// Output: [0.000 0.500 1.000 -0.791]
}

func ExampleCosSlice() {
	buffer := []float64{0, math.Pi / 3, math.Pi}
	cheapsine.CosSlice(buffer, buffer) // in place
	fmt.Printf("%.3f\n", buffer)
	// Output: [1.000 0.500 -1.000]
}

func ExampleSinCosSlice() {
	angles := []float32{0, 1, 2}
	sin, cos := make([]float32, 3), make([]float32, 3)
	cheapsine.SinCosSlice(sin, cos, angles)
	fmt.Printf("%.2f %.2f\n", sin, cos)
	// Output: [0.00 0.84 0.91] [1.00 0.54 -0.42]
}

func ExampleSin() {
	fmt.Printf("%.6f beside %.6f\n", cheapsine.Sin(1.0), math.Sin(1))
	// Output: 0.841552 beside 0.841471
}

func ExampleCos() {
	fmt.Println(cheapsine.Cos(math.Pi), cheapsine.Cos(math.Inf(1)))
	// Output: -1 NaN
}

func ExampleSinCos() {
	sin, cos := cheapsine.SinCos(float32(0))
	fmt.Println(sin, cos)
	// Output: 0 1
}

func ExampleBackends() {
	names := cheapsine.Backends()
	fmt.Println(names[0] == cheapsine.Backend(), names[len(names)-1])
	// Output: true generic
}

func ExamplePolynomial() {
	p := cheapsine.Remez5
	fmt.Printf("%v %.6f %g\n", p, p.Coefficients(), p.MaxError())
	// Output: Remez5 [0.999648 -0.165569 0.007473] 0.0001
}

func ExampleEvaluator() {
	e, err := cheapsine.NewEvaluator[float64](cheapsine.Options{Polynomial: cheapsine.Remez7, Unit: cheapsine.Turns})
	if err != nil {
		log.Fatal(err)
	}
	turns := []float64{0.125, 0.25, 1e12 + 0.75}
	e.SinSlice(turns, turns)
	fmt.Printf("%.5f\n", turns)
	// Output: [0.70711 1.00000 -1.00000]
}

func ExampleOscillator() {
	o, err := cheapsine.NewOscillator[float32](6000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	block := make([]float32, 4)
	for range 2 {
		o.Fill(block) // each block goes on where the last one ended
		fmt.Printf("%.2f\n", block)
	}
	// Output:
	// [0.00 0.71 1.00 0.71]
	// [0.00 -0.71 -1.00 -0.71]
}

func ExampleOscillator_Add() {
	mix := make([]float32, 4)
	for _, hz := range []float64{440, 554.37, 659.26} {
		o, err := cheapsine.NewOscillator[float32](hz, 48000)
		if err != nil {
			log.Fatal(err)
		}
		if err := o.SetAmplitude(1.0 / 3); err != nil {
			log.Fatal(err)
		}
		o.Add(mix)
	}
	fmt.Printf("%.2f\n", mix)
	// Output: [0.00 0.07 0.14 0.21]
}

func ExampleOscillator_FillFM() {
	carrier, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	modulator, err := cheapsine.NewOscillator[float32](6000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := modulator.SetAmplitude(2000); err != nil { // the deviation, in hertz
		log.Fatal(err)
	}
	block := make([]float32, 5)
	modulator.Fill(block)
	carrier.FillFM(block, block)
	fmt.Printf("%.2f\n", block)
	// Output: [0.00 0.06 0.30 0.58 0.76]
}

func ExampleOscillator_RampAmplitude() {
	o, err := cheapsine.NewOscillator[float32](12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.RampAmplitude(0, 8); err != nil { // fade out over 8 samples
		log.Fatal(err)
	}
	block := make([]float32, 10)
	o.Fill(block)
	fmt.Println(block)
	// Output: [0 0.875 0 -0.625 0 0.375 0 -0.125 0 0]
}

func ExampleOscillator_RampFrequency() {
	o, err := cheapsine.NewOscillator[float32](20, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.RampFrequency(20000, 48000); err != nil { // sweep for one second
		log.Fatal(err)
	}
	half := make([]float32, 24000)
	for range 3 {
		o.Fill(half)
		fmt.Println(o.Frequency())
	}
	// Output:
	// 10010
	// 20000
	// 20000
}

func ExampleOscillator_FillAM() {
	o, err := cheapsine.NewOscillator[float32](12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	block := []float32{1, 0.5, 0.25, 0.125}
	o.FillAM(block, block)
	fmt.Println(block)
	// Output: [0 0.5 0 -0.125]
}

func ExampleOscillator_NextPM() {
	o, err := cheapsine.NewOscillator[float32](6000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	var last float32
	block := make([]float32, 4)
	for i := range block {
		last = o.NextPM(0.5 * last) // feedback
		block[i] = last
	}
	fmt.Printf("%.2f\n", block)
	// Output: [0.00 0.71 0.94 0.31]
}

func ExampleOscillator_snapshot() {
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	o.Skip(1000)
	saved := *o
	first := o.Next()
	*o = saved
	fmt.Println(o.Next() == first)
	// Output: true
}

func ExamplePolynomials() {
	fmt.Println(cheapsine.Polynomials())
	// Output: [Remez5 Chebyshev UnitSlope Hermite Taylor Remez7 Hermite7]
}

func ExampleOscillator_ApproachAmplitude() {
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.ApproachAmplitude(0, 4800/math.Ln10); err != nil { // 20 dB down in every 100 ms
		log.Fatal(err)
	}
	block := make([]float32, 4800)
	for range 3 {
		o.Fill(block)
		fmt.Printf("%.4f\n", o.Amplitude())
	}
	// Output:
	// 0.1000
	// 0.0100
	// 0.0010
}

func ExampleOscillator_EaseAmplitude() {
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.EaseAmplitude(0, 4); err != nil {
		log.Fatal(err)
	}
	for range 4 {
		o.Next()
		fmt.Printf("%.3f ", o.Amplitude())
	}
	// Output: 0.854 0.500 0.146 0.000
}

func ExampleOscillator_RampPitch() {
	o, err := cheapsine.NewOscillator[float32](110, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.RampPitch(880, 3*4800); err != nil { // an octave in every 100 ms
		log.Fatal(err)
	}
	block := make([]float32, 4800)
	for range 3 {
		o.Fill(block)
		fmt.Printf("%.1f ", o.Frequency())
	}
	// Output: 220.0 440.0 880.0
}

func ExampleOscillator_ApproachFrequency() {
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	const knob = 880
	block := make([]float32, 480)
	for range 3 {
		if err := o.ApproachFrequency(knob, 480/math.Ln2); err != nil { // half the way in every 10 ms
			log.Fatal(err)
		}
		o.Fill(block)
		fmt.Printf("%.1f ", o.Frequency())
	}
	// Output: 660.0 770.0 825.0
}

func ExampleOscillator_RampLevel() {
	o, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	if err := o.SetAmplitude(0.001); err != nil {
		log.Fatal(err)
	}
	if err := o.RampLevel(1, 3*4800); err != nil { // 20 dB up in every 100 ms
		log.Fatal(err)
	}
	block := make([]float32, 4800)
	for range 3 {
		o.Fill(block)
		fmt.Printf("%.3f ", o.Amplitude())
	}
	// Output: 0.010 0.100 1.000
}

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
