package cheapsine

import "unsafe"

// is32 is a constant in each instantiation, so branches on it cost nothing.
func is32[F Float]() bool { return unsafe.Sizeof(F(0)) == 4 }

// cast converts between types that differ only in which name they give to
// float32 or to float64. Call it under is32.
func cast[To, From any](p *From) *To { return (*To)(unsafe.Pointer(p)) }

// overlap reports whether the first len(a) elements of a and b share memory.
// Neither may be empty.
func overlap[F Float](a, b []F) bool {
	size := uintptr(len(a)) * unsafe.Sizeof(a[0])
	distance := uintptr(unsafe.Pointer(&a[0])) - uintptr(unsafe.Pointer(&b[0]))
	return distance < size || -distance < size
}
