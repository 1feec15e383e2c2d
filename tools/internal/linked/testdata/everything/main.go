package main

import "github.com/cheapsine/cheapsine"

func use[C cheapsine.Complex, F cheapsine.Float](x []F, z []C) {
	o, _ := cheapsine.NewOscillator[F](1, 2)
	x[0], x[1] = cheapsine.SinCos(cheapsine.Sin(cheapsine.Cos(o.NextPM(o.Next()))))
	cheapsine.RectSlice(z, x, x)
	cheapsine.FillComplexFM(o, z, x)
	_, _, _ = o.SetFrequency(1), o.RampFrequency(1, 2), o.RampAmplitude(1, 2)
	_, _, _ = o.RampPitch(1, 2), o.EaseAmplitude(1, 2), o.ApproachAmplitude(1, 2)
}

func main() {
	use[complex64, float32](nil, nil)
	use[complex128, float64](nil, nil)
}
