// Package cheapsine computes sines and cosines over slices, quickly, to an
// absolute error below 1e-4.
//
// [SinSlice], [CosSlice] and [SinCosSlice] run in vector kernels for AVX-512, AVX2,
// NEON or WebAssembly, or else in pure Go. An [Evaluator] offers other polynomials,
// down to an error of 2e-6, and angles in turns. An [Oscillator] fills audio buffers
// with a tone that does not drift, and can fade, decay and glide; package
// [github.com/cheapsine/cheapsine/pcm] takes it to a speaker. [CisSlice], [RectSlice],
// [FillComplex] and [Mix] do the like for complex samples.
//
// The error is below [MaxError] for every finite input, however large. A result has
// the same bits on every machine, at every index, and in every later release. The
// functions that compute do not allocate or lock, so they are fit for an audio
// callback. The full contract is in the module's docs/accuracy.md.
//
// Go may fuse a product and a sum in your own code, on some platforms only. To pass
// the same angle everywhere, convert the product: Sin(float64(a*x) + b).
//
// The bound is absolute, and holds for one result. It can add up to a wrong answer in
// a filter's 1 − cos(w), in repeated rotation, or in an FFT. See "Errors that add up"
// on the same page, and for work that needs all the digits use [math.Sin].
//
// # Back ends
//
// [Backend] names the kernels in use, and [Options] can pick others. For a whole
// program, GODEBUG=cpu.avx512f=off, cpu.avx2=off and cpu.asimd=off turn off AVX-512,
// AVX2 and NEON. The last works although Go warns that it does not know the name.
// NetBSD on amd64 always gets pure Go, since it corrupts the AVX registers when a signal arrives.
//
// The build tags purego and noasm leave the assembly out, as does a build with -msan.
// On amd64 the tag appengine selects pure Go too. To build with garble, take its
// version 0.17 or later, or set purego.
//
// On js/wasm and wasip1, the build tag simd128 turns the vector kernels on. It needs
// Go 1.27, and the module then loads only on an engine with SIMD. Elsewhere the tag
// does nothing.
//
// The method is that of Bernd Kohler's note "Cheap Sine with < 10⁻⁴ Error" (2020),
// and so are [Taylor], [Hermite], [UnitSlope] and [Chebyshev]. The other polynomials,
// the default among them, are this project's.
package cheapsine

//go:generate go run -C tools ./cmd/generate tables kernels
