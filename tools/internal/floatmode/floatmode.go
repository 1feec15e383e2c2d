//go:build cgo && amd64

// Package floatmode changes the processor's floating-point mode as a C audio host
// may, so that its test can show what that does to the library.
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
