//go:build js && wasm

package main

import (
	"math"
	"syscall/js"
)

// shownLen is more than a cycle of the lowest note.
const shownLen = 480

// A history is the latest samples.
type history [2 * shownLen]float32

func (h *history) add(samples []float32) {
	samples = samples[max(0, len(samples)-len(h)):]
	copy(h[copy(h[:], h[len(samples):]):], samples)
}

// shown starts at a rising zero crossing, so that the wave stands still.
func (h *history) shown() []float32 {
	start := 0
	for start < shownLen && !(h[start] <= 0 && h[start+1] > 0) {
		start++
	}
	return h[start:][:shownLen]
}

// draw shows the wave, and marks the pointer.
func draw(canvas js.Value, heard *history, g gesture) {
	// The canvas needs a pixel for each of the screen's, or it is blurred.
	width, height, ratio := canvas.Get("clientWidth").Float(), canvas.Get("clientHeight").Float(), js.Global().Get("devicePixelRatio").Float()
	for side, size := range map[string]float64{"width": width, "height": height} {
		if pixels := math.Round(size * ratio); canvas.Get(side).Float() != pixels {
			canvas.Set(side, pixels)
		}
	}
	pen := canvas.Call("getContext", "2d")
	pen.Call("setTransform", ratio, 0, 0, ratio, 0, 0)
	pen.Call("clearRect", 0, 0, width, height)
	pen.Set("lineWidth", 3)

	pen.Call("beginPath")
	for i, y := range heard.shown() {
		pen.Call("lineTo", width*float64(i)/(shownLen-1), height*(0.5-0.3*float64(y)/loudest))
	}
	pen.Set("strokeStyle", "#56b4e9")
	pen.Call("stroke")

	if g.isPresent {
		// The ring is wider than a finger, and the line leads to the names.
		const radius = 28
		x, y := width*g.right, height*(1-g.up)
		pen.Call("beginPath")
		pen.Call("arc", x, y, radius, math.Pi/2, 5*math.Pi/2)
		pen.Call("lineTo", x, max(y+radius, height-34))
		pen.Set("lineWidth", 2)
		pen.Set("strokeStyle", "#f0c674")
		pen.Call("stroke")
	}
}
