package wrapper_test

import (
	"testing"

	"github.com/cheapsine/cheapsine/internal/contracttest/wrapper"
)

// This holds the cures, and not the fault, which Go may mend.
func TestNothingAllocatesOrEscapesThroughAWrapper(t *testing.T) {
	madeOnce, signal := make([]float32, 64), make([]complex64, 64)
	for name, call := range map[string]func(){
		"a function":             func() { var x [64]float32; wrapper.Sines(x[:]) },
		"an evaluator's method":  func() { var x [64]float32; wrapper.Cosines(x[:]) },
		"an oscillator's method": func() { var x [64]float32; wrapper.Fill(x[:]) },
		"a complex function":     func() { var z [64]complex64; wrapper.Mix(z[:]) },
		"a source's method":      func() { var frames [64][2]float64; wrapper.Stream(frames[:]) },
		"a closure":              func() { wrapper.SetPitch(660) },
		"an oscillator":          func() { wrapper.MixWithASnapshot(signal) },
		"a generic helper":       func() { var x [64]float32; wrapper.SinesByAHelper(x[:]) },
		"a buffer made once":     func() { wrapper.InlinedSines(madeOnce) },
	} {
		if allocations := testing.AllocsPerRun(3, call); allocations != 0 {
			t.Errorf("%s: %v allocations, want none", name, allocations)
		}
	}
}
