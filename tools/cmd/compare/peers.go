package main

import (
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

const (
	usualLen = 2048
	mixTitle = "`Mix`, complex64"
	// A peer that errs by more than this is not computing the sine.
	tolerance = 1e-3
)

// against is a row of our entry, then any rivals, and last package math's.
func against(title string, entries ...peers.Entry) row {
	return row{title, entries, func(all []result) []string {
		ours, byMath, fastest := all[0], all[len(all)-1], result{}
		for _, r := range all[1 : len(all)-1] {
			if r.ns > 0 && (fastest.ns == 0 || r.ns < fastest.ns) && !(r.LargestError() > tolerance) {
				fastest = r
			}
		}
		return []string{ours.time(), fastest.Name, fastest.time(), fastest.over(ours), byMath.time(), byMath.over(ours)}
	}}
}

func peerTable(backend string) table {
	for32 := func(title string, n int, limit float64) row {
		return against("float32"+title, peers.Everyone(peers.Uniform[float32](n, limit), backend)...)
	}
	for64 := func(title string, n int, limit float64) row {
		b := peers.Uniform[float64](n, limit)
		return against("float64"+title, append(peers.VectorLibraries(b, backend), b.MathSin())...)
	}
	usual32, usual64 := peers.Uniform[float32](usualLen, math.Pi), peers.Uniform[float64](usualLen, math.Pi)
	remez7 := usual32.Ours("cheapsine", cheapsine.Options{Polynomial: cheapsine.Remez7, Backend: backend})
	large, inGo, none := peers.Uniform[float32](128<<20/4, math.Pi), cheapsine.Options{Backend: "generic"}, peers.Entry{Missing: noRival}
	mixers, tone, bank, fm := peers.NewMixers(usualLen), peers.Tone(), peers.Bank(), peers.NewFM()
	return table{[]string{"cheapsine, ns", "Fastest peer", "its ns", "Ratio", "package `math`, ns", "Ratio"}, []row{
		for32(" in ±π", usualLen, math.Pi),
		against("the same by `Remez7`", slices.Replace(peers.Everyone(usual32, backend), 0, 1, remez7)...),
		against("float32 that grow from 3000", peers.Everyone(peers.Growing[float32](usualLen, 3000), backend)...),
		for32(" in ±1e4", usualLen, 1e4), for32(" in ±1e30", usualLen, 1e30),
		for32(", 7 elements", 7, math.Pi), for32(", 16 elements", 16, math.Pi), for32(", 64 elements", 64, math.Pi),
		against("float32, 128 MiB, beside the limit that `copy` sets", large.Ours("cheapsine", cheapsine.Options{Backend: backend}), large.Copy(), none),
		for64(" in ±π", usualLen, math.Pi), for64(" in ±1e12", usualLen, 1e12), for64(" in ±1e30", usualLen, 1e30), for64(", 16 elements", 16, math.Pi),
		against("float32, pure Go", usual32.Ours("cheapsine", inGo), usual32.MathSin()),
		against("float64, pure Go", usual64.Ours("cheapsine", inGo), usual64.MathSin()),
		against(mixTitle, mixers.Ours("cheapsine", backend), mixers.Volk(), mixers.Rect()),
		against("`Fill` of a steady tone", tone.Ours(backend), tone.Recurrence(backend), none),
		against("`Add` of 8 partials, each", bank.Ours(backend), bank.Recurrence(backend), none),
		against("`FillFM`", fm.Ours(backend), fm.PlainLoop(backend), fm.MathSin()),
	}}
}

// noRival marks a cell that is meant to be empty.
const noRival = "none"

func everyPeerTable(backend string) table {
	errorsIn := func(title string, limit float64) row {
		return row{title: title, cells: func([]result) (cells []string) {
			for _, e := range peers.Everyone(peers.Uniform[float32](usualLen, limit), backend) {
				cell := ""
				if miss := e.LargestError(); !math.IsNaN(miss) {
					cell = fmt.Sprintf("%.1e", miss)
				}
				cells = append(cells, cell)
			}
			return cells
		}}
	}
	return sideBySide(row{title: "float32 in ±π, ns", entries: peers.Everyone(peers.Uniform[float32](usualLen, math.Pi), backend)},
		errorsIn("its largest error", math.Pi), errorsIn("that in ±1e4", 1e4), errorsIn("that in ±1e7", 1e7))
}

func writeMixerDrift(w io.Writer, backend string) {
	m := peers.NewMixers(1e9)
	for _, e := range []peers.Entry{m.Ours("Mix", backend), m.Volk()} {
		if e.Missing == "" {
			fmt.Fprintf(w, "After 10⁹ samples the phase of %s is off by %.1e radians.\n", e.Name, e.LargestError())
		}
	}
}
