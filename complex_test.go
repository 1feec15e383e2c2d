package cheapsine_test

import (
	"slices"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine"
	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func checkComplex[C cheapsine.Complex, F Float](t *testing.T, s Subject[F], in ComplexInputs[C, F], lengths ...int) {
	t.Helper()
	const guard = 42 + 7i
	for _, f := range ComplexFunctions[C, F]() {
		starts := s.EveryMotion(t)
		if !f.Voiced {
			starts = make([]cheapsine.Oscillator[F], 1)
		}
		for _, start := range starts {
			want := f.Define(s, start, in)
			for _, n := range lengths {
				o, at, dst := start, n%5, slices.Repeat([]C{guard}, n+25)
				f.Call(s.Evaluator, &o, dst[at:], in.First(n))
				WantSameComplex(t, f.Name, dst, slices.Concat(slices.Repeat([]C{guard}, at), want[:n], slices.Repeat([]C{guard}, 25-at)))
			}
		}
	}
}

func TestComplexFunctionsMeetTheirDefinitions(t *testing.T) {
	t.Run("matching", func(t *testing.T) { EveryOption(t, testDefinitions[complex64], testDefinitions[complex128]) })
	t.Run("mixed", func(t *testing.T) { EveryKernel(t, testDefinitions[complex128], testDefinitions[complex64]) })
}

func testDefinitions[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	const n = 3590
	checkComplex(t, s, NewComplexInputs[C, F](n), n)
}

func TestComplexAtEveryShortLength(t *testing.T) {
	t.Run("matching", func(t *testing.T) { EveryKernel(t, testShortComplex[complex64], testShortComplex[complex128]) })
	t.Run("mixed", func(t *testing.T) { EveryKernel(t, testShortComplex[complex128], testShortComplex[complex64]) })
}

func testShortComplex[C cheapsine.Complex, F Float](t *testing.T, s Subject[F]) {
	var lengths []int
	for n := range LongestOscillatorLoop + 17 {
		lengths = append(lengths, n)
	}
	checkComplex(t, s, NewComplexInputs[C, F](len(lengths)), lengths...)
}

func TestComplexDefaultsAndNamedTypes(t *testing.T) {
	type (
		iq      complex64
		precise complex128
		sample  float32
	)
	t.Run("matching", testComplexDefaults[iq, sample])
	t.Run("mixed", testComplexDefaults[precise, sample])
	t.Run("float64", testComplexDefaults[precise, float64])
}

func testComplexDefaults[C cheapsine.Complex, F Float](t *testing.T) {
	const n, copies = 500, 30 // more than a chunk
	s, in := NewSubject[F](t, cheapsine.Options{}), NewComplexInputs[C, F](n)
	in = ComplexInputs[C, F]{X: slices.Repeat(in.X, copies), R: slices.Repeat(in.R, copies), Signal: slices.Repeat(in.Signal, copies)}
	checkComplex(t, s, in, len(in.X))

	got, want := make([]C, len(in.X)), make([]C, len(in.X))
	cheapsine.CisSlice(got, in.X)
	cheapsine.CisSliceWith(s.Evaluator, want, in.X)
	WantSameComplex(t, "CisSlice", got, want)
	cheapsine.RectSlice(got, append(in.R, 1), in.X)
	cheapsine.RectSliceWith(s.Evaluator, want, in.R, in.X)
	WantSameComplex(t, "RectSlice", got, want)
}

func TestBadComplexSlicesPanicBeforeWriting(t *testing.T) {
	t.Run("complex64, float32", testBadComplex[complex64, float32])
	t.Run("complex64, float64", testBadComplex[complex64, float64])
	t.Run("complex128, float32", testBadComplex[complex128, float32])
	t.Run("complex128, float64", testBadComplex[complex128, float64])
}

func testBadComplex[C cheapsine.Complex, F Float](t *testing.T) {
	const n = 40
	s, memory, x := NewSubject[F](t, cheapsine.Options{}), slices.Repeat([]C{1 + 2i}, 4*n), Uniform[F](n, 3)
	before, o, dst := slices.Clone(memory), s.Oscillator(t, 440, 48000), memory[n:2*n]
	// The reals start with dst, end in its first element, or start in its last.
	reals := unsafe.Slice((*F)(unsafe.Pointer(&memory[0])), len(memory)*int(unsafe.Sizeof(C(0))/unsafe.Sizeof(F(0))))
	from, to := len(reals)/4, len(reals)/2
	same, below, above := reals[from:][:n], reals[from+1-n:][:n], reals[to-1:][:n]
	for _, c := range []struct {
		message string
		call    func()
	}{
		{"dst is shorter than src: length 39, need 40", func() { cheapsine.CisSlice(dst[:39], x) }},
		{"dst overlaps src", func() { cheapsine.CisSlice(dst, same) }},
		{"dst overlaps src", func() { cheapsine.CisSliceWith(s.Evaluator, dst, below) }},
		{"dst overlaps src", func() { cheapsine.CisSlice(dst, above) }},
		{"dst is shorter than theta", func() { cheapsine.RectSlice(dst[:39], x, x) }},
		{"r is shorter than theta: length 39, need 40", func() { cheapsine.RectSliceWith(s.Evaluator, dst, x[:39], x) }},
		{"dst overlaps r", func() { cheapsine.RectSlice(dst, above, x) }},
		{"dst overlaps theta", func() { cheapsine.RectSlice(dst, x, same) }},
		{"dst is shorter than offsetHz", func() { cheapsine.FillComplexFM(o, dst[:39], x) }},
		{"dst overlaps offsetHz", func() { cheapsine.FillComplexFM(o, dst, below) }},
		{"dst is shorter than src", func() { cheapsine.Mix(o, dst[:39], dst) }},
		{"dst partly overlaps src", func() { cheapsine.Mix(o, dst, memory[1:][:n]) }},
		{"dst partly overlaps src", func() { cheapsine.Mix(o, dst, memory[2*n-1:][:n]) }},
		{"dst is shorter than src", func() { cheapsine.MixReal(o, dst[:39], x) }},
		{"dst overlaps src", func() { cheapsine.MixReal(o, dst, same) }},
		{"Evaluator is nil", func() { cheapsine.CisSliceWith(nil, dst, x) }},
		{"Evaluator is nil", func() { cheapsine.RectSliceWith(nil, dst, x, x) }},
	} {
		WantPanic(t, c.message, c.call)
		WantSameComplex(t, "memory after "+c.message, memory, before)
		if o.Phase() != 0 {
			t.Fatalf("the phase moved in %q", c.message)
		}
	}
	// Buffers may touch.
	cheapsine.RectSlice(dst, reals[from-n:][:n], reals[to:][:n])
	// Only the radii that are used count, and here the rest run on through dst.
	cheapsine.RectSlice(dst, reals[from-n:], x)
	cheapsine.RectSliceWith(s.Evaluator, dst, reals[from-n:], x)
	// A longer dst does not make more of them count, and its own spare elements may hold them.
	cheapsine.RectSlice(memory[n:3*n], reals[from-n:], x)
	cheapsine.RectSliceWith(s.Evaluator, memory[n:3*n], reals[to:], x)
	cheapsine.Mix(o, dst, memory[:n])
	cheapsine.Mix(o, dst, memory[2*n:][:n])
}

func TestAnUnmadeOscillatorPanicsOnAnyLength(t *testing.T) {
	t.Run("complex64, float32", testUnmade[complex64, float32])
	t.Run("complex64, float64", testUnmade[complex64, float64])
	t.Run("complex128, float32", testUnmade[complex128, float32])
	t.Run("complex128, float64", testUnmade[complex128, float64])
}

func testUnmade[C cheapsine.Complex, F Float](t *testing.T) {
	for _, m := range ComplexMethods[C, F]() {
		for n := range 2 {
			render := func(o *cheapsine.Oscillator[F]) { m.Render(o, make([]F, n), make([]F, n), make([]F, n)) }
			WantPanic(t, "NewOscillator", func() { render(new(cheapsine.Oscillator[F])) })
			func() {
				defer func() {
					if recover() == nil {
						t.Errorf("%s of %d samples took a nil oscillator", m.Name, n)
					}
				}()
				render(nil)
			}()
		}
	}
}
