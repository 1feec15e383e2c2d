package main

import (
	"fmt"
	"log"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func speedPanels() ([][]*plot.Plot, error) {
	const rounds, shortest, longest = 15, 1 << 4, 1 << 24
	var entries []peers.Entry
	var lengths plot.ConstantTicks
	curves := map[string]plotter.XYs{}
	for n := shortest; n <= longest; n *= 4 {
		entries = peers.Everyone(peers.Uniform[float32](n, math.Pi))
		results, err := peers.Race(entries, rounds)
		if err != nil {
			return nil, err
		}
		for i, e := range entries {
			curves[e.Name] = append(curves[e.Name], plotter.XY{X: float64(n), Y: results[i].NsPerElement})
		}
		lengths = append(lengths, plot.Tick{Value: float64(n), Label: shortCount(n)})
	}

	panel := newPanel("Sine of float32 in [−π, π], "+cheapsine.Backend()+" back end: lower is faster", "slice length", "nanoseconds per element")
	for i, e := range entries {
		if e.Missing != "" {
			log.Printf("leaving out %s: %s", e.Name, e.Missing)
			continue
		}
		width := vg.Length(1.5)
		if i == 0 {
			width = 3.5
		}
		line, err := addLine(panel, curves[e.Name], i, width)
		if err != nil {
			return nil, err
		}
		panel.Legend.Add(e.Name, line)
	}

	var times plot.ConstantTicks
	for _, ns := range []float64{0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20} {
		times = append(times, plot.Tick{Value: ns, Label: fmt.Sprint(ns)})
	}
	panel.X.Scale, panel.X.Tick.Marker = plot.LogScale{}, lengths
	panel.Y.Scale, panel.Y.Tick.Marker = plot.LogScale{}, times
	panel.Y.Min = min(panel.Y.Min, times[0].Value)
	panel.X.Max *= 256 // room for the legend
	panel.Legend.Padding, panel.Legend.YOffs = vg.Points(5), vg.Inch
	return [][]*plot.Plot{{panel}}, nil
}

func shortCount(n int) string {
	switch {
	case n >= 1<<20:
		return fmt.Sprint(n>>20, " Mi")
	case n >= 1<<10:
		return fmt.Sprint(n>>10, " Ki")
	}
	return fmt.Sprint(n)
}
