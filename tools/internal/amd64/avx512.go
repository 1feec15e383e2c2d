package amd64

import (
	"math"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// avx512 uses AVX512F and AVX512VL.
type avx512 struct{ common }

func newAVX512(base common) (vector.Machine, vector.Target) {
	base.size = reg.S512
	m := &avx512{base}
	return m, m.target(vector.Numbers(0, 31), vector.Numbers(1, 7))
}

func unrollAVX512(k kernels.Kernel) kernels.Unroll {
	u := kernels.Unroll{Vectors: 4, Interleave: 4}
	switch k.Name {
	case "Sin", "Cos":
		u.StreamFrom = 1 << 20
		if k.Lane == 64 {
			u.Vectors = 16
		}
	case "SinCos":
		if k.Lane == 64 {
			u.Vectors, u.Interleave = 8, 2
		}
	case "FillFM":
		u.Vectors, u.Interleave = 2, 2
	}
	return u
}

func maskRegister(n int) reg.Physical { return reg.Opmask.Lookup(reg.Index(n), reg.S64) }

// Square keeps a float32 result from being subnormal, which would slow the
// multiply-adds after it fourfold. The addend is negative so that ties round as
// they would without it: an odd square is 1 modulo 8, so to even is always down.
func (m *avx512) Square(l vector.Lane, a value) value {
	if l == 64 {
		return m.Mul(64, a, a)
	}
	return m.MulAdd(a, a, m.Literal(32, "minusTiny", uint64(math.Float32bits(-0x1p-100))))
}

func (m *avx512) Abs(l vector.Lane, a value) value { return m.binary(m.VPANDD, a, m.magnitudeBits(l)) }

func (m *avx512) Distance(l vector.Lane, a, b value) value { return m.Abs(l, m.Sub(l, a, b)) }

func (m *avx512) Widen(a value) (lower, upper value) { return m.widen(m.VEXTRACTF64X4, reg.S256, a) }

func (m *avx512) compare(op opcode, a, b value) value {
	return m.p.MaskOp(func(out int, in []int) { op(m.vec(in[1]), m.vec(in[0]), maskRegister(out)) }, a, b)
}

func (m *avx512) Above(l vector.Lane, a, limit value) value {
	return m.compare(withImmediate(byLane(l, m.VCMPPS, m.VCMPPD), greater), a, limit)
}

func (m *avx512) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.compare(withImmediate(byLane(l, m.VCMPPS, m.VCMPPD), notLessOrEqual), a, limit)
}

func (m *avx512) SharesBits(l vector.Lane, a, b value) value {
	return m.compare(byLane(l, m.VPTESTMD, m.VPTESTMQ), a, b)
}

func (m *avx512) Either(a, b value) value {
	return m.p.MaskOp(func(out int, in []int) {
		m.KORW(maskRegister(in[1]), maskRegister(in[0]), maskRegister(out))
	}, a, b)
}

func (m *avx512) AddWhere(mask, a, b, otherwise value) value {
	return m.p.Overwrite(1, func(out int, in []int) {
		m.VADDPS(m.vec(in[2]), m.vec(in[1]), maskRegister(in[3]), m.vec(out))
	}, otherwise, a, b, mask)
}

func (m *avx512) Xor(a, b value) value { return m.binary(m.VPXORD, a, b) }

func (m *avx512) Or(all ...value) value {
	const anyOfThree = 0xfe
	union, rest := all[0], all[1:]
	for ; len(rest) >= 2; rest = rest[2:] {
		union = m.p.Overwrite(1, func(out int, in []int) {
			m.VPTERNLOGD(operand.U8(anyOfThree), m.vec(in[2]), m.vec(in[1]), m.vec(out))
		}, union, rest[0], rest[1])
	}
	if len(rest) == 1 {
		union = m.binary(m.VPORD, union, rest[0])
	}
	return union
}

func (m *avx512) HighHalves(lower, upper value) value {
	var odd []operand.Constant
	for i := range 16 {
		odd = append(odd, operand.U32(2*i+1))
	}
	table := m.file.readOnly("oddLanes", odd...)
	indexes := m.p.Constant(table.Asm(), func() value {
		return m.p.Op(func(out int, _ []int) { m.VMOVUPS(table, m.vec(out)) })
	})
	return m.p.Overwrite(1, func(out int, in []int) {
		m.VPERMT2D(m.vec(in[2]), m.vec(in[1]), m.vec(out))
	}, lower, indexes, upper)
}

func (m *avx512) SlideUp(a value, lanes int) value {
	return m.binary(withImmediate(m.VALIGNQ, 8-lanes), a, m.Literal(64, "zero", 0))
}

func (m *avx512) SplatLast(a value) value {
	return m.binary(m.VPERMQ, m.Literal(64, "lastLane", 7), a)
}

func (m *avx512) moveMask(mask int) { m.KMOVW(maskRegister(mask), laneBits.As32()) }

func (m *avx512) JumpIfAny(_ vector.Lane, mask value, label string) {
	m.branchOnLanes(mask, m.moveMask, m.JNZ, label)
}

func (m *avx512) JumpIfNone(_ vector.Lane, mask value, label string) {
	m.branchOnLanes(mask, m.moveMask, m.JZ, label)
}
