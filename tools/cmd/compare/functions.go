package main

import (
	"fmt"
	"log"
	"math"
	"slices"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func must(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func newTools[F cheapsine.Float](backend string) (*cheapsine.Evaluator[F], *cheapsine.Oscillator[F]) {
	e, err := cheapsine.NewEvaluator[F](cheapsine.Options{Backend: backend})
	must(err)
	o, err := e.NewOscillator(440, 48000)
	must(err)
	return e, o
}

func timed(name string, n int, call func()) peers.Entry {
	return peers.NewEntry(name, n, peers.Repeated(call))
}

func realTable(backend string) table {
	return sideBySide(oscillatorRow[float32](backend, 512), oscillatorRow[float32](backend, 64), oscillatorRow[float64](backend, 512))
}

func oscillatorRow[F cheapsine.Float](backend string, n int) row {
	_, o := newTools[F](backend)
	b, extra, ramping := peers.Uniform[F](n, 3), make([]F, n), *o
	must(ramping.RampAmplitude(0.5, 1<<32))
	must(ramping.RampFrequency(880, 1<<32))
	return row{title: fmt.Sprintf("%d %T, ns", n, F(0)), entries: []peers.Entry{
		timed("`Fill`", n, func() { o.Fill(b.Dst) }),
		timed("`Add`", n, func() { o.Add(b.Dst) }),
		peers.NewEntry("`Add`, ramping", n, func(repeats int) {
			o := ramping
			for range repeats {
				o.Add(b.Dst)
			}
		}),
		timed("`FillAM`", n, func() { o.FillAM(b.Dst, b.Src) }),
		timed("`FillSinCos`", n, func() { o.FillSinCos(b.Dst, extra) }),
		timed("`FillPM`", n, func() { o.FillPM(b.Dst, b.Src) }),
		timed("`AddPM`", n, func() { o.AddPM(b.Dst, b.Src) }),
		timed("`FillFM`", n, func() { o.FillFM(b.Dst, b.Src) }),
	}}
}

func complexTable(backend string) table {
	return sideBySide(complexRow[complex64, float32](backend), complexRow[complex128, float64](backend))
}

func complexRow[C cheapsine.Complex, F cheapsine.Float](backend string) row {
	// With complex results, more would not fit the first cache.
	const n = 1024
	e, o := newTools[F](backend)
	b, extra, z, signal := peers.Uniform[F](n, math.Pi), make([]F, n), make([]C, n), slices.Repeat([]C{1 + 1i}, n)
	return row{title: fmt.Sprintf("%d %T, ns", n, F(0)), entries: []peers.Entry{
		timed("`CosSlice`", n, func() { e.CosSlice(b.Dst, b.Src) }),
		timed("`SinCosSlice`", n, func() { e.SinCosSlice(b.Dst, extra, b.Src) }),
		timed("`CisSlice`", n, func() { cheapsine.CisSliceWith(e, z, b.Src) }),
		timed("`RectSlice`", n, func() { cheapsine.RectSliceWith(e, z, extra, b.Src) }),
		timed("`FillComplex`", n, func() { cheapsine.FillComplex(o, z) }),
		timed("`FillComplexFM`", n, func() { cheapsine.FillComplexFM(o, z, b.Src) }),
		timed("`Mix`", n, func() { cheapsine.Mix(o, z, signal) }),
		timed("`MixReal`", n, func() { cheapsine.MixReal(o, z, b.Src) }),
	}}
}
