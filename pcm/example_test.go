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
