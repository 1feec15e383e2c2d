// Package cheapsine computes sines and cosines over slices, quickly, to an
// absolute error below 1e-4.
//
// [SinSlice], [CosSlice] and [SinCosSlice] run in vector code for AVX-512, AVX2,
// NEON or WebAssembly, or else in pure Go. An [Evaluator] offers other polynomials,
// down to an error of 2e-6, and angles in turns. An [Oscillator] fills audio buffers
// with a tone that hardly drifts, and can fade, decay and glide; package
// [github.com/cheapsine/cheapsine/pcm] takes it to a speaker. [CisSlice], [RectSlice],
// [FillComplex] and [Mix] make and shift complex samples.
//
// The error is below [MaxError] for every finite input, however large. A result has
// the same bits on every machine, at every index, and in every later release. The
// functions that compute do not allocate or lock, so they are fit for an audio
// callback. A fault in Go's compiler can still move their arguments to the heap.
// [The contract] has the cure for that, and the other details.
//
// On some platforms, Go fuses a product and a sum in your own code into one rounding.
// To pass the same angle everywhere, convert the product: Sin(float64(a*x) + b).
//
// MaxError bounds the absolute error of one result. Such errors can add up to a wrong
// answer, as in a filter's 1 − cos(w), in repeated rotation, or in an FFT. See
// [Errors that add up], and use [math.Sin] for work that needs all the digits.
//
// # Back ends
//
// A back end is the code for one instruction set. [Backend] names the one in use, and
// [Options] can pick another. NetBSD on amd64 always gets pure Go, since that system
// corrupts the AVX registers when a signal arrives.
//
// To turn off AVX-512, AVX2 or NEON for a whole program, set GODEBUG to cpu.avx512f=off,
// cpu.avx2=off or cpu.asimd=off. Go warns that it does not know the last name, but the
// setting works.
//
// The build tags purego and noasm leave the assembly out, as does a build with -msan.
// On amd64 the build tag appengine selects pure Go too. To build with garble, take its
// version 0.17 or later, or set purego.
//
// On js/wasm and wasip1, the build tag simd128 turns the vector code on. It needs
// Go 1.27. It is not the default, because the program then loads only on an engine
// with SIMD. On other platforms it does nothing.
//
// # Credit
//
// The method is that of Bernd Kohler's note "Cheap Sine with < 10⁻⁴ Error" (2020),
// and so are [Taylor], [Hermite], [UnitSlope] and [Chebyshev]. The other polynomials,
// the default among them, are this project's.
//
// [The contract]: https://github.com/cheapsine/cheapsine/blob/main/docs/accuracy.md#the-contract
// [Errors that add up]: https://github.com/cheapsine/cheapsine/blob/main/docs/accuracy.md#errors-that-add-up
package cheapsine

//go:generate go run -C tools ./cmd/generate tables kernels
