package main

import (
	"fmt"

	"github.com/viterin/vek"
	"github.com/viterin/vek/vek32"
	"gonum.org/v1/gonum/floats"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

const scale, shift = 0.9, 0.1

// scaledTable times the ways to sin(a·x + b) that docs/porting.md shows.
func scaledTable(backend string) table {
	return sideBySide(
		scaledRow(backend, func(y, x []float32) {
			vek32.MulNumber_Into(y, x, scale)
			vek32.AddNumber_Inplace(y, shift)
		}, nil),
		scaledRow(backend, func(y, x []float64) {
			vek.MulNumber_Into(y, x, scale)
			vek.AddNumber_Inplace(y, shift)
		}, func(y, x []float64) {
			floats.ScaleTo(y, scale, x)
			floats.AddConst(shift, y)
		}))
}

func scaledRow[F cheapsine.Float](backend string, byVek, byGonum func(y, x []F)) row {
	e, o := newTools[F](backend)
	b := peers.Uniform[F](usualLen, 3)
	thenSine := func(name string, angles func(y, x []F)) peers.Entry {
		if angles == nil {
			return peers.Entry{Name: name, Missing: noRival}
		}
		return timed(name, usualLen, func() {
			angles(b.Dst, b.Src)
			e.SinSlice(b.Dst, b.Dst)
		})
	}
	inGo := func(y, x []F) {
		y = y[:len(x)]
		for i := range x {
			y[i] = F(scale*x[i]) + shift
		}
	}
	return row{title: fmt.Sprintf("sin(a·x + b), %T, ns", F(0)), entries: []peers.Entry{
		timed("an `Oscillator`", usualLen, func() { o.Fill(b.Dst) }), thenSine("a Go loop", inGo), thenSine("vek", byVek), thenSine("gonum", byGonum),
	}}
}
