package manualtest

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "github.com/cheapsine/cheapsine/internal/testkit"
)

func readFile(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	Must(t, err)
	return string(content)
}

// snippets returns the blocks of Go on a page of the manual.
func snippets(t *testing.T, page string) (all []string) {
	for _, rest := range strings.Split(readFile(t, "../../docs/"+page), "```go\n")[1:] {
		code, _, _ := strings.Cut(rest, "\n```")
		all = append(all, code)
	}
	return all
}

// snippet returns the one that holds the text.
func snippet(t *testing.T, page, text string) string {
	t.Helper()
	for _, code := range snippets(t, page) {
		if strings.Contains(code, text) {
			return code
		}
	}
	t.Fatalf("%s has no code with %q", page, text)
	return ""
}

func words(text string) string { return strings.Join(strings.Fields(text), " ") }

// wantSaid fails unless the page has the words that a test holds.
func wantSaid(t *testing.T, page, text string) {
	t.Helper()
	if !strings.Contains(words(readFile(t, "../../docs/"+page)), text) {
		t.Errorf("%s does not say %q", page, text)
	}
}

func TestEverySnippetIsCopiedIntoATest(t *testing.T) {
	needAnotherModule := []string{snippet(t, "porting.md", "vek32.MulNumber_Into")}
	for _, page := range []string{"oscillator.md", "complex.md", "porting.md"} {
		wantCopied(t, page, slices.DeleteFunc(snippets(t, page), func(code string) bool { return slices.Contains(needAnotherModule, code) }))
	}
}

// copyMark stands above each paragraph that a test takes from a snippet. The paragraphs may stand
// apart, so that the test can repeat one of them.
const copyMark = "// From the manual:\n"

// wantCopied fails unless the page's tests have each snippet word for word, with its paragraphs in
// order, and mark nothing else as copied.
func wantCopied(t *testing.T, page string, snippets []string) {
	t.Helper()
	copies := markedParagraphs(t, page)
	for _, code := range snippets {
		paragraphs, at := strings.Split(unaligned(code), "\n\n"), 0
		for at+len(paragraphs) <= len(copies) && !slices.Equal(copies[at:][:len(paragraphs)], paragraphs) {
			at++
		}
		if at+len(paragraphs) > len(copies) {
			t.Errorf("%s has this snippet, and no test has it under %q:\n%s", page, copyMark, code)
			continue
		}
		copies = slices.Delete(copies, at, at+len(paragraphs))
	}
	if len(copies) > 0 {
		t.Errorf("the tests have these lines, and no snippet in %s matches them:\n%s", page, strings.Join(copies, "\n\n"))
	}
}

// markedParagraphs reads the page's tests. A paragraph ends at an empty line, or with its block.
func markedParagraphs(t *testing.T, page string) (all []string) {
	files, err := filepath.Glob(strings.TrimSuffix(page, ".md") + "*_test.go")
	Must(t, err)
	for _, file := range files {
		for _, rest := range strings.Split(readFile(t, file), copyMark)[1:] {
			indent := rest[:len(rest)-len(strings.TrimLeft(rest, "\t"))]
			lines := strings.Split(rest, "\n")
			end := slices.IndexFunc(lines, func(line string) bool { return line == "" || !strings.HasPrefix(line, indent) })
			all = append(all, unaligned(strings.Join(lines[:end], "\n")))
		}
	}
	return all
}

func unaligned(code string) string {
	lines := strings.Split(code, "\n")
	for i, line := range lines {
		lines[i] = words(line)
	}
	return strings.Join(lines, "\n")
}
