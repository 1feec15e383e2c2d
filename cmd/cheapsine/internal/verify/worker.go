package verify

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
)

// A worker is one core's buffers and findings.
type worker struct {
	*Check
	report   Report
	maxError float64
	maxSize  float64
	buffers  [5][2 * blockLen]float32
}

func newWorker(c *Check) *worker {
	w := &worker{Check: c, maxError: c.polynomial.MaxError(), maxSize: 1}
	if c.polynomial == cheapsine.Taylor {
		w.maxSize += w.maxError
	}
	return w
}

// checkBlock checks n magnitudes, laid out with their negatives after them.
func (w *worker) checkBlock(first uint64, n int) {
	buffer := func(i int) []float32 { return w.buffers[i][:2*n] }
	src, sin, cos, otherSin, otherCos := buffer(0), buffer(1), buffer(2), buffer(3), buffer(4)
	for i := range n {
		bits := uint32((first + uint64(i)) * w.stride)
		src[i], src[n+i] = math.Float32frombits(bits), math.Float32frombits(bits|1<<31)
	}

	reference := w.Backends[len(w.Backends)-1]
	reference.SinSlice(sin, src)
	reference.CosSlice(cos, src)
	for i, x := range src[:n] {
		wantSin, wantCos := exact.SinCos(float64(x), w.turns)
		w.checkValue("sin", x, sin[i], -sin[n+i], wantSin)
		w.checkValue("cos", x, cos[i], cos[n+i], wantCos)
	}
	if first == 0 && !(exact.Same(sin[0], src[0]) && exact.Same(sin[n], src[n])) {
		w.fault("sin", 0, "loses the sign of zero", sin[n])
	}

	for i, b := range w.Backends {
		if i < len(w.Backends)-1 {
			b.SinSlice(otherSin, src)
			b.CosSlice(otherCos, src)
			w.checkSame(b.Name+" SinSlice", src, otherSin, sin)
			w.checkSame(b.Name+" CosSlice", src, otherCos, cos)
		}
		b.SinCosSlice(otherSin, otherCos, src)
		w.checkSame(b.Name+" SinCosSlice sin", src, otherSin, sin)
		w.checkSame(b.Name+" SinCosSlice cos", src, otherCos, cos)
	}
	w.report.Inputs += uint64(len(src))
}

// checkValue checks the result at x ≥ 0, and the one at −x mirrored to equal it.
func (w *worker) checkValue(function string, x, got, mirrored float32, want float64) {
	miss := math.Abs(float64(got) - want)
	switch {
	case math.IsNaN(want):
		if got == got || mirrored == mirrored {
			w.fault(function, x, "is not NaN for both signs", got)
		}
		return
	case !(miss < w.maxError):
		w.fault(function, x, "is beyond the bound", got)
	case math.Abs(float64(got)) > w.maxSize:
		w.fault(function, x, "is outside [-1, 1]", got)
	case mirrored != got:
		w.fault(function, x, "is not symmetric", got)
	}
	if worst := &w.report.Worst[w.tier(x)]; miss >= worst.Error {
		worst.keepWorse(Miss{miss, function, x})
	}
}

func (w *worker) tier(x float32) int {
	switch {
	case float64(x) <= w.Tiers.Near:
		return 0
	case float64(x) <= w.Tiers.Wide:
		return 1
	}
	return 2
}

// checkSame clears got afterwards, or a kernel that wrote nothing would pass on
// the results of the one before.
func (w *worker) checkSame(function string, src, got, want []float32) {
	for i, y := range got[:len(want)] {
		if math.Float32bits(y) != math.Float32bits(want[i]) && !exact.Same(y, want[i]) {
			w.fault(function, src[i], "has other bits than the reference", y)
		}
	}
	clear(got)
}

func (w *worker) fault(function string, x float32, what string, got float32) {
	if w.report.Faults++; len(w.report.Examples) < maxExamples {
		w.report.Examples = append(w.report.Examples, fmt.Sprintf("%s(%v) = %v %s", function, x, got, what))
	}
}
