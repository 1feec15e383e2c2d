package amd64

import (
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The general registers. R14 and R15 belong to the runtime and the linker.
var (
	records = map[vector.Record]reg.GPPhysical{vector.Constants: reg.RAX, vector.Voice: reg.RBX}
	streams = map[vector.Stream]reg.GPPhysical{vector.Src: reg.RSI, vector.Dst: reg.RDI, vector.Cos: reg.R8}

	left     = reg.RCX // elements not yet done
	finished = reg.RDX // the result
	counter  = reg.R9
	laneBits = reg.R10 // the mask of the last branch
	scratch  = reg.R11
)

const registerLegend = `// AX constants, BX voice; SI src, DI dst, R8 cos; CX elements left, DX elements
// to report as done; R9 single vectors to go; R10 lane mask; R11 scratch.
`

func (m *common) loadParameters() {
	for _, r := range m.fn.Records {
		m.Context.Load(m.Param(string(r)), records[r])
	}
	for _, s := range m.fn.Streams {
		m.Context.Load(m.Param(string(s)), streams[s])
	}
	m.Context.Load(m.Param("n"), left)
}

func (m *common) scalar(emit func()) { m.p.Effect(func([]int) { emit() }) }

func (m *common) Label(name string) {
	m.scalar(func() {
		if name == vector.InnerLoop {
			m.Instruction(&ir.Instruction{Opcode: "PCALIGN", Operands: []operand.Op{operand.U8(32)}})
		}
		m.Context.Label(name)
	})
}

func (m *common) Jump(label string) { m.scalar(func() { m.JMP(operand.LabelRef(label)) }) }

func (m *common) branchOnLeft(elements int, jump func(operand.Op), label string) {
	m.scalar(func() {
		m.CMPQ(left, operand.U32(elements))
		jump(operand.LabelRef(label))
	})
}

func (m *common) JumpIfFewer(elements int, label string)   { m.branchOnLeft(elements, m.JB, label) }
func (m *common) JumpIfAtLeast(elements int, label string) { m.branchOnLeft(elements, m.JAE, label) }

// branchOnLanes copies a mask to laneBits with move, tests it, and jumps.
func (m *common) branchOnLanes(mask *vector.Reg, move func(mask int), jump func(operand.Op), label string) {
	m.p.Effect(func(in []int) {
		move(in[0])
		m.TESTL(laneBits.As32(), laneBits.As32())
		jump(operand.LabelRef(label))
	}, mask)
}

func (m *common) SetCounter(n int) { m.scalar(func() { m.MOVL(operand.U32(n), counter.As32()) }) }

func (m *common) CountDown(label string) {
	m.scalar(func() {
		m.DECL(counter.As32())
		m.JNZ(operand.LabelRef(label))
	})
}

// chunkLen is the library's constant, as go_asm.h names it.
type chunkLen struct{ operand.U32 }

func (chunkLen) Asm() string { return "$const_chunkLen" }

func (m *common) Cap() {
	m.scalar(func() {
		m.Instruction(&ir.Instruction{Opcode: "MOVQ", Operands: []operand.Op{chunkLen{}, finished}})
		m.CMPQ(left, finished)
		m.CMOVQCS(left, finished)
		m.MOVQ(finished, left)
	})
}

func (m *common) Advance(elements int) {
	m.scalar(func() {
		for _, s := range m.fn.Streams {
			m.ADDQ(operand.U32(elements*m.fn.Lane.Bytes()), streams[s])
		}
		m.SUBQ(operand.U32(elements), left)
	})
}

func (m *common) Truncate() {
	m.scalar(func() {
		m.SUBQ(left, finished)
		m.BSFL(laneBits.As32(), left.As32())
		m.ADDQ(left, finished)
	})
}

func (m *common) Return() {
	m.scalar(func() {
		m.VZEROUPPER()
		m.Context.Store(finished, m.Context.Return("done"))
		m.RET()
	})
}
