package main

import (
	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func use[C cheapsine.Complex, F cheapsine.Float](x []F, z []C) {
	o, _ := cheapsine.NewOscillator[F](1, 2)
	x[0], x[1] = cheapsine.SinCos(cheapsine.Sin(cheapsine.Cos(o.NextPM(o.Next()))))
	cheapsine.SinSlice(x, x)
	cheapsine.CosSlice(x, x)
	cheapsine.SinCosSlice(x, x, x)
	cheapsine.CisSlice(z, x)
	cheapsine.RectSlice(z, x, x)
	o.Add(x)
	o.FillSinCos(x, x)
	o.FillAM(x, x)
	o.FillFM(x, x)
	o.FillPM(x, x)
	o.AddPM(x, x)
	cheapsine.FillComplex(o, z)
	cheapsine.FillComplexFM(o, z, x)
	cheapsine.Mix(o, z, z)
	cheapsine.MixReal(o, z, x)
	o.Skip(1)
	_, _, _ = o.SetFrequency(o.Frequency()), o.SetAmplitude(o.Amplitude()), o.SetPhase(o.Phase())
	_, _ = o.RampFrequency(1, 2), o.RampAmplitude(1, 2)
	_, _, _ = o.RampPitch(1, 2), o.EaseAmplitude(1, 2), o.ApproachAmplitude(1, 2)
	_, _ = o.ApproachFrequency(1, 2), o.RampLevel(1, 2)
	source := pcm.Mono(o.Fill)
	source.Stream(make([][2]float64, 1))
	source.Do(func() { _ = source.FadeOut(1) })
	r, _ := source.Reader(pcm.Int16LE, 2)
	_, _ = r.Read(make([]byte, 4))
}

func main() {
	use[complex64, float32](nil, nil)
	use[complex128, float64](nil, nil)
}
