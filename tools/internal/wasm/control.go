package wasm

import (
	"fmt"
	"slices"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The integer locals.
var (
	records = map[vector.Record]string{vector.Constants: "R0", vector.Voice: "R1"}
	streams = []string{"R2", "R3", "R4"}
)

const (
	left        = "R5" // elements not yet done
	counter     = "R6"
	destination = "R7" // of a jump through the dispatcher
)

const legend = `// R0 constants, R1 voice; R2, R3 and R4 the buffers, in order; R5 elements left;
// R6 single vectors to go; R7 where the dispatcher leads; R8 to R12 scratch.
//
// A branch to a Block goes to its End, and one to a Loop to its start. A routine's
// vectors, and then R0, are passed in the caller's frame.
`

func (m *machine) position(s vector.Stream) string { return streams[slices.Index(m.fn.Streams, s)] }

// parameters returns a move for each, from its place in the frame.
func (m *machine) parameters() (moves []string) {
	add := func(name, register string) {
		moves = append(moves, fmt.Sprintf("MOVD %s+%d(FP), %s", name, wordBytes*len(moves), register))
	}
	for _, r := range m.fn.Records {
		add(string(r), records[r])
	}
	for _, s := range m.fn.Streams {
		add(s.Name, m.position(s))
	}
	add("n", left)
	return moves
}

func (m *machine) header() string {
	if m.fn.Routine != nil {
		return fmt.Sprintf("TEXT %s<>(SB), NOSPLIT, $0", m.fn.Name)
	}
	words := len(m.parameters())
	if m.fn.Stops {
		words++
	}
	return fmt.Sprintf("// func %s%s\nTEXT ·%[1]s(SB), NOSPLIT, $%[3]d-%d", m.fn.Name, m.fn.Signature, m.frameBytes, wordBytes*words)
}

func (m *machine) enter() {
	if r := m.fn.Routine; r != nil {
		// The return address lies below the caller's frame.
		m.loadVectors(r.Arguments, wordBytes)
		m.line(fmt.Sprintf("Get SP; I64Load $%d; Set R0", wordBytes+vectorBytes*r.Arguments))
		return
	}
	m.line("NO_LOCAL_POINTERS")
	for _, move := range m.parameters() {
		m.line(move)
	}
}

// loadVectors and storeVectors move the lowest n registers, from that byte of the frame on.
func (m *machine) loadVectors(n, at int) {
	for i := range n {
		m.line(fmt.Sprintf("Get SP; V128Load $%d; Set V%d", at+vectorBytes*i, i))
	}
}

func (m *machine) storeVectors(n, at int) {
	for i := range n {
		m.line(fmt.Sprintf("Get SP; Get V%d; V128Store $0, $%d", i, at+vectorBytes*i))
	}
}

// Call needs to save nothing, since each function has locals of its own.
func (m *machine) Call(r vector.Routine, arguments ...value) []value {
	m.frameBytes = max(m.frameBytes, vectorBytes*r.Arguments+wordBytes)
	return m.p.Call(r, func() {
		m.storeVectors(r.Arguments, 0)
		m.line(fmt.Sprintf("Get SP; Get R0; I64Store $%d", vectorBytes*r.Arguments))
		m.line("CALLNORESUME " + r.Name + "<>(SB)")
		m.loadVectors(r.Results, 0)
	}, arguments...)
}

func (m *machine) Return() { m.leave("$0") }
func (m *machine) Stop()   { m.leave(left) }

func (m *machine) leave(result string) {
	m.p.Exit(func() {
		if r := m.fn.Routine; r != nil {
			m.storeVectors(r.Results, wordBytes)
		}
		if m.fn.Stops {
			m.line(fmt.Sprintf("MOVD %s, left+%d(FP)", result, wordBytes*len(m.parameters())))
		}
		m.line("RET")
	})
}

func (m *machine) effect(text string, in ...value) {
	m.p.Effect(func(in []int) { m.line(fetch(text, in)) }, in...)
}

func (m *machine) Label(name string) {
	clear(m.halves)
	m.p.Label(name, func() { m.code = append(m.code, statement{label: name}) })
}

func (m *machine) LoopLabel(name string) { m.Label(name) }

func (m *machine) Jump(label string) {
	m.p.Jump(label, func() { m.code = append(m.code, statement{target: label}) })
}

func (m *machine) branch(condition, label string, in ...value) {
	m.p.Branch(label, func(in []int) { m.code = append(m.code, statement{text: fetch(condition, in), target: label}) }, in...)
}

func (m *machine) JumpIfFewer(elements int, label string) {
	m.branch(fmt.Sprintf("Get %s; I64Const $%d; I64LtS", left, elements), label)
}

func (m *machine) JumpIfAtLeast(elements int, label string) {
	m.branch(fmt.Sprintf("Get %s; I64Const $%d; I64GeS", left, elements), label)
}

func (m *machine) JumpIfTrue(s vector.Scalar, label string) { m.branch("I32Load8U "+field(s), label) }

func (m *machine) JumpIfAny(_ vector.Lane, mask value, label string) {
	m.branch("@0; V128AnyTrue", label, mask)
}

func (m *machine) JumpIfNone(_ vector.Lane, mask value, label string) {
	m.branch("@0; V128AnyTrue; I32Eqz", label, mask)
}

func (m *machine) JumpIfSharesBits(_ vector.Lane, a, b value, label string) {
	m.branch("@0; @1; V128And; V128AnyTrue", label, a, b)
}

func (m *machine) SetCounter(n int) { m.effect(fmt.Sprintf("MOVD $%d, %s", n, counter)) }

func (m *machine) CountDown(label string) {
	m.branch(fmt.Sprintf("Get %s; I64Const $1; I64Sub; Tee %[1]s; I32WrapI64", counter), label)
}

func (m *machine) Advance(elements int) {
	var sums []string
	add := func(register string, n int) {
		sums = append(sums, fmt.Sprintf("Get %s; I64Const $%d; I64Add; Set %[1]s", register, n))
	}
	for _, s := range m.fn.Streams {
		add(m.position(s), elements*s.Parts()*m.fn.Lane.Bytes())
	}
	add(left, -elements)
	m.effect(strings.Join(sums, "; "))
}
