package main

import (
	"fmt"
	"regexp"
	"strings"
)

// silentFaults are the forms that Go 1.27's assembler for wasm takes without a word, and gets wrong.
var silentFaults = []struct {
	used, sound *regexp.Regexp
	fault       string
}{
	{regexp.MustCompile(`^V128Store\b`), regexp.MustCompile(`^\w+ \$0, `), "the offset counts only as a second operand, after $0"},
	{regexp.MustCompile(`^\w+(Extract|Replace)Lane`), regexp.MustCompile(`^\w+ \$0, `), "the lane counts only as a second operand, after $0"},
	{regexp.MustCompile(`<>`), regexp.MustCompile(`^(TEXT|CALLNORESUME) `), "the address of a symbol that is local to the file becomes 0"},
}

// checkWasm reads every instruction, in the macros too.
func checkWasm(text string) error {
	for number, line := range strings.Split(text, "\n") {
		line, _, _ = strings.Cut(strings.TrimSuffix(line, `\`), "//")
		if m := macroLine.FindStringSubmatch(line); m != nil {
			line = m[2]
		}
		for instruction := range strings.SplitSeq(line, ";") {
			instruction = strings.Join(strings.Fields(instruction), " ")
			for _, f := range silentFaults {
				if f.used.MatchString(instruction) && !f.sound.MatchString(instruction) {
					return fmt.Errorf("line %d: %s: %s", number+1, instruction, f.fault)
				}
			}
		}
	}
	return nil
}
