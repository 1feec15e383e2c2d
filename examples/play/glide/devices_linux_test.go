package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine/internal/testkit"
)

// standIn takes the place of oto's driver for ALSA. It reads oto's mixer as a phone does, many
// frames at once, and writes them to standard output.
const standIn = `package oto

import (
	"encoding/binary"
	"os"
	"strconv"
	"time"

	"github.com/ebitengine/oto/v3/internal/mux"
)

type standIn struct{}

func (standIn) Suspend() error { return nil }
func (standIn) Resume() error  { return nil }
func (standIn) Err() error     { return nil }

func init() {
	newALSAContext = func(sampleRate, channels int, mixer *mux.Mux, _ int) (unixBackend, error) {
		frames, err := strconv.Atoi(os.Getenv("FRAMES_AT_ONCE"))
		go func() {
			for taken := make([]float32, frames*channels); ; {
				mixer.ReadFloat32s(taken)
				binary.Write(os.Stdout, binary.LittleEndian, taken)
				time.Sleep(time.Duration(frames) * time.Second / time.Duration(sampleRate))
			}
		}()
		return standIn{}, err
	}
}
`

func buildWithStandIn(t *testing.T) (program string) {
	runGo := func(args ...string) string {
		command := exec.Command("go", args...)
		command.Stderr = os.Stderr
		output, err := command.Output()
		must(t, err)
		return strings.TrimSpace(string(output))
	}
	const module = "github.com/ebitengine/oto/v3"
	dir := t.TempDir()
	oto, goMod, program := filepath.Join(dir, "oto"), filepath.Join(dir, "go.mod"), filepath.Join(dir, "glide")
	must(t, os.CopyFS(oto, os.DirFS(runGo("list", "-m", "-f", "{{.Dir}}", module))))
	must(t, os.WriteFile(filepath.Join(oto, "driver_alsa_unix.go"), []byte(standIn), 0o666))
	must(t, os.WriteFile(goMod, []byte(read(t, "../go.mod")+"replace "+module+" => "+oto), 0o666))
	must(t, os.WriteFile(filepath.Join(dir, "go.sum"), []byte(read(t, "../go.sum")), 0o666))
	runGo("build", "-modfile", goMod, "-o", program)
	return program
}

func TestNoDeviceHearsAHoleOrAClick(t *testing.T) {
	program := buildWithStandIn(t)
	for device, atOnce := range map[string]int{"a Mac": 4 * 1536, "a phone": 3 * 1924, "a slow phone": 3 * 3844} {
		t.Run(device, func(t *testing.T) {
			t.Parallel()
			child := exec.CommandContext(t.Context(), program)
			child.Env = append(os.Environ(), fmt.Sprint("FRAMES_AT_ONCE=", atOnce), "PULSE_SERVER=unix:"+filepath.Join(t.TempDir(), "absent"))
			raw, err := child.Output()
			must(t, err)
			frames := make([][2]float32, len(raw)/8)
			_, err = binary.Decode(raw, binary.LittleEndian, frames)
			must(t, err)

			var sounding []int
			for i, frame := range frames {
				if frame[0] != 0 {
					sounding = append(sounding, i)
				}
			}
			if len(sounding) < 48000 {
				t.Fatalf("only %d frames were heard", len(sounding))
			}
			for i, at := range sounding[1:] {
				if zeros := at - sounding[i] - 1; zeros > 2 {
					t.Fatalf("the tone has a hole of %d frames", zeros)
				}
			}
			testkit.WantNoClick(t, "the tone", testkit.Channel(frames, 0))
		})
	}
}
