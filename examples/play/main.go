// Play sounds the notes that are typed on standard input, such as "C4 E4 G4 Bb4", through
// oto. It ends after the input does.
//
// On Linux, oto needs a C compiler and ALSA's headers: apt-get install libasound2-dev pkg-config.
package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/ebitengine/oto/v3"

	"github.com/cheapsine/cheapsine/pcm"
)

const (
	sampleRate = 48000
	channels   = 2
	// A note is heard after up to this much sound, once in the player and once in the device.
	latency = 40 * time.Millisecond
	// pollInterval is how often the main goroutine looks at the audio goroutine, which never waits for it.
	pollInterval = 5 * time.Millisecond
)

func main() {
	if len(os.Args) > 1 {
		fmt.Fprintln(os.Stderr, "usage: play\n\nIt reads notes from standard input, such as C4 F#4 Bb3.")
		os.Exit(2)
	}
	if err := run(os.Stdin, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, "play:", err)
		os.Exit(1)
	}
}

func run(typed io.Reader, messages io.Writer) error {
	device, err := openDevice()
	if err != nil {
		return fmt.Errorf("there is no sound device to play on (%w)", err)
	}
	harp, err := newHarp()
	if err != nil {
		return err
	}
	sound, err := pcm.Mono(harp.fill).Reader(pcm.Float32LE, channels)
	if err != nil {
		return err
	}
	player := device.NewPlayer(untilDone{sound, harp})
	player.SetBufferSize(int(sampleRate*latency/time.Second) * channels * 4)
	player.Play()
	waitUntil := func(isReady func() bool) error {
		for !isReady() {
			if err := cmp.Or(device.Err(), player.Err()); err != nil {
				return err
			}
			time.Sleep(pollInterval)
		}
		return player.Err()
	}

	fmt.Fprintln(messages, "Type notes such as C4 E4 G4, and press Enter. End the input to stop.")
	words := bufio.NewScanner(typed)
	words.Split(bufio.ScanWords)
	for words.Scan() {
		if hz, err := parseNote(words.Text()); err != nil {
			fmt.Fprintln(messages, "play:", err)
		} else if err := waitUntil(func() bool { return harp.notes.put(hz) }); err != nil {
			return err
		}
	}
	harp.notes.close()
	return errors.Join(words.Err(), waitUntil(func() bool { return !player.IsPlaying() }))
}

func openDevice() (*oto.Context, error) {
	device, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: channels, Format: oto.FormatFloat32LE, BufferSize: latency,
	})
	if err != nil {
		return nil, err
	}
	<-ready
	return device, device.Err()
}

// untilDone gives the sound an end, at which oto's player stops.
type untilDone struct {
	sound io.Reader
	harp  *harp
}

func (u untilDone) Read(p []byte) (int, error) {
	if u.harp.isDone() {
		return 0, cmp.Or(u.harp.err, io.EOF)
	}
	return u.sound.Read(p)
}
