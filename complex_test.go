package cheapsine_test

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"
	"unsafe"

	"github.com/cheapsine/cheapsine"
)

// complexInputs has whatever a complex function may read: x is its last real input.
type complexInputs[C cheapsine.Complex, F float] struct {
	x, r   []F
	signal []C
}

// newComplexInputs starts with ordinary values, and goes on to every other kind.
func newComplexInputs[C cheapsine.Complex, F float](n int) complexInputs[C, F] {
	wild := wildOffsets[F](3000)
	x := slices.Concat(uniform[F](90, 9), convert[F](5000, 1e30, negativeZero, nan, 7, inf), uniform[F](300, 9), wild, uniform[F](200, 1e30))
	in := complexInputs[C, F]{x: x[:n], r: make([]F, n), signal: make([]C, n)}
	for i := range n {
		in.r[i], in.signal[i] = wild[7*i%len(wild)], C(complex(float64(wild[3*i%len(wild)]), float64(x[len(x)-300-i%3000])))
	}
	return in
}

func (in complexInputs[C, F]) first(n int) complexInputs[C, F] {
	return complexInputs[C, F]{in.x[:n], in.r[:n], in.signal[:n]}
}

// A complexFunction comes with its definition in terms of a real-valued one.
type complexFunction[C cheapsine.Complex, F float] struct {
	name   string
	voiced bool
	call   func(e *cheapsine.Evaluator[F], o *cheapsine.Oscillator[F], dst []C, in complexInputs[C, F])
	// sinCos makes the sines and cosines, and finish each result from them.
	sinCos func(s subject[F], o cheapsine.Oscillator[F], sin, cos, x []F)
	finish func(in complexInputs[C, F], i int, c, s float64) C
}

func (f complexFunction[C, F]) define(s subject[F], o cheapsine.Oscillator[F], in complexInputs[C, F]) []C {
	sin, cos, want := make([]F, len(in.x)), make([]F, len(in.x)), make([]C, len(in.x))
	f.sinCos(s, o, sin, cos, in.x)
	for i := range want {
		want[i] = f.finish(in, i, float64(cos[i]), float64(sin[i]))
	}
	return want
}

// rounded returns x in the precision of C's parts. A float32 sum or product that goes
// through float64 this way is still rounded correctly.
func rounded[C cheapsine.Complex](x float64) float64 {
	return real(complex128(C(complex(float64(x), 0))))
}

func times[C cheapsine.Complex](a, b float64) float64 {
	return rounded[C](float64(rounded[C](a) * rounded[C](b)))
}

func complexFunctions[C cheapsine.Complex, F float]() []complexFunction[C, F] {
	type (
		evaluator  = *cheapsine.Evaluator[F]
		oscillator = *cheapsine.Oscillator[F]
		inputs     = complexInputs[C, F]
	)
	ofAngles := func(s subject[F], _ cheapsine.Oscillator[F], sin, cos, x []F) { s.SinCosSlice(sin, cos, x) }
	ofTone := func(_ subject[F], o cheapsine.Oscillator[F], sin, cos, _ []F) { o.FillSinCos(sin, cos) }
	ofFM := func(_ subject[F], o cheapsine.Oscillator[F], sin, cos, x []F) {
		for i := range x {
			ahead, unused := o, [1]F{}
			ahead.FillSinCos(unused[:], cos[i:])
			if o.FillFM(sin[i:], x[i:i+1]); sin[i] != sin[i] {
				cos[i] = sin[i]
			}
		}
	}
	plain := func(_ inputs, _ int, c, s float64) C { return C(complex(c, s)) }
	scaled := func(x F, c, s float64) C { return C(complex(times[C](float64(x), c), times[C](float64(x), s))) }
	return []complexFunction[C, F]{
		{"CisSlice", false, func(e evaluator, _ oscillator, dst []C, in inputs) { cheapsine.CisSliceWith(e, dst, in.x) }, ofAngles, plain},
		{"RectSlice", false, func(e evaluator, _ oscillator, dst []C, in inputs) { cheapsine.RectSliceWith(e, dst, in.r, in.x) }, ofAngles,
			func(in inputs, i int, c, s float64) C { return scaled(in.r[i], c, s) }},
		{"FillComplex", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.FillComplex(o, dst[:len(in.x)]) }, ofTone, plain},
		{"FillComplexFM", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.FillComplexFM(o, dst, in.x) }, ofFM, plain},
		{"Mix", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.Mix(o, dst, in.signal) }, ofTone,
			func(in inputs, i int, c, s float64) C {
				a, b := real(complex128(in.signal[i])), imag(complex128(in.signal[i]))
				return C(complex(times[C](a, c)-times[C](b, s), times[C](a, s)+times[C](b, c)))
			}},
		{"MixReal", true, func(_ evaluator, o oscillator, dst []C, in inputs) { cheapsine.MixReal(o, dst, in.x) }, ofTone,
			func(in inputs, i int, c, s float64) C { return scaled(in.x[i], c, s) }},
	}
}

