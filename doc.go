// Package cheapsine computes sines and cosines over slices, quickly, to an
// absolute error below 1e-4.
//
// [SinSlice], [CosSlice] and [SinCosSlice] run in AVX-512, AVX2 or NEON kernels,
// chosen at run time, or else in pure Go. An [Evaluator] offers other
// polynomials, down to an error of 2e-6, and angles in turns. An [Oscillator]
// fills audio buffers with a tone that does not drift.
//
// # Contract
//
//   - For every finite input, however large, the absolute error is below
//     [MaxError], or the [Polynomial.MaxError] of the chosen polynomial.
//   - Results lie in [−1, 1]. Only [Taylor] overshoots.
//   - sin(±0) = ±0, sin(±π/2) = ±1, cos(0) = 1 and cos(π) = −1; Taylor keeps the
//     zeros only. Sine is odd and cosine even. A small angle keeps its relative
//     accuracy. NaN and ±Inf give NaN.
//   - A result depends on its input alone. It has the same bits on every back
//     end and platform, at every index, from the slice and the scalar functions.
//     The payload of a NaN is excepted.
//   - An output may be the input itself. One that is too short, or overlaps in
//     any other way, panics before anything is written.
//   - Nothing allocates, locks or starts a goroutine, and buffers do not escape
//     to the heap, so the package is fit for an audio callback.
//
// The bound is absolute. For work that needs all the digits, use [math.Sin].
//
// # Back ends
//
// [Backend] names the kernels in use. GODEBUG=cpu.avx512f=off and
// GODEBUG=cpu.avx2=off step down from them, and the build tags purego and noasm
// leave the assembly out.
//
// The three-term polynomials come from Bernd Kohler's note "Cheap Sine with
// < 10⁻⁴ Error" (2020).
package cheapsine

//go:generate go run -C tools ./cmd/generate tables kernels
