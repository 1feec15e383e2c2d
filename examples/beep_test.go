// Package examples_test runs the README's program, and holds package pcm to beep's rules.
package examples_test

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/gopxl/beep/v2"
	"github.com/gopxl/beep/v2/wav"

	"github.com/cheapsine/cheapsine/pcm"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// fading is a constant 1 that fades out at once.
func fading(t *testing.T, frames int) beep.Streamer {
	source := pcm.Mono(func(dst []float64) {
		for i := range dst {
			dst[i] = 1
		}
	})
	must(t, source.FadeOut(int64(frames)))
	return source
}

func TestBeepMovesOnAfterAFadeOut(t *testing.T) {
	for _, size := range []int{1, 7, 480, 512, 5000} {
		ended := 0
		mix := beep.Mix(beep.Seq(fading(t, 480), fading(t, 0), fading(t, 1001), beep.Callback(func() { ended++ })))
		var heard [][2]float64
		for block := make([][2]float64, size); len(heard) < 9000; {
			n, ok := mix.Stream(block)
			if heard = append(heard, block[:n]...); !ok {
				break
			}
		}
		if len(heard) != 1481 || ended != 1 || math.Abs(heard[479][1]) > 1e-4 || heard[480][1] != 1 {
			t.Errorf("in blocks of %d there are %d frames and %d ends", size, len(heard), ended)
		}
	}
}

func TestAFadeOutEndsAWAVFile(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "a.wav"))
	must(t, err)
	defer file.Close()
	must(t, wav.Encode(file, fading(t, 1001), beep.Format{SampleRate: 48000, NumChannels: 1, Precision: 3}))
	_, err = file.Seek(0, 0)
	must(t, err)
	decoded, _, err := wav.Decode(file)
	must(t, err)
	if decoded.Len() != 1001 {
		t.Errorf("the file has %d frames", decoded.Len())
	}
}
