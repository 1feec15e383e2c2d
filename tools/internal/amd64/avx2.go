package amd64

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/kernels"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// avx2 uses AVX, AVX2 and FMA. Its masks are vectors.
type avx2 struct{ common }

func newAVX2(base common) (vector.Machine, vector.Target) {
	base.size = reg.S256
	m := &avx2{base}
	return m, m.target(vector.Numbers(0, 15), nil)
}

func unrollAVX2(k kernels.Kernel) kernels.Unroll {
	switch k.Name {
	case "Sin", "Cos":
		return kernels.Unroll{Vectors: 6, Interleave: 2}
	case "SinCos":
		return kernels.Unroll{Vectors: 3, Interleave: 1}
	case "FillFM":
		return kernels.Unroll{Vectors: 1, Interleave: 1}
	default:
		return kernels.Unroll{Vectors: 2, Interleave: 2}
	}
}

func (m *avx2) Square(l vector.Lane, a value) value { return m.Mul(l, a, a) }

func (m *avx2) Abs(l vector.Lane, a value) value { return m.binary(m.VANDPS, a, m.magnitudeBits(l)) }

func (m *avx2) Distance(l vector.Lane, a, b value) value { return m.Abs(l, m.Sub(l, a, b)) }

func (m *avx2) Widen(a value) (lower, upper value) {
	return m.widen(fixed3(m.VEXTRACTF128), reg.S128, a)
}

func (m *avx2) Above(l vector.Lane, a, limit value) value {
	return m.binary(withImmediate(byLane(l, m.VCMPPS, m.VCMPPD), greater), a, limit)
}

func (m *avx2) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.binary(withImmediate(byLane(l, m.VCMPPS, m.VCMPPD), notLessOrEqual), a, limit)
}

// SharesBits compares as signed integers, so b must lack the sign bit.
func (m *avx2) SharesBits(l vector.Lane, a, b value) value {
	shared := m.binary(m.VANDPS, a, b)
	zero := m.p.Op(func(out int, _ []int) { m.VXORPS(m.vec(out), m.vec(out), m.vec(out)) })
	return m.binary(byLane(l, m.VPCMPGTD, m.VPCMPGTQ), shared, zero)
}

func (m *avx2) Either(a, b value) value { return m.Or(a, b) }

func (m *avx2) AddWhere(mask, a, b, otherwise value) value {
	return m.p.Op(func(out int, in []int) {
		m.VBLENDVPS(m.vec(in[0]), m.vec(in[1]), m.vec(in[2]), m.vec(out))
	}, mask, m.Add(32, a, b), otherwise)
}

func (m *avx2) Xor(a, b value) value { return m.binary(m.VXORPS, a, b) }

func (m *avx2) Or(all ...value) value {
	union := all[0]
	for _, a := range all[1:] {
		union = m.binary(m.VORPS, union, a)
	}
	return union
}

// HighHalves picks within each 128-bit half, then puts the quarters in order.
func (m *avx2) HighHalves(lower, upper value) value {
	picked := m.binary(withImmediate(m.VSHUFPS, 0b11_01_11_01), lower, upper)
	return m.unary(withImmediate(m.VPERMQ, 0b11_01_10_00), picked)
}

func (m *avx2) SlideUp(a value, lanes int) value {
	const zerosThenLowHalf = 0x08
	byTwo := m.p.Op(func(out int, in []int) {
		m.VPERM2I128(operand.U8(zerosThenLowHalf), m.vec(in[0]), m.vec(in[0]), m.vec(out))
	}, a)
	if lanes == 2 {
		return byTwo
	}
	return m.binary(withImmediate(m.VPALIGNR, 8), a, byTwo)
}

func (m *avx2) SplatLast(a value) value { return m.unary(withImmediate(m.VPERMQ, 0b11_11_11_11), a) }

func (m *avx2) moveMask(l vector.Lane) func(mask int) {
	move := m.VMOVMSKPS
	if l == 64 {
		move = m.VMOVMSKPD
	}
	return func(mask int) { move(m.vec(mask), laneBits.As32()) }
}

func (m *avx2) JumpIfAny(l vector.Lane, mask value, label string) {
	m.branchOnLanes(mask, m.moveMask(l), m.JNZ, label)
}

func (m *avx2) JumpIfNone(l vector.Lane, mask value, label string) {
	m.branchOnLanes(mask, m.moveMask(l), m.JZ, label)
}
