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

const library = "github.com/cheapsine/cheapsine"

// runGo works in the library's module, which allows an older Go than this one's.
func runGo(t *testing.T, env []string, args ...string) string {
	var failure strings.Builder
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = "../../..", append(os.Environ(), env...), &failure
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v: %s", err, &failure)
	}
	return string(output)
}

// build builds a program for amd64, with those flags for compiling it and the library.
func build(t *testing.T, program, flags string) (path string) {
	path = filepath.Join(t.TempDir(), program)
	runGo(t, []string{"GOOS=linux", "GOARCH=amd64"}, "build", "-o", path, "-gcflags="+flags, "-gcflags="+library+"/...="+flags,
		"tools/internal/linked/testdata/"+program+"/main.go")
	return path
}

// inspect runs a tool on a program, and returns the distinct matches of the pattern's group in the output.
func inspect(t *testing.T, program, pattern string, tool ...string) (matches []string) {
	output := runGo(t, nil, slices.Concat([]string{"tool"}, tool, []string{build(t, program, "")})...)
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(output, -1) {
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

// kernelCallers names the Go functions that call assembly which cannot be preempted. Each must have
// a prologue, where it can be.
func kernelCallers(t *testing.T, program string) (names []string) {
	calls, hasPrologue := map[string][]string{}, map[string]bool{}
	call := regexp.MustCompile(`CALL (\S+)\(SB\)`)
	for _, code := range strings.Split(runGo(t, nil, "tool", "objdump", "-s", `cheapsine|^main\.`, program), "TEXT ") {
		name, _, _ := strings.Cut(code, "(SB)")
		// It compares the stack pointer with the goroutine's guard.
		hasPrologue[name] = strings.Contains(code, "CMPQ SP, 0x10(R14)") || strings.Contains(code, "CMPQ R12, 0x10(R14)")
		for _, match := range call.FindAllStringSubmatch(code, -1) {
			calls[name] = append(calls[name], match[1])
		}
	}
	isKernel := func(name string) bool {
		return strings.HasPrefix(name, library) && strings.HasSuffix(name, ".abi0") && !hasPrologue[name]
	}
	for name, callees := range calls {
		if !slices.ContainsFunc(callees, isKernel) {
			continue
		}
		if !hasPrologue[name] {
			t.Errorf("%s calls a kernel, and has no prologue", name)
		}
		if !strings.HasSuffix(name, ".abi0") {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// An entry that is inlined into its loop over parts takes that loop's only prologue with it, and
// a long call then holds up the collector.
func TestNoProfileInlinesAnEntry(t *testing.T) {
	plain := build(t, "everything", "-l")
	entries := kernelCallers(t, plain)
	if !slices.Contains(entries, library+".runSin[go.shape.float32]") {
		t.Fatalf("runSin is missing from %v, so the search is broken", entries)
	}

	// This is too large to inline without a profile.
	const witness = library + "/internal/voice.(*Voice[go.shape.float32]).nextPart"
	profile := filepath.Join(t.TempDir(), "hot.pprof")
	only := regexp.QuoteMeta(witness)
	for _, name := range entries {
		only += "|" + regexp.QuoteMeta(name)
	}
	content := runGo(t, nil, "run", "tools/cmd/hotprofile/main.go", "-only", "^("+only+")$", plain)
	if err := os.WriteFile(profile, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	hot := build(t, "everything", "-d=pgoinlinebudget=100000 -pgoprofile="+profile)
	if strings.Contains(runGo(t, nil, "tool", "nm", hot), witness) {
		t.Fatalf("%s is not inlined, so the profile does nothing", witness)
	}
	for _, name := range kernelCallers(t, hot) {
		if !slices.Contains(entries, name) {
			t.Errorf("an entry is inlined into %s", name)
		}
	}
}
