package main

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine/examples/play/internal/alsatest"
)

func TestMain(m *testing.M) { alsatest.Main(m, main) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	must(t, err)
	return string(content)
}

func TestThePageShowsThisProgram(t *testing.T) {
	if !strings.Contains(read(t, "../../../docs/playing.md"), "```go\n"+read(t, "main.go")+"```\n") {
		t.Error("docs/playing.md differs from main.go")
	}
}

// pitch counts the rising zero crossings.
func pitch(samples []float64) float64 {
	var rises []int
	for i, y := range samples[1:] {
		if samples[i] < 0 && y > 0 {
			rises = append(rises, i)
		}
	}
	return 48000 * float64(len(rises)-1) / float64(rises[len(rises)-1]-rises[0])
}

func TestTheChangeAndTheEndAreHeard(t *testing.T) {
	const amplitude, fadeLen, window = 0.5, 480, 4800
	samples, _ := alsatest.Hear(t, "")
	if len(samples) < 3*window {
		t.Fatalf("only %d samples were played", len(samples))
	}
	held, fade := samples[:len(samples)-fadeLen], samples[len(samples)-fadeLen:]
	if first, last := pitch(held[:window]), pitch(held[len(held)-window:]); math.Abs(first-440) > 1 || math.Abs(last-660) > 1 {
		t.Errorf("the tone starts at %v Hz and ends at %v Hz", first, last)
	}

	// A true zero is dropped with the padding, which makes two steps one.
	const ownStep = amplitude * (2*math.Pi*660/48000 + math.Pi/2/fadeLen)
	for i, y := range samples[1:] {
		if step := math.Abs(y - samples[i]); step > ownStep && (y*samples[i] > 0 || step > 2*ownStep) {
			t.Fatalf("a step of %v at %d of %d", step, i, len(samples))
		}
	}
	loudestShare := 0.0
	for j, y := range fade[:fadeLen-20] {
		loudestShare = max(loudestShare, math.Abs(y)/(amplitude*(1+math.Cos(math.Pi*float64(j)/fadeLen))/2))
	}
	if last := fade[fadeLen-1]; loudestShare < 0.9 || loudestShare > 1.1 || math.Abs(last) > 1e-4 {
		t.Errorf("the end reaches %v of half a cosine, and stops at %v", loudestShare, last)
	}
}
