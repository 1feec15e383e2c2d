// Package memory holds the library's only use of unsafe, and what the race
// detector must be told about the assembly.
package memory

import "unsafe"

// Float is a real element.
type Float interface{ ~float32 | ~float64 }

// Complex is a complex element.
type Complex interface{ ~complex64 | ~complex128 }

// Element is whatever a buffer may hold.
type Element interface{ Float | Complex }

// Is32 is a constant in each instantiation, so branches on it cost nothing.
func Is32[F Float]() bool { return unsafe.Sizeof(F(0)) == 4 }

// SizeOf returns the bytes that a slice's elements take. It needs an int of 64 bits.
func SizeOf[F Float](s []F) int { return len(s) * int(unsafe.Sizeof(s[0])) }

// MadeOf reports whether the parts of a C have the precision of F.
func MadeOf[C Complex, F Float]() bool { return unsafe.Sizeof(C(0)) == 2*unsafe.Sizeof(F(0)) }

// A Pair is a complex number whose parts generic code can reach.
type Pair[F Float] struct{ Re, Im F }

// Pairs returns the same memory as pairs. Call it under MadeOf.
func Pairs[F Float, C Complex](s []C) []Pair[F] {
	return unsafe.Slice((*Pair[F])(unsafe.Pointer(unsafe.SliceData(s))), len(s))
}

// Cast converts between types that differ only in which name they give to
// float32 or to float64. Call it under Is32.
func Cast[To, From any](p *From) *To { return (*To)(unsafe.Pointer(p)) }

// Either is Cast of the first pointer if F has 32 bits, and else of the second.
func Either[To any, F Float, A, B any](for32 *A, for64 *B) *To {
	if unsafe.Sizeof(F(0)) == 4 {
		return (*To)(unsafe.Pointer(for32))
	}
	return (*To)(unsafe.Pointer(for64))
}

// Start is Cast for the address of the first float in a buffer.
func Start[To Float, From any](s []From) *To { return (*To)(unsafe.Pointer(unsafe.SliceData(s))) }

// Overlap reports whether the first n elements of a and of b share memory.
func Overlap[A, B Element](a []A, b []B, n int) bool {
	distance := uintptr(unsafe.Pointer(unsafe.SliceData(a))) - uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	return distance < uintptr(n)*unsafe.Sizeof(b[0]) || -distance < uintptr(n)*unsafe.Sizeof(a[0])
}

// PartlyOverlap is Overlap on len(b) elements, unless a and b start together.
func PartlyOverlap[T Element](a, b []T) bool {
	distance := uintptr(unsafe.Pointer(unsafe.SliceData(a))) - uintptr(unsafe.Pointer(unsafe.SliceData(b)))
	size := uintptr(len(b)) * unsafe.Sizeof(b[0])
	if unsafe.Sizeof(uintptr(0)) == 4 {
		// A slice can fill over half of these addresses, so twice its size would wrap.
		return distance != 0 && Overlap(a, b, len(b))
	}
	// One comparison settles the usual case.
	return distance+size-1 < 2*size-1 && distance != 0 && size != 0
}
