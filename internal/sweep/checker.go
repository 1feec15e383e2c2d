package sweep

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/exact"
)

// A checker is one core's buffers and findings.
type checker struct {
	*Sweep
	report   Report
	maxError float64
	maxSize  float64
	buffers  [5][2 * blockLen]float32
}

func newChecker(s *Sweep) *checker {
	c := &checker{Sweep: s, maxError: s.polynomial.MaxError(), maxSize: 1}
	if s.polynomial == cheapsine.Taylor {
		c.maxSize += c.maxError
	}
	return c
}

// checkBlock checks n magnitudes, laid out with their negatives after them.
func (c *checker) checkBlock(first uint64, n int) {
	buffer := func(i int) []float32 { return c.buffers[i][:2*n] }
	src, sin, cos, otherSin, otherCos := buffer(0), buffer(1), buffer(2), buffer(3), buffer(4)
	for i := range n {
		bits := uint32((first + uint64(i)) * c.stride)
		src[i], src[n+i] = math.Float32frombits(bits), math.Float32frombits(bits|1<<31)
	}

	reference := c.Backends[len(c.Backends)-1]
	reference.SinSlice(sin, src)
	reference.CosSlice(cos, src)
	for i, x := range src[:n] {
		wantSin, wantCos := exact.SinCos(float64(x), c.turns)
		c.checkValue("sin", x, sin[i], -sin[n+i], wantSin)
		c.checkValue("cos", x, cos[i], cos[n+i], wantCos)
	}
	if first == 0 && !(exact.Same(sin[0], src[0]) && exact.Same(sin[n], src[n])) {
		c.fault("sin", 0, "loses the sign of zero", sin[n])
	}

	for i, b := range c.Backends {
		if i < len(c.Backends)-1 {
			b.SinSlice(otherSin, src)
			b.CosSlice(otherCos, src)
			c.checkSame(b.Name+" SinSlice", src, otherSin, sin)
			c.checkSame(b.Name+" CosSlice", src, otherCos, cos)
		}
		b.SinCosSlice(otherSin, otherCos, src)
		c.checkSame(b.Name+" SinCosSlice sin", src, otherSin, sin)
		c.checkSame(b.Name+" SinCosSlice cos", src, otherCos, cos)
	}
	c.report.Inputs += uint64(len(src))
}

// checkValue checks the result at x ≥ 0, and the one at −x mirrored to equal it.
func (c *checker) checkValue(function string, x, got, mirrored float32, want float64) {
	miss := math.Abs(float64(got) - want)
	switch {
	case math.IsNaN(want):
		if got == got || mirrored == mirrored {
			c.fault(function, x, "is not NaN for both signs", got)
		}
		return
	case !(miss < c.maxError):
		c.fault(function, x, "is beyond the bound", got)
	case math.Abs(float64(got)) > c.maxSize:
		c.fault(function, x, "is outside [-1, 1]", got)
	case mirrored != got:
		c.fault(function, x, "is not symmetric", got)
	}
	if worst := &c.report.Worst[c.tier(x)]; miss >= worst.Error {
		worst.keepWorse(Miss{miss, function, x})
	}
}

func (c *checker) tier(x float32) int {
	switch {
	case float64(x) <= c.Tiers.Near:
		return 0
	case float64(x) <= c.Tiers.Wide:
		return 1
	}
	return 2
}

// checkSame clears got afterwards, or a kernel that wrote nothing would pass on
// the results of the one before.
func (c *checker) checkSame(function string, src, got, want []float32) {
	for i, y := range got[:len(want)] {
		if math.Float32bits(y) != math.Float32bits(want[i]) && !exact.Same(y, want[i]) {
			c.fault(function, src[i], "has other bits than the reference", y)
		}
	}
	clear(got)
}

func (c *checker) fault(function string, x float32, what string, got float32) {
	if c.report.Faults++; len(c.report.Examples) < maxExamples {
		c.report.Examples = append(c.report.Examples, fmt.Sprintf("%s(%v) = %v %s", function, x, got, what))
	}
}
