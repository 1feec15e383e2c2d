//go:build cgo && amd64

// Package floatmode changes the processor's floating-point mode as a C audio host
// may, and reads its flags, so that its tests can show what the library does.
package floatmode

// #include <xmmintrin.h>
// static unsigned getMode(void) { return _mm_getcsr(); }
// static void setMode(unsigned mode) { _mm_setcsr(mode); }
import "C"

import "runtime"

// A Mode is bits of the register MXCSR.
type Mode uint32

// The modes.
const (
	// FlushToZero treats subnormal results and subnormal inputs as zero.
	FlushToZero Mode = 0x8040
	RoundDown   Mode = 0x2000
)

// Run calls f on a thread that is in that mode.
func (m Mode) Run(f func()) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	before := C.getMode()
	defer C.setMode(before)
	C.setMode(before | C.uint(m))
	f()
}

// MeetsSubnormal reports whether an operation in f takes a subnormal number, by MXCSR's sticky flag.
func MeetsSubnormal(f func()) (met bool) {
	const flag = 0x2
	Mode(0).Run(func() {
		C.setMode(C.getMode() &^ flag)
		f()
		met = C.getMode()&flag != 0
	})
	return met
}
