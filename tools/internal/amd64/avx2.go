package amd64

import (
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// avx2 uses AVX, AVX2 and FMA. Its masks are vectors.
type avx2 struct{ *common }

func newAVX2(base *common) (vector.Machine, vector.Target) {
	base.size = reg.S256
	return avx2{base}, base.target(vector.Numbers(0, 15), nil)
}

func (m avx2) Traits() vector.Traits {
	return vector.Traits{Bytes: m.bytes(), OrInputs: 2, SlowSubnormals: true, WidenScales: true, QuickDigits: 24}
}

// Widen moves the bits into place with a signed product, and fills up the exponent.
// That is faster than the conversion, which crosses the halves of the vector.
func (m avx2) Widen(a value) (even, odd value) {
	widen := func(a value) value {
		moved := m.binary(64, x86.VPMULDQ, a, m.integer(64, "widerFraction", 1<<29))
		return m.Or(64, moved, m.integer(64, "widerExponent", 7<<60))
	}
	return widen(a), widen(m.highHalves(a))
}

func (m avx2) Round(a value) value {
	return m.unary(withImmediate(fixed3(x86.VROUNDPS), toNearestQuietly), a)
}

func (m avx2) Above(l vector.Lane, a, limit value) value {
	return m.binary(l, comparison(l, greater), a, limit)
}

func (m avx2) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.binary(l, comparison(l, notLessOrEqual), a, limit)
}

func (m avx2) Select(_ vector.Lane, mask, a, otherwise value) value {
	return m.p.Op(func(out int, in []int) {
		m.ctx.VBLENDVPS(m.vec(in[0]), m.vec(in[1]), m.vec(in[2]), m.vec(out))
	}, mask, a, otherwise)
}

func (m avx2) AddWhere(mask, a, b, otherwise value) value {
	return m.Select(32, mask, m.Add(32, a, b), otherwise)
}

func (m avx2) WeaveTops(even, odd value) value {
	return m.p.Op(func(out int, in []int) {
		m.ctx.VPBLENDD(operand.U8(0b10101010), m.vec(in[1]), m.vec(in[0]), m.vec(out))
	}, m.highHalves(even), odd)
}

func (m avx2) ToZipOrder(a value) value { return m.unary(withImmediate(x86.VPERMQ, 0b11_01_10_00), a) }

func (m avx2) SlideUp(a, below value, _ int) value {
	const highOfFirstLowOfSecond = 0x21
	return m.p.Op(func(out int, in []int) {
		m.ctx.VPERM2I128(operand.U8(highOfFirstLowOfSecond), m.vec(in[0]), m.vec(in[1]), m.vec(out))
	}, a, below)
}

func (m avx2) SplatLast(a value) value { return m.unary(withImmediate(x86.VPERMQ, 0b11_11_11_11), a) }

func (m avx2) branchOnMask(mask value, jump func(operand.Op), label string) {
	m.p.Branch(label, func(in []int) {
		m.ctx.VMOVMSKPS(m.vec(in[0]), scratch.As32())
		m.ctx.TESTL(scratch.As32(), scratch.As32())
		jump(operand.LabelRef(label))
	}, mask)
}

func (m avx2) JumpIfAny(_ vector.Lane, mask value, label string) {
	m.branchOnMask(mask, m.ctx.JNZ, label)
}

// JumpIfAboveUnsigned compares floats, for want of a comparison without a sign. A negative lane
// brings its own sign to the mask.
func (m avx2) JumpIfAboveUnsigned(a, limit value, label string) {
	m.JumpIfAny(32, m.Or(32, a, m.AboveOrNaN(32, a, limit)), label)
}

func (m avx2) JumpIfNone(_ vector.Lane, mask value, label string) {
	m.branchOnMask(mask, m.ctx.JZ, label)
}

func (m avx2) JumpIfSharesBits(_ vector.Lane, a, b value, label string) {
	m.p.Branch(label, func(in []int) {
		m.ctx.VPTEST(m.vec(in[1]), m.vec(in[0]))
		m.ctx.JNZ(operand.LabelRef(label))
	}, a, b)
}
