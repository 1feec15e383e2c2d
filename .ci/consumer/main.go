// Consumer uses the library as an outside program would. It also builds as a
// plugin, whose host calls Check.
package main

import (
	"fmt"
	"log"
	"math"

	"github.com/cheapsine/cheapsine"
)

func main() {
	if err := Check(); err != nil {
		log.Fatal(err)
	}
}

// Check runs a slice function and an oscillator on every back end.
func Check() error {
	const n, sampleRate = 301, 48000
	for _, backend := range cheapsine.Backends() {
		e, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Backend: backend})
		if err != nil {
			return err
		}
		// At this frequency the phase advances by one radian a sample.
		o, err := e.NewOscillator(sampleRate/(2*math.Pi), sampleRate)
		if err != nil {
			return err
		}
		sines, tone := make([]float32, n), make([]float32, n)
		for i := range sines {
			sines[i] = float32(i)
		}
		sines[0] = 0x1p100 // for the routine that the kernels call
		e.SinSlice(sines, sines)
		if miss := math.Abs(float64(sines[0]) - math.Sin(0x1p100)); !(miss < cheapsine.MaxError) {
			return fmt.Errorf("%s: the sine of a huge angle is off by %v", backend, miss)
		}
		sines[0] = 0
		o.Fill(tone)
		for i := range n {
			want := math.Sin(float64(i))
			if miss := max(math.Abs(float64(sines[i])-want), math.Abs(float64(tone[i])-want)); !(miss < cheapsine.MaxError) {
				return fmt.Errorf("%s: the sine of %d is off by %v", backend, i, miss)
			}
		}
	}
	fmt.Println("cheapsine works on", cheapsine.Backends())
	return nil
}
