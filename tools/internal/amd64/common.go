package amd64

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

type value = *vector.Reg

// An opcode emits one instruction. Go lists the operands in reverse.
type opcode func(operands ...operand.Op)

// common is the part of a machine that AVX-512 and AVX2 spell alike.
type common struct {
	*build.Context
	file *File
	fn   vector.Function
	p    *vector.Program
	size reg.Spec
}

func (m *common) Program() *vector.Program { return m.p }
func (m *common) Bytes() int               { return int(m.size.Size()) }

func (m *common) target(registers, masks []int) vector.Target {
	return vector.Target{
		Registers: [2][]int{registers, masks},
		Copy:      func(out int, in []int) { m.VMOVAPS(m.vec(in[0]), m.vec(out)) },
		Comment:   func(text string) { m.Comment(text) },
	}
}

func sized(n int, size reg.Spec) reg.Physical { return reg.Vector.Lookup(reg.Index(n), size) }

func (m *common) vec(n int) reg.Physical { return sized(n, m.size) }

func byLane(l vector.Lane, for32, for64 opcode) opcode {
	if l == 32 {
		return for32
	}
	return for64
}

// fixed3 adapts one of avo's instructions that has no masked form.
func fixed3(emit func(a, b, c operand.Op)) opcode {
	return func(o ...operand.Op) { emit(o[0], o[1], o[2]) }
}

func (m *common) unary(op opcode, a value) value {
	return m.p.Op(func(out int, in []int) { op(m.vec(in[0]), m.vec(out)) }, a)
}

func (m *common) binary(op opcode, a, b value) value {
	return m.p.Op(func(out int, in []int) { op(m.vec(in[1]), m.vec(in[0]), m.vec(out)) }, a, b)
}

// withImmediate fixes the first operand of an instruction.
func withImmediate(op opcode, immediate int) opcode {
	return func(o ...operand.Op) { op(append([]operand.Op{operand.U8(immediate)}, o...)...) }
}

func (m *common) Add(l vector.Lane, a, b value) value {
	return m.binary(byLane(l, m.VADDPS, m.VADDPD), a, b)
}

func (m *common) Sub(l vector.Lane, a, b value) value {
	return m.binary(byLane(l, m.VSUBPS, m.VSUBPD), a, b)
}

func (m *common) Mul(l vector.Lane, a, b value) value {
	return m.binary(byLane(l, m.VMULPS, m.VMULPD), a, b)
}

func (m *common) MulAdd(a, b, c value) value {
	return m.p.Overwrite(3, func(out int, in []int) {
		addend, a, b := m.vec(in[0]), m.vec(in[1]), m.vec(in[2])
		switch out {
		case in[0]:
			m.VFMADD231PS(b, a, addend)
		case in[1]:
			m.VFMADD213PS(addend, b, a)
		default:
			m.VFMADD213PS(addend, a, b)
		}
	}, c, a, b)
}

// Clamp puts a last, where VMINPD and VMAXPD look when an operand is NaN.
func (m *common) Clamp(a, low, high value) value {
	return m.binary(m.VMAXPD, low, m.binary(m.VMINPD, high, a))
}

func (m *common) Larger(a, b value) value { return m.binary(m.VPMAXUD, a, b) }

func (m *common) FromInt32(a value) value { return m.unary(m.VCVTDQ2PS, a) }

// widen is Widen, given the instruction that extracts half a vector.
func (m *common) widen(extract opcode, half reg.Spec, a value) (lower, upper value) {
	convert := func(a value) value {
		return m.p.Op(func(out int, in []int) { m.VCVTPS2PD(sized(in[0], half), m.vec(out)) }, a)
	}
	top := m.p.Op(func(out int, in []int) { extract(operand.U8(1), m.vec(in[0]), sized(out, half)) }, a)
	return convert(a), convert(top)
}

// The predicates of VCMPPS and VCMPPD.
const (
	greater        = 0x1e
	notLessOrEqual = 0x16
)

func (m *common) IntAdd(l vector.Lane, a, b value) value {
	return m.binary(byLane(l, m.VPADDD, m.VPADDQ), a, b)
}

func (m *common) IntSub(l vector.Lane, a, b value) value {
	return m.binary(byLane(l, m.VPSUBD, m.VPSUBQ), a, b)
}

func (m *common) ShiftLeft(l vector.Lane, a value, bits int) value {
	return m.unary(withImmediate(byLane(l, m.VPSLLD, m.VPSLLQ), bits), a)
}

func (m *common) ShiftRight(l vector.Lane, a value, bits int) value {
	return m.unary(withImmediate(byLane(l, m.VPSRLD, m.VPSRLQ), bits), a)
}
