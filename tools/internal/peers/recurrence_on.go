//go:build cpeers && cgo && linux && amd64

package peers

/*
#cgo CFLAGS: -O3
#include <immintrin.h>

// Each lane runs y[n] = k·y[n-1] - y[n-2]. state holds k, y[n-1] and y[n-2] for each
// of several vectors, which are independent so that they hide each other's latency. The
// vectors are stretches of one tone, or a partial each.
#define EACH(count) _Pragma("GCC unroll 8") for (int j = 0; j < count; j++)
#define RECURRENCE(name, isa, vector, count, isBank, accumulates)              \
	__attribute__((target(isa)))                                                      \
	static void name(float *state, float *dst, long n) {                              \
		vector k[count], a[count], b[count], *v = (vector *)state, *out = (vector *)dst; \
		EACH(count) k[j] = v[3*j], a[j] = v[3*j + 1], b[j] = v[3*j + 2];              \
		while (out < (vector *)(dst + n)) {                                           \
			EACH(count) b[j] = k[j]*a[j] - b[j];                                      \
			EMIT(b, vector, count, isBank, accumulates);                              \
			EACH(count) a[j] = k[j]*b[j] - a[j];                                      \
			EMIT(a, vector, count, isBank, accumulates);                              \
		}                                                                             \
	}
#define EMIT(y, vector, count, isBank, accumulates)                                   \
	if (isBank) {                                                                     \
		vector sum = (y[0] + y[1]) + (y[2] + y[3]);                                   \
		if (count == 8)                                                               \
			sum += (y[4%count] + y[5%count]) + (y[6%count] + y[7%count]);             \
		if (accumulates)                                                              \
			sum += *out;                                                              \
		*out++ = sum;                                                                 \
	} else                                                                            \
		EACH(count) *out++ = y[j]

RECURRENCE(tone512, "avx512f", __m512_u, 8, 0, 0)
RECURRENCE(bank512, "avx512f", __m512_u, 8, 1, 0)
// AVX2 has registers for four, so a bank takes two passes.
RECURRENCE(tone256, "avx2,fma", __m256_u, 4, 0, 0)
RECURRENCE(bank256, "avx2,fma", __m256_u, 4, 1, 0)
RECURRENCE(more256, "avx2,fma", __m256_u, 4, 1, 1)

static void repeatRecurrence(int lanes, int isBank, float *state, float *dst, long n, long repeats) {
	while (repeats--)
		if (lanes == 16)
			(isBank ? bank512 : tone512)(state, dst, n);
		else if (isBank)
			bank256(state, dst, n), more256(state + 4*3*8, dst, n);
		else
			tone256(state, dst, n);
}
*/
import "C"

import "math"

// Recurrence makes steady tones with one multiply-add a sample.
func (t Tones) Recurrence(backend string) Entry {
	if !runsInC(backend) {
		return Entry{Name: recurrenceName, Missing: needsVectors}
	}
	lanes, isBank := 8, 0
	if backend == "avx512" {
		lanes = 16
	}
	vectors := lanes / 2
	if t.partials > 1 {
		vectors, isBank = t.partials, 1
	}
	state := make([]C.float, vectors*3*lanes)
	for j := range vectors {
		partial, first, stride := 0, j*lanes, vectors*lanes
		if t.partials > 1 {
			partial, first, stride = j, 0, lanes
		}
		for lane := range lanes {
			at := state[3*j*lanes+lane:]
			at[0] = C.float(2 * math.Cos(2*math.Pi*partialHz(partial)*float64(stride)/toneRate))
			at[lanes], at[2*lanes] = C.float(t.exact(partial, first+lane-stride)), C.float(t.exact(partial, first+lane-2*stride))
		}
	}
	return t.entry(recurrenceName, func() func(int) {
		return func(repeats int) {
			C.repeatRecurrence(C.int(lanes), C.int(isBank), &state[0], (*C.float)(&t.dst[0]), C.long(len(t.dst)), C.long(repeats))
		}
	})
}
