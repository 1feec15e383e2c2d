//go:build js && wasm

package main

import (
	"slices"
	"syscall/js"
)

// A gesture is a pointer's place on the canvas, from 0 to 1 each way.
type gesture struct {
	isPresent bool
	right, up float64
}

// A pointer keeps its place in pixels, since the canvas may be resized under it.
type pointer struct {
	id   int
	x, y float64
}

func (p pointer) on(canvas js.Value) gesture {
	share := func(place float64, size string) float64 { return max(0, min(place/canvas.Get(size).Float(), 1)) }
	return gesture{true, share(p.x, "clientWidth"), 1 - share(p.y, "clientHeight")}
}

// callback adapts a function of one argument to the signature that package js fixes.
func callback(f func(argument js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		f(arguments[0])
		return nil
	})
}

func on(target js.Value, handle func(event js.Value), names ...string) {
	for _, name := range names {
		target.Call("addEventListener", name, callback(handle))
	}
}

// listen gives the latest gesture: at once, and whenever a pointer or the canvas changes. Of several
// fingers the last to come plays, and when it is lifted the one before does again.
func listen(canvas js.Value) <-chan gesture {
	window, document := js.Global(), js.Global().Get("document")
	latest := make(chan gesture, 1)
	var pointers []pointer
	publish := func() {
		var g gesture
		if len(pointers) > 0 {
			g = pointers[len(pointers)-1].on(canvas)
		}
		select {
		case <-latest:
		default:
		}
		latest <- g
	}

	on(canvas, func(event js.Value) {
		p := pointer{event.Get("pointerId").Int(), event.Get("clientX").Float(), event.Get("clientY").Float()}
		if i := slices.IndexFunc(pointers, func(known pointer) bool { return known.id == p.id }); i >= 0 {
			pointers[i] = p
		} else if event.Get("type").String() == "pointerdown" || document.Call("hasFocus").Bool() {
			pointers = append(pointers, p) // a mouse that only crosses a window in the background stays silent
		}
		publish()
	}, "pointerdown", "pointermove")

	// A finger that is lifted leaves too.
	on(canvas, func(event js.Value) {
		pointers = slices.DeleteFunc(pointers, func(p pointer) bool { return p.id == event.Get("pointerId").Int() })
		publish()
	}, "pointerleave", "pointercancel")
	on(window, func(js.Value) { publish() }, "resize")

	// Behind another window, a tab or a menu, the page is not told when the pointer leaves.
	on(window, func(js.Value) {
		pointers = nil
		publish()
	}, "blur", "visibilitychange")
	// After Ctrl+A, Firefox would drag a picture of the page, and cancel the pointer.
	on(canvas, func(event js.Value) { event.Call("preventDefault") }, "contextmenu", "dragstart")
	publish()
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
