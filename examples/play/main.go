// Play sounds the notes that are typed on standard input, such as "C4 E4 G4 Bb4", through
// oto. It ends after the input does. On Windows without a sound device it is silent, since oto
// reports no error there.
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
	frameBytes = 4 * channels
	// playerFrames makes a note sound soon, and holds the most that a desktop takes at once: a Mac's
	// four buffers. A phone needs more; see "Delay and dropouts" in docs/playing.md.
	playerFrames = 4 * 1536
	pollInterval = 5 * time.Millisecond
	// drainTime lets the device play what it holds: 128 ms on a Mac.
	drainTime = 200 * time.Millisecond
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
	source := pcm.Mono(harp.fill)
	sound, err := source.Reader(pcm.Float32LE, channels)
	if err != nil {
		return err
	}
	player := device.NewPlayer(sound)
	player.SetBufferSize(playerFrames * frameBytes)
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
	isPlucked := func() (plucked bool) {
		source.Do(func() { plucked = harp.next == 0 })
		return plucked
	}

	fmt.Fprintln(messages, "Type notes such as C4 E4 G4, and press Enter. End the input to stop.")
	words := bufio.NewScanner(typed)
	words.Split(bufio.ScanWords)
	for words.Scan() {
		hz, err := parseNote(words.Text())
		if err != nil {
			fmt.Fprintln(messages, "play:", err)
			continue
		}
		source.Do(func() { harp.next = hz })
		if err := waitUntil(isPlucked); err != nil {
			return err
		}
	}
	// The sound ends when the last note would.
	source.Do(func() { err = errors.Join(harp.err, source.FadeOut(int64(ringLen-harp.sincePluck))) })
	err = errors.Join(err, words.Err(), waitUntil(func() bool { return !player.IsPlaying() }))
	time.Sleep(drainTime)
	return err
}

func openDevice() (*oto.Context, error) {
	device, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: channels, Format: oto.FormatFloat32LE,
	})
	if err != nil {
		return nil, err
	}
	<-ready
	return device, device.Err()
}
