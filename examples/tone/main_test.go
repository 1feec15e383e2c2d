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
)

func TestFileHoldsTheTone(t *testing.T) {
	// An odd number of frames needs a byte of padding.
	for duration, frames := range map[string]int{"250ms": 12_000, "333.33ms": 15_999, "21us": 1, "1ns": 0} {
		t.Run(duration, func(t *testing.T) { testFile(t, duration, frames) })
	}
}

func testFile(t *testing.T, duration string, wantFrames int) {
	path := filepath.Join(t.TempDir(), "a.wav")
	s, err := parse([]string{"-frequency", "997", "-duration", duration, "-output", path}, os.Stderr)
	if err != nil {
		t.Fatal(err)
	}
	if err := write(t.Context(), s); err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	riffSize, dataSize := int(binary.LittleEndian.Uint32(file[4:])), int(binary.LittleEndian.Uint32(file[40:]))
	if riffSize != len(file)-8 || dataSize != 3*wantFrames || len(file) != 44+dataSize+dataSize%2 {
		t.Errorf("a file of %d bytes claims %d after the first 8, and %d of data", len(file), riffSize, dataSize)
	}
	decoded, format, err := wav.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	frames := make([][2]float64, sampleRate)
	n, _ := decoded.Stream(frames)
	if n != wantFrames || format.SampleRate != sampleRate {
		t.Fatalf("%d frames of %+v", n, format)
	}
	for i, frame := range frames[:n] {
		if want := math.Sin(2*math.Pi*997*float64(i)/sampleRate) / 2; math.Abs(frame[0]-want) > 1e-6 {
			t.Fatalf("frame %d is %v, want %v", i, frame[0], want)
		}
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
		"-duration -1s": "-duration must", "-duration 5h": "-duration must", "-duration 3": "invalid value",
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
