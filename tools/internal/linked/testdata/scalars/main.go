package main

import "github.com/cheapsine/cheapsine"

//go:noinline
func use32(e *cheapsine.Evaluator[float32], x float32) float32 {
	sin, cos := cheapsine.SinCos(cheapsine.Sin(cheapsine.Cos(x)))
	sin, cos = e.SinCos(e.Sin(e.Cos(sin + cos)))
	return sin + cos
}

//go:noinline
func use64(e *cheapsine.Evaluator[float64], x float64) float64 {
	sin, cos := cheapsine.SinCos(cheapsine.Sin(cheapsine.Cos(x)))
	sin, cos = e.SinCos(e.Sin(e.Cos(sin + cos)))
	return sin + cos
}

func main() {
	println(use32(new(cheapsine.Evaluator[float32]), 1), use64(new(cheapsine.Evaluator[float64]), 1))
}
