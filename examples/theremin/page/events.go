//go:build js && wasm

package main

import "syscall/js"

// A gesture is a place on the canvas, from 0 to 1 each way.
type gesture struct{ right, up float64 }

// callback adapts a function of one argument to the signature that package js fixes.
func callback(f func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		f(arguments[0])
		return nil
	})
}

// listen gives the latest gesture. A pointer that leaves counts as one at the bottom.
func listen(canvas js.Value) <-chan gesture {
	latest := make(chan gesture, 1)
	for name, isPresent := range map[string]bool{"pointerdown": true, "pointermove": true, "pointerleave": false} {
		canvas.Call("addEventListener", name, callback(func(event js.Value) {
			share := func(place, size string) float64 {
				return max(0, min(event.Get(place).Float()/canvas.Get(size).Float(), 1))
			}
			g := gesture{right: share("clientX", "clientWidth")}
			if isPresent {
				g.up = 1 - share("clientY", "clientHeight")
			}
			select {
			case <-latest:
			default:
			}
			latest <- g
		}))
	}
	return latest
}

// animationFrames ticks whenever the browser is about to paint.
func animationFrames() <-chan struct{} {
	frames := make(chan struct{}, 1)
	var tick js.Func
	tick = callback(func(js.Value) {
		select {
		case frames <- struct{}{}:
		default:
		}
		js.Global().Call("requestAnimationFrame", tick)
	})
	js.Global().Call("requestAnimationFrame", tick)
	return frames
}
