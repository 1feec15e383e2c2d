//go:build js && wasm

package main

import (
	"fmt"
	"math"
	"time"

	"github.com/cheapsine/cheapsine"
)

// showSpeed times both sines in short rounds, between which the page goes on. The least time
// counts, since the browser optimizes a function only after it has run for a while.
func showSpeed() {
	const n, rounds = 2048, 60
	angles, angles32 := make([]float64, n), make([]float32, n)
	for i := range angles {
		angles[i] = math.Pi * (2*float64(i)/n - 1)
		angles32[i] = float32(angles[i])
	}
	sines, sines32 := make([]float64, n), make([]float32, n)
	ours, theirs := math.Inf(1), math.Inf(1)
	show("speed", "Back end "+cheapsine.Backend()+". Timing it…")
	for range rounds {
		ours = min(ours, nanoseconds(func() { cheapsine.SinSlice(sines32, angles32) })/n)
		theirs = min(theirs, nanoseconds(func() {
			for i, x := range angles {
				sines[i] = math.Sin(x)
			}
		})/n)
		time.Sleep(30 * time.Millisecond)
	}
	show("speed", fmt.Sprintf("Back end %s: a float32 sine takes %.2f ns here, %.1f times as fast as math.Sin.", cheapsine.Backend(), ours, theirs/ours))
}

// nanoseconds repeats the work for long enough that a browser's coarse clock does not matter.
func nanoseconds(work func()) float64 {
	const batch = 16
	start, repeats := time.Now(), 0
	for ; time.Since(start) < 4*time.Millisecond; repeats += batch {
		for range batch {
			work()
		}
	}
	return float64(time.Since(start)) / float64(repeats)
}
