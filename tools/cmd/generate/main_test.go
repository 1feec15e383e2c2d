package main

import (
	"reflect"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine/internal/testkit"
	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/plan"
)

var vectorBytes = map[string]int{"AVX512": 64, "AVX2": 32, "NEON": 16, "SIMD128": 16}

// A longer loop in a plan would otherwise go untested, with no sign of that.
func TestTheLibrarysTestsReachEveryLoop(t *testing.T) {
	for _, arch := range architectures {
		for _, b := range arch.newFile(arch.constraint).Backends() {
			if vectorBytes[b.Name] == 0 {
				t.Fatalf("vectorBytes lacks %s", b.Name)
			}
			for _, family := range kernels.Families() {
				for _, op := range family.OperationsOn(b) {
					for _, lane := range kernels.Lanes() {
						for _, k := range family.Kernels(op, lane) {
							checkReach(t, b, k)
						}
					}
				}
			}
		}
	}
}

func checkReach(t *testing.T, b kernels.Backend, k kernels.Kernel) {
	if k.Bare {
		return // it has no blocks
	}
	lanes, backend := vectorBytes[b.Name]/k.Lane.Bytes(), strings.ToLower(b.Name)
	block := func(table plan.Table) int { return table.For(k.Key()).Vectors * lanes }
	filled := func(table plan.Table) int { return table.For(k.Key()).Depth() * block(table) }
	want := func(name string, has, needs int) {
		if has < needs {
			t.Errorf("testkit.%s is %d, but %s needs %d", name, has, k.Function(b.Name).Name, needs)
		}
	}

	name, length := "LongestLoop", testkit.LongestLoop
	switch {
	case k.Voiced:
		name, length = "LongestOscillatorLoop", testkit.LongestOscillatorLoop
	case k.Shape == plan.ComplexResult:
		name, length = "LongestComplexLoop", testkit.LongestComplexLoop
	default:
		want(name, length, filled(b.Plan.Blocks)+block(b.Plan.Blocks)+block(b.Plan.ShorterBlocks)+2*lanes-1)
		want("MainLoopStart", testkit.MainLoopStart(backend, k.Lane == 32), filled(b.Plan.Blocks))
	}
	if !k.Voiced && k.Lane == 32 {
		want("AllWideBlock", testkit.AllWideBlock(backend), block(b.Plan.AllWide))
	}
	// Reflection finds a table that is added later, too.
	for _, field := range reflect.ValueOf(b.Plan).Fields() {
		if table, ok := reflect.TypeAssert[plan.Table](field); ok {
			want(name, length, filled(table)+block(table)+1)
		}
	}
}
