package pcm

import (
	"encoding/binary"
	"math"
	"strconv"

	"github.com/cheapsine/cheapsine"
)

// A Format is the way in which a sample becomes bytes.
type Format int

const (
	// Float32LE is a little-endian float32. It does not clip.
	Float32LE Format = iota
	// Int16LE is a little-endian int16: the sample clipped to ±1, times 32767, and
	// rounded to the nearest integer, with ties to even. NaN becomes 0.
	Int16LE
)

// String returns the name of the constant.
func (f Format) String() string {
	switch f {
	case Float32LE:
		return "Float32LE"
	case Int16LE:
		return "Int16LE"
	}
	return "Format(" + strconv.Itoa(int(f)) + ")"
}

// sampleBytes is zero for an unknown format.
func (f Format) sampleBytes() int {
	switch f {
	case Float32LE:
		return 4
	case Int16LE:
		return 2
	}
	return 0
}

// encode writes one channel. It stays out of line to keep programs small.
//
//go:noinline
func encode[F cheapsine.Float](f Format, dst []byte, samples []F) {
	if f == Float32LE {
		for i, y := range samples {
			binary.LittleEndian.PutUint32(dst[4*i:4*i+4], math.Float32bits(float32(y)))
		}
		return
	}
	for i, y := range samples {
		binary.LittleEndian.PutUint16(dst[2*i:2*i+2], toInt16(float64(y)))
	}
}

// encodeBoth writes two channels in one pass.
func encodeBoth[F cheapsine.Float](f Format, dst []byte, left, right []F) {
	right = right[:len(left)]
	if f == Float32LE {
		for i, y := range left {
			binary.LittleEndian.PutUint64(dst[8*i:8*i+8], uint64(math.Float32bits(float32(y)))|uint64(math.Float32bits(float32(right[i])))<<32)
		}
		return
	}
	for i, y := range left {
		binary.LittleEndian.PutUint32(dst[4*i:4*i+4], uint32(toInt16(float64(y)))|uint32(toInt16(float64(right[i])))<<16)
	}
}

// encodeTwice writes each sample to both channels, and converts it once.
func encodeTwice[F cheapsine.Float](f Format, dst []byte, samples []F) {
	if f == Float32LE {
		for i, y := range samples {
			binary.LittleEndian.PutUint64(dst[8*i:8*i+8], uint64(math.Float32bits(float32(y)))*(1<<32+1))
		}
		return
	}
	for i, y := range samples {
		binary.LittleEndian.PutUint32(dst[4*i:4*i+4], uint32(toInt16(float64(y)))*(1<<16+1))
	}
}

// toInt16 returns the two's complement.
func toInt16(y float64) uint16 {
	const (
		fullScale = math.MaxInt16
		// Adding this rounds to an integer, and leaves it in the lowest bits.
		rounder = 0x1.8p52
	)
	switch {
	case y*y <= 1:
		// The conversion keeps the compiler from fusing the product with the sum.
		return uint16(math.Float64bits(float64(y*fullScale) + rounder))
	case y > 0:
		return fullScale
	case y < 0:
		return 1<<16 - fullScale
	}
	return 0
}
