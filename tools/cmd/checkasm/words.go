package main

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/llvm"
	"github.com/cheapsine/cheapsine/tools/internal/machinecode"
)

var wordLine = regexp.MustCompile(`^WORD \$0x([0-9a-f]{8}) // (.+)$`)

// checkWords disassembles every WORD, and fails unless the result is the comment beside it.
func checkWords(all []function) error {
	var words []uint32
	var comments []string
	for _, f := range all {
		for _, line := range f.lines {
			if !strings.HasPrefix(line, "WORD") {
				continue
			}
			match := wordLine.FindStringSubmatch(line)
			if match == nil {
				return fmt.Errorf("%q is not a WORD with a comment", line)
			}
			word, err := strconv.ParseUint(match[1], 16, 32)
			if err != nil {
				return err
			}
			words, comments = append(words, uint32(word)), append(comments, match[2])
		}
	}
	if len(words) == 0 {
		return errors.New("no WORD found")
	}
	meanings, err := llvm.Disassemble(words)
	for i, meaning := range meanings {
		if meaning != comments[i] {
			return fmt.Errorf("%#08x is %q, but its comment says %q", words[i], meaning, comments[i])
		}
	}
	return err
}

// checkCodeARM64 relies on llvm-mc decoding nothing beyond Armv8.0 with ASIMD.
func checkCodeARM64(all []function) error {
	var words []uint32
	for _, f := range all {
		words = append(words, machinecode.Words(f.code)...)
	}
	if _, err := llvm.Disassemble(words); err != nil {
		return fmt.Errorf("an instruction may need an extension that is not detected: %w", err)
	}
	return nil
}
