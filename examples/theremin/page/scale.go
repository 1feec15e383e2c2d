//go:build js && wasm

package main

import (
	"fmt"
	"math"
	"strings"
	"syscall/js"
)

// A pitch is a MIDI note number, with a fraction.
const a2, a3, a4 = 45, 57, 69

func hertz(pitch float64) float64 { return 440 * math.Exp2((pitch-a4)/12) }

func name(note int) string {
	return fmt.Sprint(strings.Fields("C C♯ D D♯ E F F♯ G G♯ A A♯ B")[note%12], note/12-1)
}

// A scale is the notes across the window. Each has a column, and is in tune at its middle.
type scale struct{ lowest, count int }

// fit shows as many octaves as leave room for a finger on each note.
func (s *scale) fit(canvas js.Value) {
	const pixelsPerOctave = 300
	octaves := max(1, min(canvas.Get("clientWidth").Int()/pixelsPerOctave, 4))
	fitted := scale{a3, 12*octaves + 1}
	if octaves > 2 {
		fitted.lowest = a2
	}
	if *s == fitted {
		return
	}
	*s = fitted
	var columns strings.Builder
	for i := range s.count {
		class, label := "natural", name(s.lowest+i)
		if strings.Contains(label, "♯") {
			class = "sharp"
		}
		fmt.Fprintf(&columns, "<span class=%s>%s</span>", class, label)
	}
	element("notes").Set("innerHTML", columns.String())
}

func (s scale) pitch(g gesture) float64 { return float64(s.lowest) - 0.5 + g.right*float64(s.count) }

func (s scale) describe(g gesture) string {
	if !g.isPresent {
		return ""
	}
	pitch := s.pitch(g)
	nearest := math.Round(pitch)
	return fmt.Sprintf("%s %+d cents, %.0f Hz", name(int(nearest)), int(math.Round(100*(pitch-nearest))), hertz(pitch))
}
