package main

import (
	"errors"
	"fmt"
	"log"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func speedPanels() ([][]*plot.Plot, error) {
	const shortest, longest = 1 << 4, 1 << 24
	var lengths plot.ConstantTicks
	for n := shortest; n <= longest; n *= 4 {
		lengths = append(lengths, plot.Tick{Value: float64(n), Label: shortCount(n)})
	}
	panel := newPanel("Sine of float32 in [−π, π], "+cheapsine.Backend()+" back end: lower is faster", "slice length", timeLabel)
	err := plotRaces(panel, lengths, func(n float64) []peers.Entry {
		return peers.Everyone(peers.Uniform[float32](int(n), math.Pi), cheapsine.Backend())
	})
	panel.X.Max *= 256 // room for the legend
	panel.Legend.YOffs = vg.Inch / 2
	return [][]*plot.Plot{{panel}}, err
}

func anglePanels() ([][]*plot.Plot, error) {
	for32, err32 := anglePanel[float32]()
	for64, err64 := anglePanel[float64]()
	return [][]*plot.Plot{{for32, for64}}, errors.Join(err32, err64)
}

func anglePanel[F cheapsine.Float]() (*plot.Plot, error) {
	var limits plot.ConstantTicks
	for exponent := range 31 {
		tick := plot.Tick{Value: math.Pow10(exponent)}
		if exponent%6 == 0 {
			tick.Label = fmt.Sprint("1e", exponent)
		}
		limits = append(limits, tick)
	}
	panel := newPanel(fmt.Sprintf("Sine of 2048 %T, %s back end", F(0), cheapsine.Backend()), "largest angle in radians", timeLabel)
	panel.Y.Min, panel.Legend.XOffs, panel.Legend.YOffs = 0.005, -vg.Inch/8, vg.Inch/8 // room for the legend, under the lines
	return panel, plotRaces(panel, limits, func(limit float64) []peers.Entry {
		b := peers.Uniform[F](2048, limit)
		return slices.Insert(peers.VectorLibraries(b, cheapsine.Backend()), 1, b.MathSin())
	})
}

const timeLabel = "nanoseconds per element"

// plotRaces times the entries at each tick, and draws a line for each on logarithmic
// axes. The first entry is ours.
func plotRaces(panel *plot.Plot, ticks plot.ConstantTicks, entriesAt func(x float64) []peers.Entry) error {
	const rounds = 101
	var all []peers.Entry
	for _, tick := range ticks {
		all = append(all, entriesAt(tick.Value)...)
	}
	// In one race, a noisy stretch cannot spoil a single tick.
	results, err := peers.Race(all, rounds)
	if err != nil {
		return err
	}
	entries, curves := all[:len(all)/len(ticks)], map[string]plotter.XYs{}
	for i, e := range all {
		curves[e.Name] = append(curves[e.Name], plotter.XY{X: ticks[i/len(entries)].Value, Y: results[i].Least})
	}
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
			return err
		}
		panel.Legend.Add(e.Name, line)
	}

	var times plot.ConstantTicks
	for _, ns := range []float64{0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50} {
		times = append(times, plot.Tick{Value: ns, Label: fmt.Sprint(ns)})
	}
	panel.X.Scale, panel.X.Tick.Marker = plot.LogScale{}, ticks
	panel.Y.Scale, panel.Y.Tick.Marker = plot.LogScale{}, times
	panel.Y.Min, panel.Y.Max = min(panel.Y.Min, times[0].Value), max(panel.Y.Max, times[len(times)-1].Value)
	panel.Legend.Padding = vg.Points(3)
	return nil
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
