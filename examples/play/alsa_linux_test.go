package main

import (
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine/examples/play/internal/alsatest"
)

func TestMain(m *testing.M) { alsatest.Main(m, main) }

func strength(samples []float64, hz float64) float64 {
	var sum complex128
	for j, y := range samples {
		sum += cmplx.Rect(y, 2*math.Pi*hz*float64(j)/sampleRate)
	}
	return 2 * cmplx.Abs(sum) / float64(len(samples))
}

func TestTheNotesReachTheDevice(t *testing.T) {
	samples, messages := alsatest.Hear(t, "C4 E4\nwrong G#4\n")
	if !strings.Contains(messages, `"wrong" is not a note`) {
		t.Fatalf("the messages are %q", messages)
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
	child, messages := alsatest.Program(t, "", "C4")
	if err := child.Run(); err == nil || !strings.Contains(messages.String(), "play: there is no sound device") {
		t.Errorf("error %v, messages %q", err, messages)
	}
}
