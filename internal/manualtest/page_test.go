package manualtest

import (
	"os"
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

// wantCopied fails unless the page's test has that snippet word for word.
func wantCopied(t *testing.T, page, text string) {
	test := strings.TrimSuffix(page, ".md") + "_test.go"
	if !strings.Contains(words(readFile(t, test)), words(snippet(t, page, text))) {
		t.Errorf("the code with %q differs between %s and %s", text, page, test)
	}
}
