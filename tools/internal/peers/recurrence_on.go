//go:build cpeers && cgo && linux && amd64

package peers

/*
#cgo CFLAGS: -O3
#include <immintrin.h>

// Each lane runs y[n] = k·y[n-1] - y[n-2]. state holds k, y[n-1] and y[n-2] for each
// of several vectors, which are independent so that they hide each other's latency.
#define RECURRENCE(name, count, stride, emit)                                  \
	__attribute__((target("avx512f")))                                         \
	static void name(float *state, float *dst, long n, long repeats) {         \
		__m512 k[count], a[count], b[count];                                   \
		for (int j = 0; j < count; j++) {                                      \
			a[j] = _mm512_loadu_ps(state + 48*j + 16);                         \
			b[j] = _mm512_loadu_ps(state + 48*j + 32);                         \
			k[j] = _mm512_loadu_ps(state + 48*j);                              \
		}                                                                      \
		while (repeats--)                                                      \
			for (long i = 0; i < n; i += 2*stride) {                           \
				_Pragma("GCC unroll 8")                                       \
				for (int j = 0; j < count; j++)                                \
					b[j] = _mm512_fmsub_ps(k[j], a[j], b[j]);                  \
				emit(dst + i, b);                                              \
				_Pragma("GCC unroll 8")                                       \
				for (int j = 0; j < count; j++)                                \
					a[j] = _mm512_fmsub_ps(k[j], b[j], a[j]);                  \
				emit(dst + i + stride, a);                                     \
			}                                                                  \
	}

#define STORE_ALL(to, y) \
	_Pragma("GCC unroll 8") for (int j = 0; j < 8; j++) _mm512_storeu_ps(to + 16*j, y[j])
#define STORE_SUM(to, y) \
	_mm512_storeu_ps(to, ((y[0] + y[1]) + (y[2] + y[3])) + ((y[4] + y[5]) + (y[6] + y[7])))

RECURRENCE(tone, 8, 128, STORE_ALL)
RECURRENCE(bank, 8, 16, STORE_SUM)
*/
import "C"

import (
	"math"

	"github.com/cheapsine/cheapsine"
)

// Recurrence makes steady tones with one multiply-add a sample, in AVX-512.
func (t Tones) Recurrence() Entry {
	const vectors, lanes = 8, 16
	if cheapsine.Backend() != "avx512" {
		return Entry{Name: recurrenceName, Missing: "needs a processor with AVX-512"}
	}
	var state [vectors][3][lanes]C.float
	for j := range state {
		// The vectors are stretches of one tone, or a partial each.
		partial, first, stride := 0, j*lanes, vectors*lanes
		if t.partials > 1 {
			partial, first, stride = j, 0, lanes
		}
		for lane := range lanes {
			state[j][0][lane] = C.float(2 * math.Cos(2*math.Pi*partialHz(partial)*float64(stride)/toneRate))
			state[j][1][lane] = C.float(t.exact(partial, first+lane-stride))
			state[j][2][lane] = C.float(t.exact(partial, first+lane-2*stride))
		}
	}
	return t.entry(recurrenceName, func() func(int) {
		return func(repeats int) {
			if dst, n := (*C.float)(&t.dst[0]), C.long(len(t.dst)); t.partials > 1 {
				C.bank(&state[0][0][0], dst, n, C.long(repeats))
			} else {
				C.tone(&state[0][0][0], dst, n, C.long(repeats))
			}
		}
	})
}
