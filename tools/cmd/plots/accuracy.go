package main

import (
	"cmp"
	"fmt"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	"github.com/cheapsine/cheapsine"
)

func errorPanels() ([][]*plot.Plot, error) {
	const perRow = 4
	all := cheapsine.Polynomials()
	slices.SortStableFunc(all, func(a, b cheapsine.Polynomial) int { return cmp.Compare(b.MaxError(), a.MaxError()) })
	var rows [][]*plot.Plot
	for polynomials := range slices.Chunk(all, perRow) {
		row := make([]*plot.Plot, perRow)
		for i, p := range polynomials {
			var err error
			if row[i], err = errorPanel(p); err != nil {
				return nil, err
			}
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func errorPanel(p cheapsine.Polynomial) (*plot.Plot, error) {
	e, err := cheapsine.NewEvaluator[float64](cheapsine.Options{Polynomial: p})
	if err != nil {
		return nil, err
	}
	const n = 400
	points := make(plotter.XYs, n+1)
	for i := range points {
		x := math.Pi / 2 * float64(i) / n
		points[i] = plotter.XY{X: x, Y: 1e6 * (e.Sin(x) - math.Sin(x))}
	}
	panel := newPanel(p.String(), "x in radians", "error in millionths")
	panel.X.Tick.Marker = plot.ConstantTicks{{Value: 0, Label: "0"}, {Value: math.Pi / 4, Label: "π/4"}, {Value: math.Pi / 2, Label: "π/2"}}
	_, err = addLine(panel, points, 0, 1.5)
	return panel, err
}

func spectrumPanels() ([][]*plot.Plot, error) {
	var row []*plot.Plot
	for _, p := range []cheapsine.Polynomial{cheapsine.Remez5, cheapsine.Remez7} {
		panel, err := spectrumPanel(p)
		if err != nil {
			return nil, err
		}
		row = append(row, panel)
	}
	return [][]*plot.Plot{row}, nil
}

func spectrumPanel(p cheapsine.Polynomial) (*plot.Plot, error) {
	// One second holds a whole number of cycles, so it needs no window.
	const sampleRate, hz, floor = 48000, 997, -180
	e, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Polynomial: p})
	if err != nil {
		return nil, err
	}
	o, err := e.NewOscillator(hz, sampleRate)
	if err != nil {
		return nil, err
	}
	samples, signal := make([]float32, sampleRate), make([]float64, sampleRate)
	o.Fill(samples)
	for i, y := range samples {
		signal[i] = float64(y)
	}

	spectrum := fourier.NewFFT(sampleRate).Coefficients(nil, signal)
	points, spur := make(plotter.XYs, len(spectrum)), float64(floor)
	for bin, c := range spectrum {
		level := max(floor, 20*math.Log10(cmplx.Abs(c/spectrum[hz])))
		if points[bin] = (plotter.XY{X: float64(bin) / 1000, Y: level}); bin != hz {
			spur = max(spur, level)
		}
	}
	panel := newPanel(fmt.Sprintf("%v, float32, %d Hz: strongest spur %.1f dBc", p, hz, spur), "frequency in kHz", "level in dBc")
	panel.X.Tick.Marker, panel.Y.Tick.Marker = everyMultiple(4), everyMultiple(20)
	_, err = addLine(panel, points, 0, 1)
	return panel, err
}

func everyMultiple(step float64) plot.TickerFunc {
	return func(low, high float64) (ticks []plot.Tick) {
		for x := math.Ceil(low/step) * step; x <= high; x += step {
			ticks = append(ticks, plot.Tick{Value: x, Label: fmt.Sprint(x)})
		}
		return ticks
	}
}
