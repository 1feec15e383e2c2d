//go:build js && wasm

package main

import (
	"context"
	"fmt"
	"math"
	"time"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/timing"
)

// showSpeed holds the page up for half a second. The least time counts, since the browser
// optimizes a function only after it has run for a while.
func showSpeed() {
	const n, rounds = 2048, 50
	angles, sines := make([]float32, n), make([]float32, n)
	for i := range angles {
		angles[i] = math.Pi * (2*float32(i%512)/512 - 1)
	}
	ours := func(repeats int) {
		for range repeats {
			cheapsine.SinSlice(sines, angles)
		}
	}
	text := "Back end " + cheapsine.Backend() + ": "
	if times, err := timing.Alternate(context.Background(), []timing.Task{ours, timing.MathSin(angles)}, rounds, 5*time.Millisecond); err != nil {
		text += err.Error()
	} else {
		text += fmt.Sprintf("a float32 sine takes %.2f ns here, %.1f times as fast as math.Sin.", times[0].Least/n, times[1].Least/times[0].Least)
	}
	show("speed", text)
}
