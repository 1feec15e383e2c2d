//go:build cpeers && cgo && linux && amd64

package peers

/*
#cgo CFLAGS: -O2
#cgo LDFLAGS: -ldl
#include <dlfcn.h>
#include <immintrin.h>
#include <stdlib.h>

static void *find(const char *file, const char *symbol) {
	void *library = dlopen(file, RTLD_NOW);
	return library ? dlsym(library, symbol) : NULL;
}

// The repeats run in C, so that no peer is charged for the cgo call. A vector
// of floats and one of doubles travel in the same register, so one loop of
// each width serves both.
#define REPEAT(name, isa, vector, load, store)                               \
	__attribute__((target(isa)))                                             \
	static void name(void *f, char *dst, char *src, long bytes, long repeats) { \
		vector (*sine)(vector) = f;                                          \
		while (repeats--)                                                    \
			for (long i = 0; i < bytes; i += sizeof(vector))                 \
				store((float *)(dst + i), sine(load((float *)(src + i))));   \
	}
REPEAT(repeat512, "avx512f", __m512, _mm512_loadu_ps, _mm512_storeu_ps)
REPEAT(repeat256, "avx2,fma", __m256, _mm256_loadu_ps, _mm256_storeu_ps)

// VOLK exports a pointer, which its first call aims at the best kernel.
static void repeatVolk(void *f, float *dst, float *src, long n, long repeats) {
	void (**sine)(float *, const float *, unsigned) = f;
	while (repeats--)
		(*sine)(dst, src, n);
}

static void repeatRotator(void *f, float *dst, float *src, float *step, float *phase, long n, long repeats) {
	void (**rotate)(float *, const float *, float _Complex, float *, unsigned) = f;
	while (repeats--)
		(*rotate)(dst, src, *(float _Complex *)step, phase, n);
}
*/
import "C"

import (
	"math/cmplx"
	"slices"
	"strings"
	"unsafe"

	"github.com/cheapsine/cheapsine"
)

func (l library) find(symbol string) (address unsafe.Pointer, missing string) {
	file, name := C.CString(l.file), C.CString(symbol)
	defer C.free(unsafe.Pointer(file))
	defer C.free(unsafe.Pointer(name))
	if address = C.find(file, name); address == nil {
		missing = "no " + symbol + " in " + l.file + ": " + l.install
	}
	return address, missing
}

const needsVectors = "needs a processor with AVX2 or AVX-512"

func runsInC(backend string) bool {
	return strings.HasPrefix(backend, "avx") && slices.Contains(cheapsine.Backends(), backend)
}

// C is a loop over r's vector function for the instruction set of one of our
// back ends.
func (b Buffers[F]) C(r Routine, backend string) Entry {
	symbol, known := r.symbols[backend]
	if !known || !runsInC(backend) {
		return Entry{Name: r.name, Missing: needsVectors}
	}
	bytes := C.long(len(b.Src)) * C.long(unsafe.Sizeof(b.Src[0]))
	if bytes%64 != 0 {
		return Entry{Name: r.name, Missing: "takes whole vectors only"}
	}
	f, missing := r.find(symbol)
	if missing != "" {
		return Entry{Name: r.name, Missing: missing}
	}
	dst, src := (*C.char)(unsafe.Pointer(&b.Dst[0])), (*C.char)(unsafe.Pointer(&b.Src[0]))
	return b.sine(r.name, func(repeats int) {
		if backend == "avx512" {
			C.repeat512(f, dst, src, bytes, C.long(repeats))
		} else {
			C.repeat256(f, dst, src, bytes, C.long(repeats))
		}
	})
}

// Volk is VOLK's own choice of kernel, which is that for the best back end. In 2.5.2 those
// for SSE and AVX2 compare two masks as floats. Where both are set they are NaN, and so differ:
// a negative angle then gets the wrong sign if its magnitude is in the second half of a turn.
func Volk(b Buffers[float32], backend string) Entry {
	if backend != cheapsine.Backend() {
		return Entry{Name: "VOLK", Missing: "it picks its own kernel"}
	}
	f, missing := volk.find("volk_32f_sin_32f")
	if missing != "" {
		return Entry{Name: "VOLK", Missing: missing}
	}
	return b.sine("VOLK", func(repeats int) {
		C.repeatVolk(f, (*C.float)(&b.Dst[0]), (*C.float)(&b.Src[0]), C.long(len(b.Src)), C.long(repeats))
	})
}

// Volk is VOLK's rotator, in its own choice of kernel.
func (m Mixers) Volk() Entry {
	f, missing := volk.find("volk_32fc_s32fc_x2_rotator_32fc")
	if missing != "" {
		return Entry{Name: rotatorName, Missing: missing}
	}
	floats := func(z *complex64) *C.float { return (*C.float)(unsafe.Pointer(z)) }
	return m.entry(rotatorName, func() mixer {
		step, phase := complex64(cmplx.Rect(1, mixRadiansPerSample)), complex64(1)
		return func(dst, src []complex64, repeats int) {
			C.repeatRotator(f, floats(&dst[0]), floats(&src[0]), floats(&step), floats(&phase), C.long(len(src)), C.long(repeats))
		}
	})
}
