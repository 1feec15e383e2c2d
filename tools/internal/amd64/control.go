package amd64

import (
	"slices"

	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The general registers. R14 and R15 belong to the runtime and the linker.
var (
	records = map[vector.Record]reg.GPPhysical{vector.Constants: reg.RBX, vector.Voice: reg.R13}
	streams = []reg.GPPhysical{reg.RDI, reg.RSI, reg.R8}

	left    = reg.RCX // elements not yet done
	counter = reg.R9
	ahead   = reg.R12
	scratch = reg.RAX
)

const registerLegend = `// BX constants, R13 voice; DI, SI and R8 the buffers, in order; CX elements left;
// R9 single vectors to go; R12 how far to prefetch; AX, DX, R10 and R11 scratch.
`

func (m *common) position(s vector.Stream) reg.GPPhysical {
	return streams[slices.Index(m.fn.Streams, s)]
}

func (m *common) enter() {
	if m.fn.Routine != nil {
		m.ctx.AllocLocal(stagingBytes + len(m.saved)*m.bytes())
		for i, n := range m.saved {
			m.ctx.VMOVUPS(m.vec(n), m.saveArea(i))
		}
		return
	}
	for _, r := range m.fn.Records {
		m.ctx.Load(m.ctx.Param(string(r)), records[r])
	}
	for _, s := range m.fn.Streams {
		m.ctx.Load(m.ctx.Param(s.Name), m.position(s))
	}
	m.ctx.Load(m.ctx.Param("n"), left)
}

func (m *common) saveArea(i int) operand.Mem { return operand.NewStackAddr(stagingBytes + i*m.bytes()) }

func (m *common) scalar(emit func()) { m.p.Effect(func([]int) { emit() }) }

func (m *common) Label(name string) { m.p.Label(name, func() { m.ctx.Label(name) }) }

func (m *common) LoopLabel(name string) {
	m.scalar(func() { m.ctx.Instruction(alignment()) })
	m.Label(name)
}

func (m *common) Jump(label string) { m.p.Jump(label, func() { m.ctx.JMP(operand.LabelRef(label)) }) }

func (m *common) branch(test func(), jump func(operand.Op), label string) {
	m.p.Branch(label, func([]int) {
		test()
		jump(operand.LabelRef(label))
	})
}

func (m *common) JumpIfFewer(elements int, label string) {
	m.branch(func() { m.ctx.CMPQ(left, operand.I32(elements)) }, m.ctx.JLT, label)
}

func (m *common) JumpIfAtLeast(elements int, label string) {
	m.branch(func() { m.ctx.CMPQ(left, operand.I32(elements)) }, m.ctx.JGE, label)
}

func (m *common) JumpIfTrue(s vector.Scalar, label string) {
	m.branch(func() { m.ctx.CMPB(field(s), operand.U8(0)) }, m.ctx.JNE, label)
}

func (m *common) SetCounter(n int) { m.scalar(func() { m.ctx.MOVL(operand.I32(n), counter.As32()) }) }

func (m *common) CountDown(label string) {
	m.branch(func() { m.ctx.DECL(counter.As32()) }, m.ctx.JNZ, label)
}

func (m *common) Advance(elements int) {
	m.scalar(func() {
		for _, s := range m.fn.Streams {
			m.ctx.ADDQ(operand.I32(elements*s.Parts()*m.fn.Lane.Bytes()), m.position(s))
		}
		m.ctx.SUBQ(operand.I32(elements), left)
	})
}

func (m *common) Call(r vector.Routine, arguments ...value) []value {
	return m.p.Call(r, func() { m.ctx.Instruction(&ir.Instruction{Opcode: "CALL " + r.Name + "<>(SB)"}) }, arguments...)
}

func (m *common) Return() {
	if m.fn.Stops {
		m.scalar(func() { m.ctx.XORL(left.As32(), left.As32()) })
	}
	m.Stop()
}

func (m *common) Stop() {
	m.p.Exit(func() {
		for i, n := range m.saved {
			m.ctx.VMOVUPS(m.saveArea(i), m.vec(n))
		}
		if m.fn.Routine == nil {
			m.ctx.VZEROUPPER()
		}
		if m.fn.Stops {
			m.ctx.Store(left, m.ctx.Return("left"))
		}
		m.ctx.RET()
	})
}
