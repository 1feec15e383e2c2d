package main

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/cheapsine/cheapsine/internal/timing"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

type table struct {
	headings []string
	rows     []row
}

type row struct {
	title   string
	entries []peers.Entry
	// cells lays out the entries, once they are timed.
	cells func([]result) []string
}

// A result is an entry and its time as it is printed, so that a reader gets the same ratios.
// The time is zero if the entry is missing.
type result struct {
	peers.Entry
	ns float64
}

// writeTables takes the times in the order of the entries.
func writeTables(w io.Writer, corner string, tables []table, times []timing.Time, statistic func(timing.Time) float64) {
	line := func(title string, cells []string) { fmt.Fprintf(w, "| %s | %s |\n", title, strings.Join(cells, " | ")) }
	for _, t := range tables {
		if len(t.rows) == 0 {
			continue
		}
		line(corner, t.headings)
		fmt.Fprintf(w, "|---|%s\n", strings.Repeat("--:|", len(t.headings)))
		for _, r := range t.rows {
			var results []result
			for _, e := range r.entries {
				printed, _ := strconv.ParseFloat(threeDigits(statistic(times[0])), 64)
				results, times = append(results, result{e, printed}), times[1:]
			}
			line(r.title, r.cells(results))
		}
		fmt.Fprintln(w)
	}
}

func threeDigits(x float64) string {
	if x == 0 {
		return ""
	}
	return strconv.FormatFloat(x, 'f', min(3, max(0, 2-int(math.Floor(math.Log10(x))))), 64)
}

func (r result) time() string { return threeDigits(r.ns) }

// over is a rival's time over ours, in bold where we lose.
func (r result) over(ours result) string {
	switch ratio := threeDigits(r.ns / ours.ns); {
	case r.ns == 0:
		return ""
	case r.ns < ours.ns:
		return "**" + ratio + "×**"
	default:
		return ratio + "×"
	}
}

func times(results []result) (cells []string) {
	for _, r := range results {
		cells = append(cells, r.time())
	}
	return cells
}

// sideBySide is a table of times alone, with a column for each entry.
func sideBySide(rows ...row) table {
	var t table
	for _, e := range rows[0].entries {
		t.headings = append(t.headings, e.Name)
	}
	for _, r := range rows {
		if r.cells == nil {
			r.cells = times
		}
		t.rows = append(t.rows, r)
	}
	return t
}
