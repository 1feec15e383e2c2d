package main

import (
	"bytes"
	"context"
	"encoding/binary"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gopxl/beep/v2/wav"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/testkit"
)

// record runs the program with those flags, checks the sizes in its file, and returns the samples.
func record(t *testing.T, flags string) []float64 {
	path := filepath.Join(t.TempDir(), "a.wav")
	s, err := parse(append(strings.Fields(flags), "-output", path), os.Stderr)
	testkit.Must(t, err)
	testkit.Must(t, write(t.Context(), s))
	file, err := os.ReadFile(path)
	testkit.Must(t, err)
	decoded, format, err := wav.Decode(bytes.NewReader(file))
	testkit.Must(t, err)
	if format.SampleRate != sampleRate {
		t.Errorf("the format is %+v", format)
	}
	frames := make([][2]float64, 2*sampleRate)
	n, _ := decoded.Stream(frames)
	riffSize, dataSize := int(binary.LittleEndian.Uint32(file[4:])), int(binary.LittleEndian.Uint32(file[40:]))
	if riffSize != len(file)-8 || dataSize != 3*n || len(file) != 44+dataSize+dataSize%2 {
		t.Errorf("a file of %d bytes claims %d after the first 8, and %d of data", len(file), riffSize, dataSize)
	}
	return testkit.Channel(frames[:n], 0)
}

func TestFileHoldsTheTone(t *testing.T) {
	// An odd number of frames needs a byte of padding.
	for flags, want := range map[string]struct{ frames, fadeLen int }{
		"-duration 250ms": {12_000, 480}, "-duration 333.33ms": {15_999, 480}, "-duration 21us": {1, 0}, "-duration 1ns": {0, 0},
		"-duration 20ms": {960, 480}, "-duration 15.03ms": {721, 360},
		"-fade 0": {48_000, 0}, "-fade 100ms": {48_000, 4800}, "-fade 2000000h": {48_000, 24_000},
	} {
		t.Run(flags, func(t *testing.T) {
			samples := record(t, "-frequency 997 "+flags)
			if len(samples) != want.frames {
				t.Fatalf("%d frames, want %d", len(samples), want.frames)
			}
			for i, y := range samples {
				gain := testkit.Ease.At(testkit.Call{To: 0.5, Size: float64(want.fadeLen)}, min(i, want.frames-i))
				if exact := gain * math.Sin(2*math.Pi*997*float64(i)/sampleRate); math.Abs(y-exact) > 1e-6 {
					t.Fatalf("frame %d is %v, want %v", i, y, exact)
				}
			}
		})
	}
}

func TestNoClick(t *testing.T) {
	for _, flags := range []string{"-frequency 440", "-frequency 261.63", "-frequency 1047", "-frequency 1047 -duration 5ms"} {
		testkit.WantNoClick(t, flags, record(t, flags))
	}
}

func TestThePolynomialCanBeChosen(t *testing.T) {
	if s, err := parse([]string{"-polynomial", "remez5"}, os.Stderr); err != nil || s.polynomial != cheapsine.Remez5 {
		t.Errorf("the polynomial is %v, and the error %v", s.polynomial, err)
	}
}

func TestBadFlagsAreNamed(t *testing.T) {
	for line, want := range map[string]string{
		"-frequency NaN": "-frequency must", "-frequency 24000": "-frequency must", "-frequency 0": "-frequency must",
		"-duration -1s": "-duration must", "-duration 5h": "-duration must", "-duration 3": "invalid value", "-fade -1ms": "-fade must",
		"-polynomial Bessel": "choose from Remez5", "-output=": "-output must", "a.wav": "unexpected argument",
	} {
		var complaints strings.Builder
		if _, err := parse(strings.Fields(line), &complaints); err == nil || !strings.Contains(complaints.String(), want) {
			t.Errorf("%s: error %v, output %q, want %q", line, err, &complaints, want)
		}
	}
}

func TestFailureLeavesNothingNew(t *testing.T) {
	dir := t.TempDir()
	old := filepath.Join(dir, "old.wav")
	if err := os.WriteFile(old, []byte("old"), 0o666); err != nil {
		t.Fatal(err)
	}
	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	for path, ctx := range map[string]context.Context{dir: t.Context(), filepath.Join(dir, "missing", "a.wav"): t.Context(), old: interrupted} {
		if err := write(ctx, settings{frequency: 440, duration: time.Second, output: path}); err == nil {
			t.Errorf("%s: no error", path)
		}
	}
	entries, _ := os.ReadDir(dir)
	if content, _ := os.ReadFile(old); len(entries) != 1 || string(content) != "old" {
		t.Errorf("the directory holds %v, and the old file %d bytes", entries, len(content))
	}
}
