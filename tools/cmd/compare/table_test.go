package main

import (
	"math"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/timing"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func TestARowsRatiosFollowFromItsTimes(t *testing.T) {
	b := peers.Uniform[float32](64, math.Pi)
	sound, wrong := b.Ours("sound", cheapsine.Options{}), b.Ours("wrong", cheapsine.Options{Unit: cheapsine.Turns})
	rows := []row{against("case", sound, wrong, peers.Entry{Name: "absent", Missing: "not here"}, sound, b.MathSin())}
	var got strings.Builder
	writeTables(&got, "processor, back end", []table{{headings: []string{"a"}, rows: rows}},
		[]timing.Time{{Least: 0.0614}, {Least: 0.001}, {}, {Least: 0.0496}, {Least: 12.34}}, func(t timing.Time) float64 { return t.Least })
	if want := "| processor, back end | a |\n|---|--:|\n| case | 0.061 | sound | 0.050 | **0.820×** | 12.3 | 202× |\n\n"; got.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}