func parts[C cheapsine.Complex](all []C) []float64 {
	parts := make([]float64, 2*len(all))
	for i, z := range all {
		parts[2*i], parts[2*i+1] = real(complex128(z)), imag(complex128(z))
	}
	return parts
}

func wantSameComplex[C cheapsine.Complex](t *testing.T, what string, got, want []C) {
	t.Helper()
	wantSame(t, what+", in parts", parts(got), parts(want))
}

func (s subject[F]) oscillators(t *testing.T, voiced bool) []cheapsine.Oscillator[F] {
	if voiced {
		return s.everyMotion(t)
	}
	return make([]cheapsine.Oscillator[F], 1)
}

func checkComplex[C cheapsine.Complex, F float](t *testing.T, s subject[F], in complexInputs[C, F], lengths ...int) {
	t.Helper()
	const guard = 42 + 7i
	for _, f := range complexFunctions[C, F]() {
		for _, start := range s.oscillators(t, f.voiced) {
			want := f.define(s, start, in)
			for _, n := range lengths {
				o, at, dst := start, n%5, slices.Repeat([]C{guard}, n+25)
				f.call(s.Evaluator, &o, dst[at:], in.first(n))
				wantSameComplex(t, f.name, dst, slices.Concat(slices.Repeat([]C{guard}, at), want[:n], slices.Repeat([]C{guard}, 25-at)))
			}
		}
	}
}

func TestComplexFunctionsMeetTheirDefinitions(t *testing.T) {
	t.Run("matching", func(t *testing.T) { everyOption(t, testDefinitions[complex64], testDefinitions[complex128]) })
	t.Run("mixed", func(t *testing.T) { everyKernel(t, testDefinitions[complex128], testDefinitions[complex64]) })
}

func testDefinitions[C cheapsine.Complex, F float](t *testing.T, s subject[F]) {
	const n = 3590
	checkComplex(t, s, newComplexInputs[C, F](n), n)
}

func TestComplexAtEveryShortLength(t *testing.T) {
	t.Run("matching", func(t *testing.T) { everyKernel(t, testShortComplex[complex64], testShortComplex[complex128]) })
	t.Run("mixed", func(t *testing.T) { everyKernel(t, testShortComplex[complex128], testShortComplex[complex64]) })
}

