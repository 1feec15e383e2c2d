package manualtest

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func readFile(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	Must(t, err)
	return string(content)
}

// snippet returns the block of Go on a page of the manual that holds the text.
func snippet(t *testing.T, page, text string) string {
	for _, rest := range strings.Split(readFile(t, "../../docs/"+page), "```go\n")[1:] {
		if code, _, _ := strings.Cut(rest, "```"); strings.Contains(code, text) {
			return code
		}
	}
	t.Fatalf("%s has no code with %q", page, text)
	return ""
}

func words(text string) string { return strings.Join(strings.Fields(text), " ") }

// wantSaid fails unless the page has the words that a test holds.
func wantSaid(t *testing.T, page, text string) {
	if !strings.Contains(words(readFile(t, "../../docs/"+page)), text) {
		t.Errorf("%s does not say %q", page, text)
	}
}

// wantCopied fails unless a test of the page has that snippet word for word. Its paragraphs may
// stand apart there, so that the test can repeat one of them, but each must be whole.
func wantCopied(t *testing.T, page, text string) {
	files, err := filepath.Glob(strings.TrimSuffix(page, ".md") + "*_test.go")
	Must(t, err)
	var tests string
	for _, file := range files {
		tests += unaligned(readFile(t, file))
	}
	for paragraph := range strings.SplitSeq(unaligned(snippet(t, page, text)), "\n\n") {
		const start, end = `(\n\n|\{\n)`, `(\n\n|\n\})`
		if !regexp.MustCompile(start + regexp.QuoteMeta(strings.TrimSpace(paragraph)) + end).MatchString(tests) {
			t.Errorf("%s has these lines, and %v do not:\n%s", page, files, paragraph)
		}
	}
}

func unaligned(code string) string {
	lines := strings.Split(code, "\n")
	for i, line := range lines {
		lines[i] = words(line)
	}
	return strings.Join(lines, "\n")
}
