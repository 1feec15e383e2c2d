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

// copyProgram writes the README's program to a new folder.
func copyProgram(t *testing.T) (program, path string) {
	_, program, _ = strings.Cut(readme(t), "```go\n")
	program, _, _ = strings.Cut(program, "```")
	path = filepath.Join(t.TempDir(), "main.go")
	must(t, os.WriteFile(path, []byte(program), 0o666))
	return program, path
}

func TestTheProgramInTheREADMEPrintsWhatItSays(t *testing.T) {
	program, path := copyProgram(t)
	want := ""
	for _, comment := range regexp.MustCompile(`// (\[.*\n)`).FindAllStringSubmatch(program, -1) {
		want += comment[1]
	}
	if got, err := exec.Command("go", "run", path).CombinedOutput(); err != nil || want == "" || string(got) != want {
		t.Errorf("error %v and output\n%swant\n%s", err, got, want)
	}
}

// They run in a user's module with a vendor folder, which lacks the library's tests.
func TestTheBenchmarksInTheREADMECompareWithPackageMath(t *testing.T) {
	command := regexp.MustCompile(`(?m)^(go test .*\\\n.*-bench .*) > `).FindStringSubmatch(readme(t))
	if command == nil {
		t.Fatal("the README runs no benchmark")
	}
	const setUp = `clone=$(cd .. && pwd) && cd "$0" && cp "$clone/go.sum" . && go mod init example.com/user &&
		go mod edit -replace github.com/cheapsine/cheapsine="$clone" && go mod tidy && go mod vendor && `
	_, path := copyProgram(t)
	output, err := exec.Command("sh", "-c", setUp+command[1]+" -count 1 -benchtime 1x", filepath.Dir(path)).CombinedOutput()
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
