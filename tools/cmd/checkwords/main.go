// Checkwords disassembles every WORD in the given arm64 assembly files with
// llvm-mc, and fails unless the result is the comment beside it.
package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/llvm"
)

var wordLine = regexp.MustCompile(`^WORD +\$0x([0-9a-f]{8}) // (.+)$`)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: checkwords file.s ...")
	}
	for _, path := range os.Args[1:] {
		text, err := os.ReadFile(path)
		if err != nil {
			log.Fatal(err)
		}
		n, err := check(string(text))
		if err != nil {
			log.Fatalf("%s: %v", path, err)
		}
		fmt.Printf("%s: all %d WORDs match their comments\n", path, n)
	}
}

func check(text string) (checked int, err error) {
	var words []uint32
	var comments []string
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); !strings.HasPrefix(line, "WORD") {
			continue
		}
		match := wordLine.FindStringSubmatch(line)
		if match == nil {
			return 0, fmt.Errorf("%q is not a WORD with a comment", line)
		}
		word, err := strconv.ParseUint(match[1], 16, 32)
		if err != nil {
			return 0, err
		}
		words, comments = append(words, uint32(word)), append(comments, match[2])
	}
	if len(words) == 0 {
		return 0, errors.New("no WORD found")
	}
	meanings, err := llvm.Disassemble(words)
	for i, meaning := range meanings {
		if meaning != comments[i] {
			return 0, fmt.Errorf("%#08x is %q, but its comment says %q", words[i], meaning, comments[i])
		}
	}
	return len(words), err
}
