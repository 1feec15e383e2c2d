package amd64

import (
	"fmt"
	"slices"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func (m *common) slot(s vector.Stream, at vector.Slot) operand.Mem {
	if at.Access == vector.FromEnd {
		return m.fromEnd(s, at.Index*m.bytes())
	}
	return operand.Mem{Base: m.position(s), Disp: at.Index * m.bytes()}
}

func (m *common) fromEnd(s vector.Stream, bytes int) operand.Mem {
	return operand.Mem{Base: m.position(s), Index: left, Scale: uint8(m.fn.Lane.Bytes()), Disp: bytes}
}

func (m *common) Load(s vector.Stream, at vector.Slot) value {
	return m.p.Op(func(out int, _ []int) {
		switch at.Access {
		case vector.Partial:
			m.movePartial(true, s, at, out)
		case vector.BothEnds:
			m.ctx.VMOVUPS(m.slot(s, at), sized(out, reg.S128))
			m.ctx.VINSERTF128(operand.U8(1), m.fromEnd(s, -16), m.vec(out), m.vec(out))
		default:
			m.ctx.VMOVUPS(m.slot(s, at), m.vec(out))
		}
	})
}

func (m *common) LoadOnce(s vector.Stream, at vector.Slot) value {
	a := m.Load(s, at)
	if at.Access == vector.Whole || at.Access == vector.FromEnd {
		m.inMemory[a] = source{Mem: m.slot(s, at)}
	}
	return a
}

func (m *common) Store(s vector.Stream, at vector.Slot, a value) {
	switch at.Access {
	case vector.Partial:
		m.p.Consume(func(n int) { m.movePartial(false, s, at, n) }, a)
	case vector.BothEnds:
		m.p.Effect(func(in []int) {
			m.ctx.VMOVUPS(sized(in[0], reg.S128), m.slot(s, at))
			m.ctx.VEXTRACTF128(operand.U8(1), m.vec(in[0]), m.fromEnd(s, -16))
		}, a)
	default:
		m.p.Effect(func(in []int) { m.ctx.VMOVUPS(m.vec(in[0]), m.slot(s, at)) }, a)
	}
}

func field(s vector.Scalar) operand.Mem {
	return operand.Mem{Symbol: operand.Symbol{Name: s.Name}, Disp: s.Offset, Base: records[s.Record]}
}

func (m *common) constant(load opcode, from source, folds bool) value {
	a := m.p.Constant(fmt.Sprint(from.Asm(), from.broadcast), folds, func() value {
		return m.p.Op(func(out int, _ []int) { m.emit(load, from.Mem, m.vec(out)) })
	})
	if folds && !a.Hoisted() {
		m.inMemory[a] = from
	}
	return a
}

func (m *common) Splat(s vector.Scalar) value {
	from := source{broadcast: s.Lane}
	switch {
	case s.Record != "":
		from.Mem = field(s)
	case m.isAVX512():
		from.Mem = m.file.readOnly(fmt.Sprint(s.Name, s.Lane), s.Lane, []uint64{s.Bits})
	default:
		// AVX2 can only take a whole vector from memory.
		return m.Table(vector.Table{Lane: s.Lane, Name: s.Name, Lanes: slices.Repeat([]uint64{s.Bits}, m.bytes()/s.Lane.Bytes())})
	}
	return m.constant(byLane(s.Lane, x86.VBROADCASTSS, x86.VBROADCASTSD), from, m.isAVX512())
}

func (m *common) Addend(s vector.Scalar) value { return m.Splat(s) }

func (m *common) Table(t vector.Table) value {
	name := fmt.Sprint(t.Name, t.Lane, "x", len(t.Lanes))
	return m.constant(x86.VMOVUPS, source{Mem: m.file.readOnly(name, t.Lane, t.Lanes)}, true)
}

func (m *common) integer(l vector.Lane, name string, bits uint64) value {
	return m.Splat(vector.Scalar{Lane: l, Name: name, Bits: bits})
}

func (m *common) StoreFirst(s vector.Scalar, a value) {
	m.p.Effect(func(in []int) { m.ctx.VMOVQ(sized(in[0], reg.S128), field(s)) }, a)
}
