package main

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A function is a kernel, or a routine that kernels call.
type function struct {
	name       string
	isRoutine  bool
	frameBytes int
	// lines are its instructions and labels. A macro's body follows its use.
	lines []string
	code  []byte
}

var (
	textLine  = regexp.MustCompile(`^TEXT ·?(\w+)(<>)?\(SB\),.*\$(\d+)`)
	macroLine = regexp.MustCompile(`^#define (\w+)\(.*?\) (.*)`)
)

func parse(text string) (all []function) {
	macros := map[string]string{}
	for line := range strings.Lines(strings.ReplaceAll(text, "\\\n", ";")) {
		line = strings.Join(strings.Fields(line), " ")
		if m := macroLine.FindStringSubmatch(line); m != nil {
			macros[m[1]] = m[2]
		} else if m := textLine.FindStringSubmatch(line); m != nil {
			all = append(all, function{name: m[1], isRoutine: m[2] != "", frameBytes: number(m[3])})
		} else if len(all) > 0 && line != "" && !strings.HasPrefix(line, "//") {
			name, _, _ := strings.Cut(line, "(")
			f := &all[len(all)-1]
			f.lines = append(f.lines, line+macros[name])
		}
	}
	return all
}

// number reads digits that a pattern has matched. None are zero.
func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// refuse fails at the first line for which isFaulty holds.
func refuse(all []function, fault string, isFaulty func(f function, line int) bool) error {
	for _, f := range all {
		for i, line := range f.lines {
			if isFaulty(f, i) {
				return fmt.Errorf("%s: %s: %s", f.name, line, fault)
			}
		}
	}
	return nil
}

func checkReservedAMD64(all []function) error { return checkReserved(all, "R14|R15|BP") }
func checkReservedARM64(all []function) error { return checkReserved(all, "R18|R27|R28|R29|R30") }

func checkReserved(all []function, registers string) error {
	reserved := regexp.MustCompile(`\b(` + registers + `)\b`)
	return refuse(all, "the register is reserved", func(f function, i int) bool { return reserved.MatchString(f.lines[i]) })
}

// checkAlignment finds the jumps that Go 1.24 misassembles and Go 1.26 hangs on. A macro
// may jump to whatever follows it.
func checkAlignment(all []function) error {
	return refuse(all, "a jump may land on it", func(f function, i int) bool {
		return i > 0 && strings.HasPrefix(f.lines[i], "PCALIGN") && (strings.HasSuffix(f.lines[i-1], ":") || strings.Contains(f.lines[i-1], "(PC)"))
	})
}

const outsideFrame = "it reaches outside the frame"

var (
	stackOperandAMD64 = regexp.MustCompile(`(-?\d*)\(SP\)`)
	stackOperandARM64 = regexp.MustCompile(`(-?\d*)\((RSP|R10)\)`)
	addendsLine       = regexp.MustCompile(`^ADD \$(\d+), RSP, R10$`)
	widths            = map[*regexp.Regexp]int{regexp.MustCompile(`\bZ\d`): 64, regexp.MustCompile(`\bY\d`): 32, regexp.MustCompile(`\bX\d`): 16}
)

func checkFramesAMD64(all []function) error {
	return refuse(all, outsideFrame, func(f function, i int) bool {
		m := stackOperandAMD64.FindStringSubmatch(f.lines[i])
		if m == nil {
			return false
		}
		size := 8
		for register, bytes := range widths {
			if register.MatchString(f.lines[i]) {
				size = max(size, bytes)
			}
		}
		return number(m[1]) < 0 || number(m[1])+size > f.frameBytes
	})
}

// checkFramesARM64 knows that the link register lies below the frame, and the caller's
// frame pointer above it. Only whole vectors are kept there.
func checkFramesARM64(all []function) error {
	const linkBytes, vectorBytes = 8, 16
	return refuse(all, outsideFrame, func(f function, i int) bool {
		m := stackOperandARM64.FindStringSubmatch(f.lines[i])
		if m == nil {
			return false
		}
		at := number(m[1])
		if m[2] == "R10" {
			set := slices.IndexFunc(f.lines[:i], addendsLine.MatchString)
			if set < 0 {
				return true
			}
			at += number(addendsLine.FindStringSubmatch(f.lines[set])[1])
		}
		return at < linkBytes || at+vectorBytes > linkBytes+f.frameBytes
	})
}
