// Compare times cheapsine beside its peers, and on awkward buffers, and prints a
// Markdown table. Build it with -tags cpeers to include SLEEF, libmvec and VOLK.
package main

import (
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"regexp"
	"runtime"
	"slices"

	"github.com/klauspost/cpuid/v2"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/tools/internal/peers"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("compare: ")
	rounds := flag.Int("rounds", 51, "how many times to time each entry")
	only := flag.String("run", "", "run only the cases that match this `regexp`")
	flag.Parse()
	filter, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	contests := slices.DeleteFunc(slices.Concat(rangeContests[float32](), rangeContests[float64](), peerContests(), cliffContests()), func(c contest) bool { return !filter.MatchString(c.title) })
	if *rounds < 1 || flag.NArg() > 0 || len(contests) == 0 {
		log.Fatal("need -rounds of at least 1, a -run that matches a case, and no arguments")
	}

	fmt.Printf("%s (family %d), %s, back end %s\n", cpuid.CPU.BrandName, cpuid.CPU.Family, runtime.Version(), cheapsine.Backend())
	if cheapsine.Backend() != "avx512" {
		fmt.Println("AVX-512 is not in use here, so these ratios differ from the published ones.")
	}
	fmt.Print("\n| Case | Implementation | ns/element | Time ratio | Largest error |\n|---|---|--:|--:|--:|\n")
	for _, c := range contests {
		entries := c.entries()
		results, err := peers.Race(entries, *rounds)
		if err != nil {
			log.Fatal(err)
		}
		report(os.Stdout, c.title, entries, results)
		runtime.GC()
	}
}

func report(w io.Writer, title string, entries []peers.Entry, results []peers.Result) {
	for i, e := range entries {
		if e.Missing != "" {
			fmt.Fprintf(w, "| %s | %s | | | skipped: %s |\n", title, e.Name, e.Missing)
		} else {
			r, ratio, largest := results[i], "", ""
			if i > 0 && entries[0].Missing == "" {
				ratio = fmt.Sprintf("%.2f", r.NsPerElement/results[0].NsPerElement)
			}
			if !math.IsNaN(r.LargestError) {
				largest = fmt.Sprintf("%.1e", r.LargestError)
			}
			fmt.Fprintf(w, "| %s | %s | %.3f | %s | %s |\n", title, e.Name, r.NsPerElement, ratio, largest)
		}
		title = ""
	}
}
