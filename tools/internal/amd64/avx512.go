package amd64

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// avx512 uses AVX512F and AVX512VL.
type avx512 struct{ *common }

func newAVX512(base *common) (vector.Machine, vector.Target) {
	base.size = reg.S512
	return avx512{base}, base.target(vector.Numbers(0, 31), vector.Numbers(1, 7))
}

func (m avx512) Traits() vector.Traits {
	return vector.Traits{Bytes: m.bytes(), OrInputs: 3, FoldsConstants: true, SlowSubnormals: true, QuickDigits: 31}
}

func maskRegister(n int) reg.Physical { return reg.Opmask.Lookup(reg.Index(n), reg.S64) }

func (m avx512) Widen(a value) (even, odd value) {
	sorted := m.binary(32, x86.VPERMPS, m.table(32, "evenThenOdd", func(i int) uint64 { return uint64(i%8*2 + i/8) }), a)
	convert := func(a value) value {
		return m.p.Op(func(out int, in []int) { m.ctx.VCVTPS2PD(sized(in[0], reg.S256), m.vec(out)) }, a)
	}
	top := m.p.Op(func(out int, in []int) { m.ctx.VEXTRACTF64X4(operand.U8(1), m.vec(in[0]), sized(out, reg.S256)) }, sorted)
	return convert(sorted), convert(top)
}

func (m avx512) Round(a value) value {
	return m.unary(withImmediate(x86.VRNDSCALEPS, toNearestQuietly), a)
}

func (m avx512) compare(l vector.Lane, op opcode, a, b value) value {
	if s, ok := m.source(l, b); ok {
		return m.p.MaskOp(func(out int, in []int) { m.emit(s.into(op), m.vec(in[0]), maskRegister(out)) }, a)
	}
	return m.p.MaskOp(func(out int, in []int) { m.emit(op, m.vec(in[1]), m.vec(in[0]), maskRegister(out)) }, a, b)
}

func (m avx512) Above(l vector.Lane, a, limit value) value {
	return m.compare(l, comparison(l, greater), a, limit)
}

func (m avx512) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.compare(l, comparison(l, notLessOrEqual), a, limit)
}

func (m avx512) Select(l vector.Lane, mask, a, otherwise value) value {
	return m.p.Op(func(out int, in []int) {
		m.emit(byLane(l, x86.VBLENDMPS, x86.VBLENDMPD), m.vec(in[1]), m.vec(in[2]), maskRegister(in[0]), m.vec(out))
	}, mask, a, otherwise)
}

func (m avx512) AddWhere(mask, a, b, otherwise value) value {
	return m.p.Overwrite(1, func(out int, in []int) {
		m.ctx.VADDPS(m.vec(in[2]), m.vec(in[1]), maskRegister(in[3]), m.vec(out))
	}, otherwise, a, b, mask)
}

func (m avx512) Or(l vector.Lane, all ...value) value {
	const anyOfThree = 0xfe
	if len(all) != 3 {
		return m.common.Or(l, all...)
	}
	return m.p.Overwrite(1, func(out int, in []int) {
		m.ctx.VPTERNLOGD(operand.U8(anyOfThree), m.vec(in[2]), m.vec(in[1]), m.vec(out))
	}, all...)
}

// pick takes lanes from the pair of low and high.
func (m avx512) pick(l vector.Lane, indexes, low, high value) value {
	if s, ok := m.source(l, high); ok {
		return m.p.Overwrite(1, func(out int, in []int) {
			m.emit(s.into(byLane(l, x86.VPERMT2D, x86.VPERMT2Q)), m.vec(in[1]), m.vec(out))
		}, low, indexes)
	}
	return m.p.Overwrite(1, func(out int, in []int) {
		m.emit(byLane(l, x86.VPERMT2D, x86.VPERMT2Q), m.vec(in[2]), m.vec(in[1]), m.vec(out))
	}, low, indexes, high)
}

func (m avx512) WeaveTops(even, odd value) value {
	return m.pick(32, m.table(32, "wovenTops", func(i int) uint64 { return uint64(i | 1 + i%2*16) }), even, odd)
}

func (m avx512) ToZipOrder(a value) value {
	return m.binary(64, x86.VPERMQ, m.table(64, "zipOrder", func(i int) uint64 { return uint64(i/2 + i%2*4) }), a)
}

func (m avx512) SlideUp(a, below value, lanes int) value {
	return m.binary(64, withImmediate(x86.VALIGNQ, 8-lanes), a, below)
}

func (m avx512) SplatLast(a value) value {
	return m.binary(64, x86.VPERMQ, m.integer(64, "lastLane", 7), a)
}

func (m avx512) branchOnMask(mask value, jump func(operand.Op), label string) {
	m.p.Branch(label, func(in []int) {
		m.ctx.KORTESTW(maskRegister(in[0]), maskRegister(in[0]))
		jump(operand.LabelRef(label))
	}, mask)
}

func (m avx512) JumpIfAny(_ vector.Lane, mask value, label string) {
	m.branchOnMask(mask, m.ctx.JNZ, label)
}

func (m avx512) JumpIfAboveUnsigned(a, limit value, label string) {
	const above = 6
	m.JumpIfAny(32, m.compare(32, withImmediate(x86.VPCMPUD, above), a, limit), label)
}

func (m avx512) JumpIfNone(_ vector.Lane, mask value, label string) {
	m.branchOnMask(mask, m.ctx.JZ, label)
}

func (m avx512) JumpIfSharesBits(l vector.Lane, a, b value, label string) {
	m.JumpIfAny(l, m.compare(l, byLane(l, x86.VPTESTMD, x86.VPTESTMQ), a, b), label)
}
