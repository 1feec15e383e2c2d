package neon

import (
	"fmt"
	"slices"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The general registers. R18, R27, R28 and R29 belong to the system and to Go.
var (
	records = map[vector.Record]string{vector.Constants: "R0", vector.Voice: "R1"}
	streams = []string{"R2", "R3", "R4"}
)

const (
	left    = "R5" // elements not yet done
	counter = "R7"
	scratch = "R9"
	frame   = "R10" // the addends in a kernel's frame

	// narrowed is the vector register through which a mask reaches scratch.
	narrowed = 31
	// frameStart is the first aligned place in a frame.
	frameStart = 16
)

const registerLegend = `// R0 constants, R1 voice; R2, R3 and R4 the buffers, in order; R5 elements left;
// R7 single vectors to go; R10 addends; R9 and R11 to R13 scratch.
`

func (m *machine) position(s vector.Stream) string { return streams[slices.Index(m.fn.Streams, s)] }

type parameter struct{ name, register string }

func (m *machine) parameters() []parameter {
	var all []parameter
	for _, r := range m.fn.Records {
		all = append(all, parameter{string(r), records[r]})
	}
	for _, s := range m.fn.Streams {
		all = append(all, parameter{s.Name, m.position(s)})
	}
	return append(all, parameter{"n", left})
}

// frameBytes leaves room to align the vectors.
func frameBytes(vectors int) int {
	if vectors == 0 {
		return 0
	}
	return frameStart + vectorBytes*vectors
}

func (m *machine) enter() {
	if m.fn.Routine != nil {
		m.heading(fmt.Sprintf("TEXT %s<>(SB), NOSPLIT, $%d", m.fn.Name, frameBytes(len(m.saved))))
		for i, n := range m.saved {
			m.line("FMOVQ F%d, %d(RSP)", n, frameStart+vectorBytes*i)
		}
		return
	}
	words := len(m.parameters())
	if m.fn.Stops {
		words++
	}
	fmt.Fprintf(&m.text, "\n// func %s%s\nTEXT ·%[1]s(SB), NOSPLIT, $%[3]d-%d\n", m.fn.Name, m.fn.Signature, frameBytes(len(m.stacked)), wordBytes*words)
	m.line("NO_LOCAL_POINTERS")
	for i, p := range m.parameters() {
		m.line("MOVD %s+%d(FP), %s", p.name, wordBytes*i, p.register)
	}
	if len(m.stacked) > 0 {
		m.line("ADD $%d, RSP, %s", frameStart, frame)
	}
	for i, s := range m.stacked {
		m.splatInto(0, s)
		m.line("FMOVQ F0, %d(%s)", vectorBytes*i, frame)
	}
}

func (m *machine) scalar(emit func()) { m.p.Effect(func([]int) { emit() }) }

func (m *machine) Label(name string)     { m.p.Label(name, func() { m.heading(name + ":") }) }
func (m *machine) LoopLabel(name string) { m.Label(name) }
func (m *machine) Jump(label string)     { m.p.Jump(label, func() { m.line("B %s", label) }) }

// branch writes test, and then jump with the label as its last operand.
func (m *machine) branch(test, jump, label string) {
	m.p.Branch(label, func([]int) {
		m.line("%s", test)
		m.line("%s %s", jump, label)
	})
}

func (m *machine) JumpIfFewer(elements int, label string) {
	m.branch(fmt.Sprintf("CMP $%d, %s", elements, left), "BLT", label)
}

func (m *machine) JumpIfAtLeast(elements int, label string) {
	m.branch(fmt.Sprintf("CMP $%d, %s", elements, left), "BGE", label)
}

func (m *machine) JumpIfTrue(s vector.Scalar, label string) {
	m.branch(fmt.Sprintf("MOVBU %s(%s), %s", offset(s), records[s.Record], scratch), "CBNZ "+scratch+",", label)
}

func (m *machine) CountDown(label string) { m.branch("SUBS $1, "+counter, "BNE", label) }

func (m *machine) branchOnLanes(l vector.Lane, mask value, branch, label string) {
	narrow := xtn32
	if l == 64 {
		narrow = xtn64
	}
	m.p.Branch(label, func(in []int) {
		m.resizeWord(narrow, narrowed, in)
		m.line("FMOVD F%d, %s", narrowed, scratch)
		m.line("%s %s, %s", branch, scratch, label)
	}, mask)
}

func (m *machine) JumpIfAny(l vector.Lane, mask value, label string) {
	m.branchOnLanes(l, mask, "CBNZ", label)
}

func (m *machine) JumpIfNone(l vector.Lane, mask value, label string) {
	m.branchOnLanes(l, mask, "CBZ", label)
}

func (m *machine) JumpIfSharesBits(l vector.Lane, a, b value, label string) {
	m.JumpIfAny(l, m.native("VCMTST", arrangement(l), a, b), label)
}

func (m *machine) SetCounter(n int) { m.scalar(func() { m.line("MOVD $%d, %s", n, counter) }) }

func (m *machine) Advance(elements int) {
	m.scalar(func() {
		for _, s := range m.fn.Streams {
			m.line("ADD $%d, %s", elements*s.Parts()*m.fn.Lane.Bytes(), m.position(s))
		}
		m.line("SUB $%d, %s", elements, left)
	})
}

func (m *machine) Call(r vector.Routine, arguments ...value) []value {
	return m.p.Call(r, func() { m.line("CALL %s<>(SB)", r.Name) }, arguments...)
}

func (m *machine) Return() { m.leave("ZR") }
func (m *machine) Stop()   { m.leave(left) }

func (m *machine) leave(result string) {
	m.p.Exit(func() {
		for i, n := range m.saved {
			m.line("FMOVQ %d(RSP), F%d", frameStart+vectorBytes*i, n)
		}
		if m.fn.Stops {
			m.line("MOVD %s, left+%d(FP)", result, wordBytes*len(m.parameters()))
		}
		m.line("RET")
	})
}
