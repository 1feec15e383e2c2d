// The experiment's API is another in Go 1.27.

//go:build goexperiment.simd && amd64 && !go1.27

package peers

import (
	"math"
	"simd/archsimd"
)

// Archsimd is what a user might write instead of calling us: the default polynomial on Go's
// experimental vector types, after one product for a reduction.
func Archsimd(b Buffers[float32], backend string) Entry {
	dst, src := b.Dst, b.Src
	switch backend {
	case "avx2":
		return b.sine(archsimdName, func(repeats int) {
			for range repeats {
				sinBy8(dst, src)
			}
		})
	case "avx512":
		return b.sine(archsimdName, func(repeats int) {
			for range repeats {
				sinBy16(dst, src)
			}
		})
	}
	return Entry{Name: archsimdName, Missing: "it has no form for the " + backend + " back end"}
}

// The polynomial, for an angle in half turns.
const (
	term1 = 0.9996476677469018 * math.Pi
	term3 = -0.16556929216411503 * math.Pi * math.Pi * math.Pi
	term5 = 0.007473299716856627 * math.Pi * math.Pi * math.Pi * math.Pi * math.Pi
)

// The two widths are spelled out, since the intrinsics do not inline through a type parameter.

func sinBy8(dst, src []float32) {
	perRadian, rounder := archsimd.BroadcastFloat32x8(1/math.Pi), archsimd.BroadcastFloat32x8(0x1.8p23)
	a, b, c := archsimd.BroadcastFloat32x8(term1), archsimd.BroadcastFloat32x8(term3), archsimd.BroadcastFloat32x8(term5)
	sine := func(x archsimd.Float32x8) archsimd.Float32x8 {
		t := x.Mul(perRadian)
		sum := t.Add(rounder)
		s := t.Sub(sum.Sub(rounder)).AsUint32x8().Xor(sum.AsUint32x8().ShiftAllLeft(31)).AsFloat32x8()
		z := s.Mul(s)
		return s.Mul(z.MulAdd(c, b).MulAdd(z, a))
	}
	dst, i := dst[:len(src)], 0
	for ; i <= len(src)-8; i += 8 {
		sine(archsimd.LoadFloat32x8((*[8]float32)(src[i : i+8]))).Store((*[8]float32)(dst[i : i+8]))
	}
	if i < len(src) {
		sine(archsimd.LoadFloat32x8SlicePart(src[i:])).StoreSlicePart(dst[i:])
	}
	archsimd.ClearAVXUpperBits()
}

func sinBy16(dst, src []float32) {
	perRadian, rounder := archsimd.BroadcastFloat32x16(1/math.Pi), archsimd.BroadcastFloat32x16(0x1.8p23)
	a, b, c := archsimd.BroadcastFloat32x16(term1), archsimd.BroadcastFloat32x16(term3), archsimd.BroadcastFloat32x16(term5)
	sine := func(x archsimd.Float32x16) archsimd.Float32x16 {
		t := x.Mul(perRadian)
		sum := t.Add(rounder)
		s := t.Sub(sum.Sub(rounder)).AsUint32x16().Xor(sum.AsUint32x16().ShiftAllLeft(31)).AsFloat32x16()
		z := s.Mul(s)
		return s.Mul(z.MulAdd(c, b).MulAdd(z, a))
	}
	dst, i := dst[:len(src)], 0
	for ; i <= len(src)-16; i += 16 {
		sine(archsimd.LoadFloat32x16((*[16]float32)(src[i : i+16]))).Store((*[16]float32)(dst[i : i+16]))
	}
	if i < len(src) {
		sine(archsimd.LoadFloat32x16SlicePart(src[i:])).StoreSlicePart(dst[i:])
	}
	archsimd.ClearAVXUpperBits()
}
