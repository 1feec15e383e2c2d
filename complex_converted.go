package cheapsine

import (
	"github.com/cheapsine/cheapsine/internal/memory"
	"github.com/cheapsine/cheapsine/internal/stage"
)

// These stand in for a kernel where C is not made of F. Each has a kernel write
// cosines and sines to the stack, and finishes them in Go. With no samples to make
// they call no kernel, so they check the oscillator themselves.

func cisConverted[C Complex, F Float](o options, dst []C, src []F) {
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(src); at += scratchLen {
		cis := scratch[:min(len(src)-at, scratchLen)]
		runCis(o, cis, src[at:][:len(cis)])
		convert(dst[at:], cis)
	}
}

func rectConverted[C Complex, F Float](o options, dst []C, r, theta []F) {
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(theta); at += scratchLen {
		cis := scratch[:min(len(theta)-at, scratchLen)]
		runCis(o, cis, theta[at:][:len(cis)])
		scale(dst[at:], r[at:], cis)
	}
}

func fillComplexConverted[C Complex, F Float](o *Oscillator[F], dst []C) {
	o.voice.MustBeMade()
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(dst); at += scratchLen {
		cis := scratch[:min(len(dst)-at, scratchLen)]
		o.voice.FillComplex(cis)
		convert(dst[at:], cis)
	}
}

func fillComplexFMConverted[C Complex, F Float](o *Oscillator[F], dst []C, offsetHz []F) {
	o.voice.MustBeMade()
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(offsetHz); at += scratchLen {
		cis := scratch[:min(len(offsetHz)-at, scratchLen)]
		o.voice.FillComplexFM(cis, offsetHz[at:][:len(cis)])
		convert(dst[at:], cis)
	}
}

func mixConverted[C Complex, F Float](o *Oscillator[F], dst, src []C) {
	o.voice.MustBeMade()
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(src); at += scratchLen {
		cis := scratch[:min(len(src)-at, scratchLen)]
		o.voice.FillComplex(cis)
		multiply(dst[at:], src[at:], cis)
	}
}

func mixRealConverted[C Complex, F Float](o *Oscillator[F], dst []C, src []F) {
	o.voice.MustBeMade()
	var scratch [scratchLen]memory.Pair[F]
	for at := 0; at < len(src); at += scratchLen {
		cis := scratch[:min(len(src)-at, scratchLen)]
		o.voice.FillComplex(cis)
		scale(dst[at:], src[at:], cis)
	}
}

func convert[C Complex, F Float](dst []C, cis []memory.Pair[F]) {
	dst = dst[:len(cis)]
	for i, w := range cis {
		dst[i] = C(complex(float64(w.Re), float64(w.Im)))
	}
}

func scale[C Complex, F Float](dst []C, r []F, cis []memory.Pair[F]) {
	if memory.MadeOf[C, float32]() {
		stage.Scale(memory.Pairs[float32](dst), r, cis)
	} else {
		stage.Scale(memory.Pairs[float64](dst), r, cis)
	}
}

func multiply[C Complex, F Float](dst, src []C, cis []memory.Pair[F]) {
	if memory.MadeOf[C, float32]() {
		stage.Multiply(memory.Pairs[float32](dst), memory.Pairs[float32](src), cis)
	} else {
		stage.Multiply(memory.Pairs[float64](dst), memory.Pairs[float64](src), cis)
	}
}
