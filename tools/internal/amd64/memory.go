package amd64

import (
	"fmt"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func (m *common) slot(s vector.Stream, at vector.Slot) operand.Mem {
	return operand.Mem{Base: streams[s], Disp: at.Index * m.Bytes()}
}

func (m *common) Load(s vector.Stream, at vector.Slot) value {
	if at.Partial {
		return m.p.Op(func(out int, _ []int) { m.loadInPieces(s, out) })
	}
	return m.p.Op(func(out int, _ []int) { m.VMOVUPS(m.slot(s, at), m.vec(out)) })
}

func (m *common) LoadTimes(s vector.Stream, at vector.Slot, factor value) value {
	mul := byLane(m.fn.Lane, m.VMULPS, m.VMULPD)
	return m.p.Op(func(out int, in []int) { mul(m.slot(s, at), m.vec(in[0]), m.vec(out)) }, factor)
}

func (m *common) Store(s vector.Stream, at vector.Slot, a value) {
	if at.Partial {
		m.p.Overwrite(1, func(out int, _ []int) { m.storeInPieces(s, out) }, a)
		return
	}
	m.p.Effect(func(in []int) { m.VMOVUPS(m.vec(in[0]), m.slot(s, at)) }, a)
}

func address(f vector.Field) operand.Mem {
	return operand.Mem{Symbol: operand.Symbol{Name: f.Symbol}, Disp: f.Offset, Base: records[f.Record]}
}

func (m *common) broadcast(l vector.Lane, from operand.Mem) value {
	return m.p.Constant(from.Asm(), func() value {
		return m.p.Op(func(out int, _ []int) { byLane(l, m.VBROADCASTSS, m.VBROADCASTSD)(from, m.vec(out)) })
	})
}

func (m *common) Splat(l vector.Lane, f vector.Field) value { return m.broadcast(l, address(f)) }

func (m *common) Addend(f vector.Field) value { return m.Splat(32, f) }

func (m *common) Literal(l vector.Lane, name string, bits uint64) value {
	var datum operand.Constant = operand.U64(bits)
	if l == 32 {
		datum = operand.U32(bits)
	}
	return m.broadcast(l, m.file.readOnly(fmt.Sprint(name, l), datum))
}

func (m *common) magnitudeBits(l vector.Lane) value { return m.Literal(l, "magnitude", 1<<(l-1)-1) }

func (m *common) StoreFirst(f vector.Field, a value) {
	m.p.Effect(func(in []int) { m.VMOVQ(sized(in[0], reg.S128), address(f)) }, a)
}
