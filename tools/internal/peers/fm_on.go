//go:build cpeers && cgo && linux && amd64

package peers

/*
#cgo CFLAGS: -O3
#include <stdint.h>

// The phase has 32 bits, and no offset is checked. The running sum has a pass of its own, so
// that the compiler vectorizes the other two. That beats OpenMP's vectorized scan.
#define FM(name, isa) \
	__attribute__((target(isa))) \
	static void name(float *restrict dst, const float *restrict hz, long n, long repeats, \
			float perHz, uint32_t step, float a, float b, float c) { \
		uint32_t phases[n], phase = -(1u << 30); \
		while (repeats--) { \
			for (long i = 0; i < n; i++) \
				phases[i] = step + (int32_t)(hz[i]*perHz); \
			_Pragma("GCC unroll 8") \
			for (long i = 0; i < n; i++) { \
				uint32_t moved = phases[i]; \
				phases[i] = phase; \
				phase += moved; \
			} \
			for (long i = 0; i < n; i++) { \
				float s = 1.57079633f - __builtin_fabsf((int32_t)phases[i])*(6.28318531f/0x1p32f); \
				dst[i] = s*(a + s*s*(b + s*s*c)); \
			} \
		} \
	}
FM(fm512, "avx512f,prefer-vector-width=512")
FM(fm256, "avx2,fma")
*/
import "C"

import (
	"math"

	"github.com/cheapsine/cheapsine"
)

// PlainLoop is FM as one writes it in C, with the default polynomial.
func (f FM) PlainLoop(backend string) Entry {
	if !runsInC(backend) {
		return Entry{Name: plainLoopName, Missing: needsVectors}
	}
	const perHz = 0x1p32 / toneRate
	terms := cheapsine.Remez5.Coefficients()
	a, b, c, step := C.float(terms[0]), C.float(terms[1]), C.float(terms[2]), C.uint32_t(math.Round(fmCarrierHz*perHz))
	dst, src, n := (*C.float)(&f.Dst[0]), (*C.float)(&f.Src[0]), C.long(len(f.Src))
	return f.entry(plainLoopName, func() func(int) {
		return func(repeats int) {
			if backend == "avx512" {
				C.fm512(dst, src, n, C.long(repeats), perHz, step, a, b, c)
			} else {
				C.fm256(dst, src, n, C.long(repeats), perHz, step, a, b, c)
			}
		}
	})
}
