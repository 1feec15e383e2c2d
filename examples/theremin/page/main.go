//go:build js && wasm

// Page is a theremin: its pitch and its volume follow the pointer.
package main

import (
	"errors"
	"fmt"
	"math"
	"syscall/js"
	"time"

	"github.com/ebitengine/oto/v3"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

const (
	sampleRate = 48000
	// The window spans these.
	lowestHz, octaves, loudest = 110, 4, 0.5
	// timeConstant is 20 ms, which smooths over the steps in which a pointer moves.
	timeConstant = sampleRate / 50
	// A browser makes sound on the thread that also draws, so it needs more room than a desktop.
	bufferTime = 40 * time.Millisecond
)

func main() {
	go showSpeed()
	show("status", play().Error())
}

func element(id string) js.Value { return js.Global().Get("document").Call("getElementById", id) }

func show(id, text string) { element(id).Set("textContent", text) }

// play returns only if it fails.
func play() error {
	tone, err := cheapsine.NewOscillator[float32](lowestHz, sampleRate)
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
	device, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: 2, Format: oto.FormatFloat32LE, BufferSize: bufferTime,
	})
	if err != nil {
		return err
	}
	canvas := element("wave")
	gestures := listen(canvas)
	show("status", "Click or tap to start.") // a browser plays nothing before that
	<-ready
	player := device.NewPlayer(sound)
	player.SetBufferSize(int(sampleRate*bufferTime/time.Second) * 8)
	player.Play()

	for frames := animationFrames(); err == nil; {
		select {
		case g := <-gestures:
			hz := lowestHz * math.Exp2(octaves*g.right)
			source.Do(func() {
				err = errors.Join(tone.ApproachFrequency(hz, timeConstant), tone.ApproachAmplitude(loudest*g.up, timeConstant))
			})
			show("status", fmt.Sprintf("%.0f Hz", hz))
		case <-frames:
			var snapshot history
			source.Do(func() { snapshot = heard })
			snapshot.draw(canvas)
			err = player.Err()
		}
	}
	return err
}
