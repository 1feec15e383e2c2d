package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/viterin/vek/vek32"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

const recipeVoices, recipeBlockLen = 16, 512

// recipeTable times what the manual recommends, beside the other use of the library that it replaces.
func recipeTable(backend string) table {
	return table{
		[]string{"the other way, ns", "by the recipe, ns", "Ratio"},
		[]row{
			shiftedSine(backend), vibrato(backend), complexTones(backend), weightedSum(backend),
			pitchWheel(backend), volumePedal(backend),
		},
	}
}

func recipe(title string, n int, plain, recommended func()) row {
	return row{"Recipe: " + title, []peers.Entry{timed("plain", n, plain), timed("recipe", n, recommended)}, func(r []result) []string {
		return append(times(r), r[0].over(r[1]))
	}}
}

func voices(backend string) []cheapsine.Oscillator[float32] {
	_, o := newTools[float32](backend)
	return slices.Repeat([]cheapsine.Oscillator[float32]{*o}, recipeVoices)
}

func addTo[T float32 | complex64](sum, terms []T) {
	terms = terms[:len(sum)]
	for i := range sum {
		sum[i] += terms[i]
	}
}

func shiftedSine(backend string) row {
	const gain = 0.75
	e, o := newTools[float32](backend)
	must(o.SetFrequency(0))
	must(o.SetAmplitude(gain))
	must(o.SetPhase(shift))
	b := peers.Uniform[float32](usualLen, 3)
	return recipe("g·sin(x + b)", usualLen, func() {
		y := b.Dst[:len(b.Src)]
		for i, x := range b.Src {
			y[i] = x + shift
		}
		e.SinSlice(y, y)
		for i := range y {
			y[i] *= gain
		}
	}, func() { o.FillPM(b.Dst, b.Src) })
}

func vibrato(backend string) row {
	all, b, one := voices(backend), peers.Uniform[float32](recipeBlockLen, 1.2), make([]float32, recipeBlockLen)
	return recipe(fmt.Sprintf("vibrato on %d voices, per voice", len(all)), len(all)*len(one), func() {
		clear(b.Dst)
		for i := range all {
			all[i].FillFM(one, b.Src)
			addTo(b.Dst, one)
		}
	}, func() {
		clear(b.Dst)
		for i := range all {
			all[i].AddPM(b.Dst, b.Src)
		}
	})
}

func complexTones(backend string) row {
	const n = recipeBlockLen
	sines, cosines := voices(backend), voices(backend)
	sum, one, re, im := make([]complex64, n), make([]complex64, n), make([]float32, n), make([]float32, n)
	return recipe(fmt.Sprintf("a sum of %d complex tones, per tone", len(sines)), len(sines)*n, func() {
		clear(sum)
		for i := range sines {
			cheapsine.FillComplex(&sines[i], one)
			addTo(sum, one)
		}
	}, func() {
		clear(re)
		clear(im)
		for i := range sines {
			cosines[i].Add(re)
			sines[i].Add(im)
		}
		for i := range sum {
			sum[i] = complex(re[i], im[i])
		}
	})
}

func weightedSum(backend string) row {
	e, _ := newTools[float32](backend)
	b, weights, total := peers.Uniform[float32](usualLen, math.Pi), peers.Uniform[float32](usualLen, 1).Src, new(float32)
	return recipe("a weighted sum of sines", usualLen, func() {
		e.SinSlice(b.Dst, b.Src)
		sum, weights := float32(0), weights[:len(b.Dst)]
		for i, y := range b.Dst {
			sum += weights[i] * y
		}
		*total = sum
	}, func() {
		e.SinSlice(b.Dst, b.Src)
		*total = vek32.Dot(weights, b.Dst)
	})
}
