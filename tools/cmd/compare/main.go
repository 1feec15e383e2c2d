// Compare times cheapsine on one back end, and prints the tables from which docs/performance.md is taken.
// Build it with -tags cpeers to include the peers in C, and with GOEXPERIMENT=simd for archsimd.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"regexp"
	"slices"

	"github.com/klauspost/cpuid/v2"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/timing"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("compare: ")
	rounds := flag.Int("rounds", 101, "how many times to time each entry")
	only := flag.String("run", "", "run only the rows that match this `regexp`")
	backend := flag.String("backend", cheapsine.Backend(), "the back end to time, and the instruction set for its peers")
	processor := flag.String("processor", fmt.Sprintf("%s (family %d)", cpuid.CPU.BrandName, cpuid.CPU.Family), "the `name` that heads each table")
	medians := flag.Bool("medians", false, "print the median times too, after the least")
	flag.Parse()
	filter, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := cheapsine.NewEvaluator[float32](cheapsine.Options{Backend: *backend}); err != nil {
		log.Fatal(err)
	}

	tables := []table{peerTable(*backend), everyPeerTable(*backend), scalarTable(), scaledTable(*backend), recipeTable(*backend), jobTable(*backend), realTable(*backend), complexTable(*backend), cliffTable(*backend)}
	var entries []peers.Entry
	for i := range tables {
		t := &tables[i]
		t.rows = slices.DeleteFunc(t.rows, func(r row) bool { return !filter.MatchString(r.title) })
		for _, r := range t.rows {
			entries = append(entries, r.entries...)
		}
	}
	if *rounds < 1 || flag.NArg() > 0 || len(entries) == 0 {
		log.Fatal("need -rounds of at least 1, a -run that matches a row, and no arguments")
	}
	reportMissing(entries)

	// One race spreads every entry's rounds over the whole run, so each meets its quiet moments.
	times, err := peers.Race(entries, *rounds)
	if err != nil {
		log.Fatal(err)
	}
	corner := *processor + ", " + *backend
	writeTables(os.Stdout, corner, tables, times, func(t timing.Time) float64 { return t.Least })
	if *medians {
		writeTables(os.Stdout, corner+", medians", tables, times, func(t timing.Time) float64 { return t.Median })
	}
	if filter.MatchString(mixTitle) {
		writeMixerDrift(os.Stdout, *backend)
	}
}

func reportMissing(entries []peers.Entry) {
	var reasons []string
	for _, e := range entries {
		if e.Missing != "" && e.Missing != noRival {
			reasons = append(reasons, e.Name+": "+e.Missing)
		}
	}
	slices.Sort(reasons)
	for _, reason := range slices.Compact(reasons) {
		log.Print("leaving out ", reason)
	}
}
