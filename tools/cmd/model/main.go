// Model runs the inner loop of each NEON kernel through llvm-mca, and prints a
// Markdown table of cycles per element. It also names the loop that lies furthest
// above the limit, which is its work spread evenly over the vector pipes.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"slices"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/llvm"
	"github.com/cheapsine/cheapsine/tools/internal/machinecode"
	"github.com/cheapsine/cheapsine/tools/internal/neon"
	"github.com/cheapsine/cheapsine/tools/internal/plan"
)

var cores = []string{"neoverse-n1", "neoverse-v2"}

func main() {
	log.SetFlags(0)
	log.SetPrefix("model: ")
	functions, err := machinecode.Build("arm64")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print("| Kernel | N1 | V2 | N1, long | V2, long | N1, ramped | V2, ramped |\n|---|--:|--:|--:|--:|--:|--:|\n")
	m := model{functions: functions}
	for _, family := range kernels.Families() {
		for _, op := range family.Operations {
			if op.Bare {
				continue // it has no loop of blocks
			}
			for _, lane := range kernels.Lanes() {
				fmt.Printf("| %s, float%d |", op.Name, lane)
				for _, need := range []kernels.Variant{{}, {Long: true}, {Ramped: true}} {
					cells, err := m.cells(family.Kernels(op, lane), need)
					if err != nil {
						log.Fatal(err)
					}
					fmt.Print(cells)
				}
				fmt.Println()
			}
		}
	}
	fmt.Printf("\nFurthest above the limit: %s, by %.0f %%.\n", m.worstName, 100*m.worstExcess)
}

type model struct {
	functions   map[string][]byte
	worstName   string
	worstExcess float64
}

// cells models the kernel that an entry would pick, on each core.
func (m *model) cells(variants []kernels.Kernel, need kernels.Variant) (cells string, err error) {
	i := slices.IndexFunc(variants, func(k kernels.Kernel) bool { return (k.Long || !need.Long) && (k.Ramped || !need.Ramped) })
	if i < 0 {
		return strings.Repeat(" |", len(cores)), nil
	}
	k := variants[i]
	name, elements := k.Function(neon.Name).Name, plan.NEON.Blocks.For(k.Key()).Vectors*128/int(k.Lane)
	loop := blockLoop(machinecode.Words(m.functions[name]), elements)
	if loop == nil {
		return "", fmt.Errorf("%s: found no loop over %d elements", name, elements)
	}
	for _, core := range cores {
		cycles, limit, err := simulate(loop, core)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		if excess := cycles/limit - 1; excess > m.worstExcess {
			m.worstName, m.worstExcess = name+" on "+core, excess
		}
		cells += fmt.Sprintf(" %.2f |", cycles/float64(elements))
	}
	return cells, nil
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
