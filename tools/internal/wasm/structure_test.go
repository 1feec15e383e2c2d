package wasm

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// A path is the marks that a run passes. Its conditions are true or false by chance.
type path struct {
	chance *rand.Rand
	marks  []string
}

func newPath(seed uint64) *path { return &path{chance: rand.New(rand.NewPCG(seed, 1))} }

// do reports whether the instruction is a condition that holds.
func (p *path) do(instruction string) bool {
	p.marks = append(p.marks, instruction)
	return instruction == "coin" && p.chance.IntN(2) == 0
}

func (p *path) isOver() bool { return len(p.marks) >= 200 || slices.Contains(p.marks, "RET") }

func (p *path) followJumps(code []statement) {
	for i := 0; !p.isOver(); i++ {
		if s := code[i]; s.label == "" && (s.text == "" || p.do(s.text)) {
			i = slices.IndexFunc(code, func(to statement) bool { return to.label == s.target })
		}
	}
}

// followBlocks runs the lines as an engine would, and fails at a branch to what is not around it.
func (p *path) followBlocks(lines []string) error {
	var code []string
	for _, line := range lines {
		line, _, _ = strings.Cut(line, " //")
		code = append(code, strings.Split(strings.TrimSpace(line), "; ")...)
	}
	// landings has, for each instruction, where the labels around it lead.
	landings, ends := make([][]int, len(code)), map[int]int{}
	var open []int
	for i, instruction := range code {
		if landings[i] = slices.Clone(open); strings.Contains(instruction, ": ") {
			open = append(open, i)
		} else if instruction == "End" {
			ends[open[len(open)-1]], open = i, open[:len(open)-1]
		}
	}
	var number, compared string
	holds := false
	for i := 0; !p.isOver(); i++ {
		switch op, operand, _ := strings.Cut(code[i], " "); {
		case op == "MOVD":
			number, _, _ = strings.Cut(operand, ",")
		case op == "I64Const":
			compared = operand
		case op == "I64Eq":
			holds = number == compared
		case op == "Br" || op == "BrIf" && holds:
			at := slices.IndexFunc(landings[i], func(start int) bool { return strings.HasPrefix(code[start], operand+": ") })
			if at < 0 {
				return fmt.Errorf("%s is not around its branch", operand)
			}
			if i = landings[i][at]; strings.HasSuffix(code[i], "Block") {
				i = ends[i]
			}
		case operand == "" && op != "End":
			holds = p.do(op)
		}
	}
	return nil
}

func TestAnyJumpsKeepTheirMeaning(t *testing.T) {
	for seed := range uint64(3000) {
		random := rand.New(rand.NewPCG(seed, 2))
		labels := 1 + random.IntN(6)
		var code []statement
		for i := range labels {
			code = append(code, statement{label: fmt.Sprint("l", i)}, statement{text: fmt.Sprint("mark", i)})
			for range random.IntN(3) {
				code = append(code, statement{text: []string{"", "coin", "coin"}[random.IntN(3)], target: fmt.Sprint("l", random.IntN(labels))})
			}
		}
		code = append(code, statement{text: "RET"})
		want, got, lines := newPath(seed), newPath(seed), structure(code)
		want.followJumps(code)
		if err := got.followBlocks(lines); err != nil || !slices.Equal(got.marks, want.marks) {
			t.Fatalf("error %v, or another path through\n%s", err, strings.Join(lines, "\n"))
		}
	}
}

func TestACycleWithOneEntryIsALoop(t *testing.T) {
	got := structure([]statement{{label: "top"}, {text: "coin", target: "top"}, {text: "RET"}})
	if want := []string{"top_again: Loop", "\tcoin; BrIf top_again", "\tEnd", "\tRET"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
