//go:build js && wasm

package main

import "syscall/js"

// shownLen is more than a cycle of the lowest note.
const shownLen = 480

// A history is the latest samples.
type history [2 * shownLen]float32

func (h *history) add(samples []float32) {
	samples = samples[max(0, len(samples)-len(h)):]
	copy(h[copy(h[:], h[len(samples):]):], samples)
}

// draw starts at a rising zero crossing, so that the wave stands still.
func (h *history) draw(canvas js.Value) {
	start := 0
	for start < shownLen && !(h[start] <= 0 && h[start+1] > 0) {
		start++
	}
	width, height := canvas.Get("clientWidth").Float(), canvas.Get("clientHeight").Float()
	canvas.Set("width", width) // which also clears it
	canvas.Set("height", height)
	pen := canvas.Call("getContext", "2d")
	pen.Set("strokeStyle", "#56b4e9")
	pen.Set("lineWidth", 3)
	for i, y := range h[start:][:shownLen] {
		pen.Call("lineTo", width*float64(i)/(shownLen-1), height*(0.5-0.3*float64(y)/loudest))
	}
	pen.Call("stroke")
}
