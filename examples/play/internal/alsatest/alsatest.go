// Package alsatest runs a program through the real oto into ALSA's file device, on Linux.
package alsatest

import (
	"bufio"
	"encoding/binary"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// A process gets one oto context, so each test runs the program in a child.
const asProgram = "PLAY_TEST_AS_PROGRAM"

// Main runs the tests, or in a child the program.
func Main(m *testing.M, program func()) {
	if os.Getenv(asProgram) != "" {
		program()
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

// Program returns a child that knows no sound device but those in the settings, and its messages.
func Program(t *testing.T, alsaSettings, typed string) (*exec.Cmd, *strings.Builder) {
	dir := t.TempDir()
	path := filepath.Join(dir, "alsa.conf")
	must(t, os.WriteFile(path, []byte(alsaSettings), 0o666))
	child, messages := exec.CommandContext(t.Context(), os.Args[0]), new(strings.Builder)
	child.Env = append(os.Environ(), asProgram+"=1", "ALSA_CONFIG_PATH="+path, "PULSE_SERVER=unix:"+filepath.Join(dir, "absent"))
	child.Stdin, child.Stderr = strings.NewReader(typed), messages
	return child, messages
}

// Hear runs the program, and returns the sound of its two equal channels without the zeros. The
// file device never waits, so oto pads with those whenever it runs ahead, in the middle of a note too.
func Hear(t *testing.T, typed string) (samples []float64, messages string) {
	child, stderr := Program(t, `pcm.!default { type file; slave.pcm { type null }; file "/dev/stdout"; format "raw" }`, typed)
	device, err := child.StdoutPipe()
	must(t, err)
	must(t, child.Start())
	var frame [8]byte
	for r := bufio.NewReader(device); ; {
		if _, err := io.ReadFull(r, frame[:]); err != nil {
			break
		}
		left, right := binary.LittleEndian.Uint32(frame[:]), binary.LittleEndian.Uint32(frame[4:])
		if left != right {
			t.Fatal("the channels differ")
		}
		if y := math.Float32frombits(left); y != 0 {
			samples = append(samples, float64(y))
		}
	}
	if err := child.Wait(); err != nil {
		t.Fatalf("%v: %s", err, stderr)
	}
	return samples, stderr.String()
}
