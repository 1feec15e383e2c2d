package pcm_test

import (
	"fmt"
	"io"
	"log"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/pcm"
)

func Example() {
	tone, err := cheapsine.NewOscillator[float32](12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	r, err := pcm.Mono(tone.Fill).Reader(pcm.Int16LE, 2) // for oto's NewPlayer
	if err != nil {
		log.Fatal(err)
	}
	fourFrames, err := io.ReadAll(io.LimitReader(r, 16))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("% x\n", fourFrames)
	// Output: 00 00 00 00 ff 7f ff 7f 00 00 00 00 01 80 01 80
}

func ExampleSource_Do() {
	tone, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	source := pcm.Mono(tone.Fill)
	source.Do(func() { err = tone.RampAmplitude(0.5, 480) }) // over 10 ms
	if err != nil {
		log.Fatal(err)
	}
	for range 3 {
		source.Stream(make([][2]float64, 240)) // a player would do this, on a goroutine of its own

		var amplitude float64
		source.Do(func() { amplitude = tone.Amplitude() })
		fmt.Println(amplitude)
	}
	// Output:
	// 0.75
	// 0.5
	// 0.5
}

func ExampleSource_FadeOut() {
	tone, err := cheapsine.NewOscillator[float32](440, 48000)
	if err != nil {
		log.Fatal(err)
	}
	source := pcm.Mono(tone.Fill)
	r, err := source.Reader(pcm.Int16LE, 2)
	if err != nil {
		log.Fatal(err)
	}
	if err := source.FadeOut(480); err != nil { // over 10 ms
		log.Fatal(err)
	}
	rest, err := io.ReadAll(r) // without the fade-out, this would never end
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(rest)/4, "frames")
	// Output: 480 frames
}

func ExampleStereo() {
	low, err := cheapsine.NewOscillator[float32](6000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	high, err := cheapsine.NewOscillator[float32](12000, 48000)
	if err != nil {
		log.Fatal(err)
	}
	source := pcm.Stereo(func(left, right []float32) {
		low.Fill(left)
		high.Fill(right)
	})
	frames := make([][2]float64, 4)
	source.Stream(frames)
	fmt.Printf("%.2f\n", frames)
	// Output: [[0.00 0.00] [0.71 1.00] [1.00 0.00] [0.71 -1.00]]
}
