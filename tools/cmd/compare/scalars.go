package main

import (
	"math"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func scalarTable() table {
	headings := []string{"`Sin`, ns", "Ratio", "`SinCos`, ns", "Ratio", "`Remez7`: `Sin`", "`Cos`", "`SinCos`"}
	return table{headings, []row{
		scalarRow[float32]("scalar float32 in ±π", math.Pi), scalarRow[float32]("scalar float32 in ±1e4", 1e4),
		scalarRow[float32]("scalar float32 in ±1e30", 1e30),
		scalarRow[float64]("scalar float64 in ±π", math.Pi), scalarRow[float64]("scalar float64 in ±1e30", 1e30),
	}}
}

// scalarRow spells each loop out, so that the call in it is inlined as it is in a user's.
func scalarRow[F cheapsine.Float](title string, limit float64) row {
	const n = 512 // few enough for the branch predictor to learn
	e, err := cheapsine.NewEvaluator[F](cheapsine.Options{Polynomial: cheapsine.Remez7})
	must(err)
	src, sin, cos := (*[n]F)(peers.Uniform[F](n, limit).Src), new([n]F), new([n]F)
	src64, sin64, cos64 := (*[n]float64)(peers.Uniform[float64](n, limit).Src), new([n]float64), new([n]float64)
	entries := []peers.Entry{peers.Uniform[float64](n, limit).MathSin()}
	for _, loop := range []func(){
		func() {
			for i, x := range src64 {
				cos64[i] = math.Cos(x)
			}
		},
		func() {
			for i, x := range src64 {
				sin64[i], cos64[i] = math.Sincos(x)
			}
		},
		func() {
			for i, x := range src {
				sin[i] = cheapsine.Sin(x)
			}
		},
		func() {
			for i, x := range src {
				sin[i], cos[i] = cheapsine.SinCos(x)
			}
		},
		func() {
			for i, x := range src {
				sin[i] = e.Sin(x)
			}
		},
		func() {
			for i, x := range src {
				cos[i] = e.Cos(x)
			}
		},
		func() {
			for i, x := range src {
				sin[i], cos[i] = e.SinCos(x)
			}
		},
	} {
		entries = append(entries, timed(title, n, loop))
	}
	return row{title, entries, func(r []result) []string {
		mathSin, mathCos, mathSinCos, ourSin, ourSinCos, fine := r[0], r[1], r[2], r[3], r[4], r[5:]
		return []string{
			ourSin.time(), mathSin.over(ourSin), ourSinCos.time(), mathSinCos.over(ourSinCos),
			mathSin.over(fine[0]), mathCos.over(fine[1]), mathSinCos.over(fine[2]),
		}
	}}
}
