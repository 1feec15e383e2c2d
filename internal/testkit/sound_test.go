package testkit

import (
	"bytes"
	"encoding/binary"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestTreblePeakIsThatOfSox(t *testing.T) {
	if _, err := exec.LookPath("sox"); err != nil {
		t.Skip(err)
	}
	for name, c := range map[string]struct {
		hz, phase float64
		fadeLen   int
	}{"a jump": {440, 1, 0}, "a corner": {440, 0, 0}, "a short fade": {1000, 1, 24}, "a long fade": {100, 1, 240}} {
		const length = 4800
		sound := Wave(length, func(j int) float64 {
			return Ease.At(Call{To: 0.5, Size: float64(c.fadeLen)}, min(j, length-j)) * math.Sin(c.phase+2*math.Pi*c.hz*float64(j)/48000)
		})
		raw, err := binary.Append(nil, binary.LittleEndian, sound)
		Must(t, err)
		sox := exec.Command("sox", strings.Fields("-r 48000 -c 1 -L -t f64 - -L -t f64 - pad 0.1 0.1 sinc -a 150 8000")...)
		sox.Stdin = bytes.NewReader(raw)
		raw, err = sox.Output()
		Must(t, err)
		treble := make([]float64, len(raw)/8)
		_, err = binary.Decode(raw, binary.LittleEndian, treble)
		Must(t, err)
		WantWithin(t, "the peak of "+name, TreblePeak(sound), 20*math.Log10(max(slices.Max(treble), -slices.Min(treble))), 1)
	}
}
