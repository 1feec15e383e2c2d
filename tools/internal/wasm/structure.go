package wasm

import (
	"fmt"
	"slices"
	"strings"
)

// WebAssembly can only branch to the end of a Block around the branch, or to the start of such
// a Loop. This file turns free jumps into those.

// A statement is a label, a line of text, or a jump to a target. The text of a jump is its condition.
type statement struct{ label, text, target string }

// A layout says how each label of a function is reached.
type layout struct {
	code []statement
	// at has the place of each label, and sources those of the jumps to it.
	at      map[string]int
	sources map[string][]int
	// A cycle with one entry is a Loop. Any other jump backwards sets a number, and goes to the
	// dispatcher: a Loop around the whole function, which then jumps forwards.
	dispatched []string
	lines      []string
}

const dispatcher = "dispatch"

// structure returns the lines of a function's body, which must not run off its end.
func structure(code []statement) []string {
	l := &layout{code: code, at: map[string]int{}, sources: map[string][]int{}}
	for i, s := range code {
		if s.label != "" {
			l.at[s.label] = i
		} else if s.target != "" {
			l.sources[s.target] = append(l.sources[s.target], i)
		}
	}
	for {
		i := slices.IndexFunc(code, func(s statement) bool { return l.isLoop(s.label) && l.hasSideEntry(s.label) })
		if i < 0 {
			break
		}
		l.dispatched = append(l.dispatched, code[i].label)
	}

	first := slices.IndexFunc(code, func(s statement) bool { return s.label != "" || s.target != "" })
	if len(l.dispatched) == 0 {
		l.region(0, len(code), nil)
		return l.lines
	}
	l.region(0, first, nil)
	l.add(dispatcher + ": Loop")
	var jumps []string
	for i, label := range l.dispatched {
		jumps = append(jumps, fmt.Sprintf("\tGet %s; I64Const $%d; I64Eq; BrIf %s", destination, i+1, label))
	}
	l.region(first, len(code), jumps)
	l.add("\tEnd")
	return l.lines
}

func (l *layout) add(lines ...string) { l.lines = append(l.lines, lines...) }

// last returns the place of the last jump to a label, or of the label if that is later.
func (l *layout) last(label string) int { return slices.Max(append(l.sources[label], l.at[label])) }

func (l *layout) isLoop(label string) bool {
	return l.last(label) > l.at[label] && !slices.Contains(l.dispatched, label)
}

func (l *layout) hasSideEntry(loop string) bool {
	first, last := l.at[loop], l.last(loop)
	return slices.ContainsFunc(l.code[first+1:last], func(s statement) bool {
		isOutside := func(i int) bool { return i < first || i > last }
		return slices.Contains(l.dispatched, s.label) || slices.ContainsFunc(l.sources[s.label], isOutside)
	})
}

func (l *layout) needsBlock(label string) bool {
	sources := l.sources[label]
	return len(sources) > 0 && (sources[0] < l.at[label] || slices.Contains(l.dispatched, label))
}

// region writes code[from:to]. It opens the Blocks of all its labels at once, but for those
// within its Loops, and then writes the preamble.
func (l *layout) region(from, to int, preamble []string) {
	var blocks []string
	for i := from; i < to; i++ {
		label := l.code[i].label
		if l.needsBlock(label) {
			blocks = append(blocks, label+": Block")
		}
		if l.isLoop(label) {
			i = l.last(label)
		}
	}
	if slices.Reverse(blocks); len(blocks) > 0 {
		l.add(strings.Join(blocks, "; "))
	}
	l.add(preamble...)
	for i := from; i < to; i++ {
		switch s := l.code[i]; {
		case s.target != "":
			l.add("\t" + l.jump(i))
		case s.label == "":
			l.add("\t" + s.text)
		case l.needsBlock(s.label):
			l.add("\tEnd // " + s.label)
		}
		if label := l.code[i].label; l.isLoop(label) {
			l.add(label + "_again: Loop")
			l.region(i+1, l.last(label)+1, nil)
			l.add("\tEnd")
			i = l.last(label)
		}
	}
}

func (l *layout) jump(i int) string {
	s, op := l.code[i], "Br "
	if s.text != "" {
		op = s.text + "; BrIf "
	}
	switch {
	case l.at[s.target] > i:
		return op + s.target
	case l.isLoop(s.target):
		return op + s.target + "_again"
	}
	return fmt.Sprintf("MOVD $%d, %s; %s%s // %s", slices.Index(l.dispatched, s.target)+1, destination, op, dispatcher, s.target)
}
