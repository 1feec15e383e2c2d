// Package linked_test looks at what ends up in a program that uses the library.
package linked_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// inspect builds a program for amd64, runs a tool on it, and returns the distinct
// matches of the pattern's group in the output. It builds in the library's module, which
// allows an older Go than this one's.
func inspect(t *testing.T, program, pattern string, tool ...string) (matches []string) {
	run := func(args ...string) string {
		cmd := exec.Command("go", args...)
		cmd.Dir, cmd.Env = "../../..", append(os.Environ(), "GOOS=linux", "GOARCH=amd64")
		output, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, output)
		}
		return string(output)
	}
	path := filepath.Join(t.TempDir(), program)
	run("build", "-o", path, "tools/internal/linked/testdata/"+program+"/main.go")
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(run(slices.Concat([]string{"tool"}, tool, []string{path})...), -1) {
		matches = append(matches, match[1])
	}
	slices.Sort(matches)
	return slices.Compact(matches)
}

func TestAProgramLinksOnlyTheKernelsThatItCalls(t *testing.T) {
	got := inspect(t, "sinonly", `cheapsine\S*\.(\w+)\.abi0`, "nm")
	if want := []string{"sin32AVX2", "sin32AVX512", "sin32LongAVX2", "sin32LongAVX512", "sin32LongStreamedAVX2", "sin32StreamedAVX2"}; !slices.Equal(got, want) {
		t.Errorf("it links %v, want %v", got, want)
	}
}

// The program imports neither math nor an internal package; see the library's inline.go.
func TestSmallHelpersAreInlined(t *testing.T) {
	const helpers = `CALL (math\.\w+|\S*\.(?:IsFinite|Split|Fold\w+|Holds|Short|Long|Clamp|Running|Now|hold|SetAtRest|rest|Accelerate|countOn|plan|takeFade|takeSweep|Line|toInt16|PutUint\d+|Miss|Deviation|TurnsToPhase|ReduceFar)(?:\[\S*\])?)\(SB\)`
	got := inspect(t, "everything", helpers, "objdump", "-s", "cheapsine")
	isFar := func(name string) bool { return strings.HasSuffix(name, "ReduceFar") }
	if !slices.ContainsFunc(got, isFar) {
		t.Fatalf("the call of ReduceFar is missing from %v, so the search is broken", got)
	}
	if got = slices.DeleteFunc(got, isFar); len(got) > 0 {
		t.Errorf("these are called: %v", got)
	}
}

func TestOnlyAHugeAngleCostsACall(t *testing.T) {
	got := inspect(t, "scalars", `CALL (\S+)`, "objdump", "-s", `^main\.use`)
	got = slices.DeleteFunc(got, func(name string) bool { return strings.HasPrefix(name, "runtime.") })
	if len(got) != 2 || !strings.HasSuffix(got[0], "float32]).ReduceFar(SB)") || !strings.HasSuffix(got[1], "float64]).ReduceFar(SB)") {
		t.Errorf("the scalar functions call %q, want only ReduceFar for each type", got)
	}
}
