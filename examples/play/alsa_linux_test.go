package main

import (
	"bufio"
	"encoding/binary"
	"io"
	"math"
	"math/cmplx"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// A process gets one oto context, so each test runs the program in a child.
const asProgram = "PLAY_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
		return
	}
	m.Run()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// program knows no sound device but those in the settings.
func program(t *testing.T, alsaSettings, typed string) (*exec.Cmd, *strings.Builder) {
	path := filepath.Join(t.TempDir(), "alsa.conf")
	must(t, os.WriteFile(path, []byte(alsaSettings), 0o666))
	child, messages := exec.CommandContext(t.Context(), os.Args[0]), new(strings.Builder)
	child.Env = append(os.Environ(), asProgram+"=1", "ALSA_CONFIG_PATH="+path)
	child.Stdin, child.Stderr = strings.NewReader(typed), messages
	return child, messages
}

// hear returns the left channel without its zeros. ALSA's file device never waits, so oto pads
// with those whenever it runs ahead, in the middle of a note too.
func hear(t *testing.T, device io.Reader) (samples []float64) {
	var frame [8]byte
	for r := bufio.NewReader(device); ; {
		if _, err := io.ReadFull(r, frame[:]); err != nil {
			return samples
		}
		left, right := binary.LittleEndian.Uint32(frame[:]), binary.LittleEndian.Uint32(frame[4:])
		if left != right {
			t.Fatal("the channels differ")
		}
		if y := math.Float32frombits(left); y != 0 {
			samples = append(samples, float64(y))
		}
	}
}

func strength(samples []float64, hz float64) float64 {
	var sum complex128
	for j, y := range samples {
		sum += cmplx.Rect(y, 2*math.Pi*hz*float64(j)/sampleRate)
	}
	return 2 * cmplx.Abs(sum) / float64(len(samples))
}

func TestTheNotesReachTheDevice(t *testing.T) {
	child, messages := program(t, `pcm.!default { type file; slave.pcm { type null }; file "/dev/stdout"; format "raw" }`, "C4 E4\nwrong G#4\n")
	device, err := child.StdoutPipe()
	must(t, err)
	must(t, child.Start())
	samples := hear(t, device)
	if err := child.Wait(); err != nil || !strings.Contains(messages.String(), `"wrong" is not a note`) {
		t.Fatalf("error %v, messages %q", err, messages)
	}
	// The notes may come late, but never early, and the last rings out.
	if len(samples) < 2*beatLen+ringLen-20 {
		t.Fatalf("only %d samples were played", len(samples))
	}
	const window, hop = timeConstant, 100
	at := 0
	for _, hz := range []float64{261.626, 329.628, 415.305} {
		// A whole note has 0.63 of its level over its first time constant.
		for strength(samples[at:][:window], hz) < 0.6*level {
			if at += hop; at+window > len(samples) {
				t.Fatalf("%v Hz was not heard in its turn", hz)
			}
		}
	}
}

func TestWithoutADeviceItSaysSo(t *testing.T) {
	child, messages := program(t, "", "C4")
	if err := child.Run(); err == nil || !strings.Contains(messages.String(), "play: there is no sound device") {
		t.Errorf("error %v, messages %q", err, messages)
	}
}
