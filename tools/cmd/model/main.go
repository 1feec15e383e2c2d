// Model runs the inner loop of each NEON kernel through llvm-mca, and prints a
// Markdown table of cycles per element. Beside each figure is how far it lies
// above the limit: the loop's work spread evenly over the vector pipes.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/llvm"
	"github.com/cheapsine/cheapsine/tools/internal/neon"
)

var cores = []string{"neoverse-n1", "neoverse-v2"}

func main() {
	log.SetFlags(0)
	log.SetPrefix("model: ")
	functions, err := machineCode()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print("| Kernel | N1 | N1, four terms | V2 | V2, four terms |\n|---|--:|--:|--:|--:|\n")
	for _, op := range kernels.Operations() {
		for _, lane := range kernels.Lanes() {
			fmt.Printf("| %s, float%d |", op.Name, lane)
			for _, core := range cores {
				for _, long := range []bool{false, true} {
					k := kernels.Kernel{Operation: op, Lane: lane, Long: long}
					name := k.Function(neon.Name).Name
					cycles, limit, err := simulate(innerLoop(functions[name]), core)
					if err != nil {
						log.Fatalf("%s: %v", name, err)
					}
					elements := neon.Unroll(k).Vectors * 128 / int(lane)
					fmt.Printf(" %.2f (+%.0f%%) |", cycles/float64(elements), 100*(cycles/limit-1))
				}
			}
			fmt.Println()
		}
	}
}

// report is the part of llvm-mca's output that matters here.
type report struct {
	TargetInfo  struct{ Resources []string }
	CodeRegions [1]struct {
		SummaryView          struct{ TotalCycles, Iterations float64 }
		ResourcePressureView struct {
			ResourcePressureInfo []struct {
				InstructionIndex, ResourceIndex int
				ResourceUsage                   float64
			}
		}
	}
}

// simulate returns the cycles that one pass of a loop takes, and those that it
// would take if the vector pipes were never idle.
func simulate(loop []uint32, core string) (cycles, limit float64, err error) {
	instructions, err := llvm.Disassemble(loop)
	if err != nil {
		return 0, 0, err
	}
	output, err := llvm.Run("llvm-mca", strings.Join(instructions, "\n"), "-mtriple=aarch64", "-mcpu="+core, "-iterations=300", "-json")
	if err != nil {
		return 0, 0, err
	}
	var r report
	if err := json.Unmarshal([]byte(output), &r); err != nil {
		return 0, 0, err
	}

	isVectorPipe := func(name string) bool { return strings.Contains(name, "UnitV") }
	var pipes, work float64
	for _, name := range r.TargetInfo.Resources {
		if isVectorPipe(name) {
			pipes++
		}
	}
	region := r.CodeRegions[0]
	for _, use := range region.ResourcePressureView.ResourcePressureInfo {
		// The index after the last instruction holds the totals.
		if use.InstructionIndex == len(loop) && isVectorPipe(r.TargetInfo.Resources[use.ResourceIndex]) {
			work += use.ResourceUsage
		}
	}
	return region.SummaryView.TotalCycles / region.SummaryView.Iterations, work / pipes, nil
}
