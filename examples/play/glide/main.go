// Glide plays a tone, takes it up a fifth, and fades it out.
package main

import (
	"log"
	"runtime"
	"time"

	"github.com/ebitengine/oto/v3"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func main() {
	options := oto.NewContextOptions{SampleRate: 48000, ChannelCount: 2, Format: oto.FormatFloat32LE}
	if runtime.GOOS == "js" {
		options.BufferSize = 170667 * time.Microsecond // 8192 frames: the default can crackle
	}
	device, ready, err := oto.NewContext(&options)
	check(err)
	<-ready
	check(device.Err())

	tone, err := cheapsine.NewOscillator[float32](440, 48000)
	check(err)
	check(tone.SetAmplitude(0))
	check(tone.EaseAmplitude(0.5, 480)) // fade in over 10 ms
	source := pcm.Mono(tone.Fill)
	r, err := source.Reader(pcm.Float32LE, 2) // the device's format and channels
	check(err)

	// With the default buffer, a change is heard about a second late.
	// To shorten that, read "Delay and dropouts" in cheapsine's docs/playing.md.
	player := device.NewPlayer(r) // it stops if this variable is collected
	player.Play()

	time.Sleep(time.Second)
	source.Do(func() { check(tone.RampPitch(660, 2400)) }) // over 50 ms
	time.Sleep(time.Second)
	check(source.FadeOut(480)) // over 10 ms

	for player.IsPlaying() {
		check(device.Err())
		time.Sleep(10 * time.Millisecond)
	}
	time.Sleep(time.Second)            // the device still holds the end
	check(device.Suspend())            // or a browser goes on asking for sound
	time.Sleep(100 * time.Millisecond) // that takes a moment
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
