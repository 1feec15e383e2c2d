// Synth plays a few bars into a WAV file: stereo, 16 bits, 48 kHz. It is polyphonic,
// with an eased attack, a decay, a lead that glides in pitch, and an FM bass.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/gopxl/beep/v2"
	"github.com/gopxl/beep/v2/wav"

	"github.com/cheapsine/cheapsine/examples/internal/replace"
	"github.com/cheapsine/cheapsine/pcm"
)

const sampleRate = 48000

func main() {
	output := flag.String("output", "synth.wav", "the `file` to write")
	if flag.Parse(); flag.NArg() > 0 || *output == "" {
		flag.Usage()
		os.Exit(2)
	}
	if err := write(*output, smooth); err != nil {
		fmt.Fprintf(os.Stderr, "synth: cannot write %s: %v\n", *output, err)
		os.Exit(1)
	}
	fmt.Printf("wrote %d notes to %s\n", len(score), *output)
}

func write(path string, e envelope) error {
	p, err := newPlayer(score, e)
	if err != nil {
		return err
	}
	return replace.File(path, func(w io.WriteSeeker) error {
		piece := beep.Take(p.length(), pcm.Stereo(p.fill))
		if err := wav.Encode(w, piece, beep.Format{SampleRate: sampleRate, NumChannels: 2, Precision: 2}); err != nil {
			return err
		}
		return p.err
	})
}
