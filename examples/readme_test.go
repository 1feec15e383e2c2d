package examples_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheProgramInTheREADMEPrintsWhatItSays(t *testing.T) {
	readme, err := os.ReadFile("../README.md")
	must(t, err)
	_, program, _ := strings.Cut(string(readme), "```go\n")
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
