package main

import (
	"fmt"
	"math"
	"regexp"
	"strings"
)

var notePattern = regexp.MustCompile(`^([A-Ga-g])([#b]?)([0-8]?)$`)

// parseNote returns the frequency of a name such as C4, F#3 or Bb, which is in octave 4.
func parseNote(name string) (hz float64, err error) {
	parts := notePattern.FindStringSubmatch(name)
	if parts == nil {
		return 0, fmt.Errorf("%q is not a note: give a letter from A to G, then # or b if needed, and an octave from 0 to 8", name)
	}
	const fromC = "C.D.EF.G.A.B"
	semitones := strings.Index(fromC, strings.ToUpper(parts[1])) - strings.Index(fromC, "A")
	semitones += strings.Count(parts[2], "#") - strings.Count(parts[2], "b")
	if parts[3] != "" {
		semitones += 12 * (int(parts[3][0]) - '4')
	}
	return 440 * math.Exp2(float64(semitones)/12), nil
}