func testShortComplex[C cheapsine.Complex, F float](t *testing.T, s subject[F]) {
	var lengths []int
	for n := range 150 {
		lengths = append(lengths, n)
	}
	checkComplex(t, s, newComplexInputs[C, F](len(lengths)), lengths...)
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

func testComplexDefaults[C cheapsine.Complex, F float](t *testing.T) {
	const n, copies = 500, 30 // more than a chunk
	s, in := newSubject[F](t, cheapsine.Options{}), newComplexInputs[C, F](n)
	in = complexInputs[C, F]{slices.Repeat(in.x, copies), slices.Repeat(in.r, copies), slices.Repeat(in.signal, copies)}
	checkComplex(t, s, in, len(in.x))

	got, want := make([]C, len(in.x)), make([]C, len(in.x))
	cheapsine.CisSlice(got, in.x)
	cheapsine.CisSliceWith(s.Evaluator, want, in.x)
	wantSameComplex(t, "CisSlice", got, want)
	cheapsine.RectSlice(got, append(in.r, 1), in.x)
	cheapsine.RectSliceWith(s.Evaluator, want, in.r, in.x)
	wantSameComplex(t, "RectSlice", got, want)
}

func TestBadComplexSlicesPanicBeforeWriting(t *testing.T) {
	t.Run("complex64, float32", testBadComplex[complex64, float32])
	t.Run("complex64, float64", testBadComplex[complex64, float64])
	t.Run("complex128, float32", testBadComplex[complex128, float32])
	t.Run("complex128, float64", testBadComplex[complex128, float64])
}

func testBadComplex[C cheapsine.Complex, F float](t *testing.T) {
	const n = 40
	s, memory, x := newSubject[F](t, cheapsine.Options{}), slices.Repeat([]C{1 + 2i}, 4*n), uniform[F](n, 3)
	before, o, dst := slices.Clone(memory), s.oscillator(t, 440, 48000), memory[n:2*n]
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
		wantPanic(t, c.message, c.call)
		wantSameComplex(t, "memory after "+c.message, memory, before)
		if o.Phase() != 0 {
			t.Fatalf("the phase moved in %q", c.message)
		}
	}
	// Buffers may touch.
	cheapsine.RectSlice(dst, reals[from-n:][:n], reals[to:][:n])
	cheapsine.Mix(o, dst, memory[:n])
	cheapsine.Mix(o, dst, memory[2*n:][:n])
}

func TestAMixerDoesNotWander(t *testing.T) {
	everyKernel(t, testMixerAfterADay[complex64], testMixerAfterADay[complex128])
}

func testMixerAfterADay[C cheapsine.Complex, F float](t *testing.T, s subject[F]) {
	const hz, sampleRate, day = -137_500, 2_048_000, 24 * 60 * 60 * 2_048_000
	o, m := s.oscillator(t, hz, sampleRate), newModel(sampleRate)
	o.Skip(day)
	m.advance(hz, day)
	signal := slices.Repeat([]C{1}, 500)
	cheapsine.Mix(o, signal, signal)
	sin, cos := m.tone(hz, len(signal))
	for i, z := range signal {
		level, phase := cmplx.Polar(complex128(z) / complex(cos[i], sin[i]))
		// Each part is within the bound, so together they are within √2 times that.
		if bound := math.Sqrt2 * s.Polynomial.MaxError(); !(math.Abs(level-1) < bound && math.Abs(phase) < bound) {
			t.Fatalf("sample %d has level %v and is %v radians off", i, level, phase)
		}
		s.wantWave(t, "the parts", convert[F](parts(signal[i:][:1])...), 1, []float64{cos[i], sin[i]})
	}
}

func TestAnUnmadeOscillatorPanicsOnAnyLength(t *testing.T) {
	t.Run("complex64, float32", testUnmade[complex64, float32])
	t.Run("complex64, float64", testUnmade[complex64, float64])
	t.Run("complex128, float32", testUnmade[complex128, float32])
	t.Run("complex128, float64", testUnmade[complex128, float64])
}

func testUnmade[C cheapsine.Complex, F float](t *testing.T) {
	for _, m := range complexMethods[C, F]() {
		for n := range 2 {
			render := func(o *cheapsine.Oscillator[F]) { m.render(o, make([]F, n), make([]F, n), make([]F, n)) }
			wantPanic(t, "NewOscillator", func() { render(new(cheapsine.Oscillator[F])) })
			func() {
				defer func() {
					if recover() == nil {
						t.Errorf("%s of %d samples took a nil oscillator", m.name, n)
					}
				}()
				render(nil)
			}()
		}
	}
}
