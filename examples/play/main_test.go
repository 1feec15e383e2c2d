package main

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine/internal/testkit"
	"github.com/cheapsine/cheapsine/pcm"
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

func TestTheHarpDoesNotClick(t *testing.T) {
	// There are more notes than strings, and the shorter reads end inside an attack.
	const notes = "A4 C6 E2 A4 C6 E2 A4 C6 E2"
	var first []float64
	for _, framesInARead := range []int{beatLen, 37} {
		h, err := newHarp()
		testkit.Must(t, err)
		source := pcm.Mono(h.fill)
		var heard []float64
		play := func(length int) {
			for read := range slices.Chunk(make([][2]float64, length), framesInARead) {
				source.Stream(read)
				heard = append(heard, testkit.Channel(read, 0)...)
			}
		}
		for name := range strings.FieldsSeq(notes) {
			h.next, err = parseNote(name)
			testkit.Must(t, err)
			play(beatLen)
		}
		play(ringLen - beatLen)
		testkit.Must(t, h.err)
		testkit.WantNoClick(t, notes, heard)
		testkit.WantWithin(t, "the peak of the first note", slices.Max(heard[:beatLen]), level, 0.02)
		if first == nil {
			first = heard
		}
		testkit.WantSame(t, "the notes in other reads", heard, first)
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
