package main

import (
	"math"
	"strings"
	"testing"
)

func TestParseNote(t *testing.T) {
	for name, want := range map[string]float64{"A4": 440, "a": 440, "C4": 261.626, "F#3": 184.997, "Bb5": 932.328, "bb": 466.164, "C0": 16.352} {
		if hz, err := parseNote(name); err != nil || math.Abs(hz-want) > 1e-3 {
			t.Errorf("%s is %v Hz, error %v; want %v", name, hz, err, want)
		}
	}
	for _, name := range []string{"", "H4", "C9", "C-1", "440", "C##4"} {
		if _, err := parseNote(name); err == nil || !strings.Contains(err.Error(), "not a note") {
			t.Errorf("%q gives error %v", name, err)
		}
	}
}

func TestTheHarpAllocatesNothing(t *testing.T) {
	h, err := newHarp()
	if err != nil {
		t.Fatal(err)
	}
	block := make([]float32, beatLen)
	if n := testing.AllocsPerRun(9, func() { h.next = 440; h.fill(block) }); n != 0 || h.plucked != 10 {
		t.Errorf("%v allocations for %d notes", n, h.plucked)
	}
}
