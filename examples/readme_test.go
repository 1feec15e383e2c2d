package examples_test

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/cheapsine/cheapsine"
)

func readme(t *testing.T) string {
	content, err := os.ReadFile("../README.md")
	must(t, err)
	return string(content)
}

func TestTheProgramInTheREADMEPrintsWhatItSays(t *testing.T) {
	_, program, _ := strings.Cut(readme(t), "```go\n")
	program, _, _ = strings.Cut(program, "```")
	path := filepath.Join(t.TempDir(), "main.go")
	must(t, os.WriteFile(path, []byte(program), 0o666))

	want := ""
	for _, comment := range regexp.MustCompile(`// (\[.*\n)`).FindAllStringSubmatch(program, -1) {
		want += comment[1]
	}
	if got, err := exec.Command("go", "run", path).CombinedOutput(); err != nil || want == "" || string(got) != want {
		t.Errorf("error %v and output\n%swant\n%s", err, got, want)
	}
}

// This module stands for the user's own.
func TestTheBenchmarksInTheREADMECompareWithPackageMath(t *testing.T) {
	command := regexp.MustCompile(`(?m)^(go test .*\\\n.*-bench .*) > `).FindStringSubmatch(readme(t))
	if command == nil {
		t.Fatal("the README runs no benchmark")
	}
	output, err := exec.Command("sh", "-c", command[1]+" -count 1 -benchtime 1x").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}

	columns := map[string][]string{}
	for _, line := range regexp.MustCompile(`(?m)^Benchmark(\S+)/impl=(\w+).* ns/element`).FindAllStringSubmatch(string(output), -1) {
		columns[line[1]] = append(columns[line[1]], line[2])
	}
	// benchstat takes the first for its base.
	want := map[string][]string{}
	for _, row := range []string{
		"Slice/type=float32/func=Sin/n=2048", "Slice/type=float64/func=Sin/n=2048",
		"Oscillator/type=float32/func=Fill/n=512", "Oscillator/type=float64/func=Fill/n=512",
	} {
		want[row] = append([]string{"math"}, cheapsine.Backends()...)
	}
	if !maps.EqualFunc(columns, want, slices.Equal) {
		t.Errorf("the table would have %v, want %v", columns, want)
	}
}
