//go:build js && wasm

// Page is a theremin: its pitch and its volume follow the pointer.
package main

import (
	"errors"
	"log"
	"math"
	"syscall/js"
	"time"

	"github.com/ebitengine/oto/v3"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

const (
	sampleRate, loudest = 48000, 0.5
	// timeConstant is 20 ms, which smooths over the steps in which a pointer moves.
	timeConstant = sampleRate / 50
)

// index.html shows what is logged here, and any panic.
func main() {
	log.SetFlags(0)
	showSpeed() // before there is a sound that it could interrupt
	log.Fatal(play())
}

func element(id string) js.Value { return js.Global().Get("document").Call("getElementById", id) }

func show(id, text string) { element(id).Set("textContent", text) }

// play returns only if it fails.
func play() error {
	tone, err := cheapsine.NewOscillator[float32](0, sampleRate)
	if err != nil {
		return err
	}
	var heard history
	source := pcm.Mono(func(dst []float32) {
		tone.Fill(dst)
		heard.add(dst)
	})
	sound, err := source.Reader(pcm.Float32LE, 2)
	if err := errors.Join(err, tone.SetAmplitude(0)); err != nil {
		return err
	}
	buffered := bufferFrames()
	device, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: 2, Format: oto.FormatFloat32LE,
		BufferSize: time.Duration(buffered)*time.Second/sampleRate + 1, // oto rounds down
	})
	if err != nil {
		return err
	}
	canvas, frames := element("wave"), animationFrames()
	var notes scale
	notes.fit(canvas)
	awaitStart(ready)
	player := device.NewPlayer(sound)
	player.SetBufferSize(buffered * 8)
	player.Play()
	// A phone call suspends the sound. Some browsers resume it only at the end of a touch.
	on(canvas, func(js.Value) { _ = device.Resume() }, "pointerdown", "pointermove", "touchend")

	var g gesture
	for gestures := listen(canvas); err == nil; {
		select {
		case g = <-gestures:
			notes.fit(canvas)
			source.Do(func() { err = follow(tone, g, notes) })
			show("note", notes.describe(g))
		case <-frames:
			var snapshot history
			source.Do(func() { snapshot = heard })
			draw(canvas, &snapshot, g)
			err = player.Err()
		}
	}
	return err
}

// bufferFrames is as few as play cleanly. oto asks for more when half are left, so half must last
// for one callback of the device.
func bufferFrames() int {
	// oto keeps its own context to itself, so this asks one like it.
	options := js.Global().Get("Object").New()
	options.Set("sampleRate", sampleRate)
	probe := js.Global().Get("AudioContext").New(options)
	defer probe.Call("close")
	twoCallbacks := 2 * int(math.Round(probe.Get("baseLatency").Float()*sampleRate))
	if probe.Get("audioWorklet").Truthy() {
		// It works in blocks of 128, so it may ask one block late, and a callback may take one more.
		// With 2048 it runs dry if the speakers have another sample rate.
		return max(3072, twoCallbacks+4*128)
	}
	// Without a worklet, browsers take only these powers of two.
	frames := 2048
	for frames < min(twoCallbacks, 16384) {
		frames *= 2
	}
	return frames
}

// awaitStart keeps the canvas covered until there can be sound. A browser allows that only after
// a click, a key or the end of a touch, and oto listens for those itself.
func awaitStart(ready <-chan struct{}) {
	show("start", "Start")
	element("start").Set("disabled", false)
	element("start").Call("focus")
	<-ready
	element("cover").Set("hidden", true)
}

func follow(tone *cheapsine.Oscillator[float32], g gesture, notes scale) error {
	if !g.isPresent {
		return tone.ApproachAmplitude(0, timeConstant)
	}
	glide := float64(timeConstant)
	if tone.Amplitude() < loudest/100 {
		glide = 0 // a new note starts in tune
	}
	return errors.Join(tone.ApproachFrequency(hertz(notes.pitch(g)), glide), tone.ApproachAmplitude(loudest*g.up, timeConstant))
}
