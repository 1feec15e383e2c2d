package amd64

import (
	"math"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/ir"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

type value = *vector.Reg

// common is the part of a machine that AVX-512 and AVX2 spell alike.
type common struct {
	ctx  *build.Context
	file *File
	fn   vector.Function
	p    *vector.Program
	size reg.Spec
	// inMemory has the values that an instruction can read without their load.
	inMemory map[value]source
	// saved lists the registers that a routine restores, once they are known.
	saved []int
}

// A source is a memory operand, which AVX-512 may broadcast from one lane.
type source struct {
	operand.Mem
	broadcast vector.Lane
}

func (m *common) bytes() int     { return int(m.size.Size()) }
func (m *common) isAVX512() bool { return m.size == reg.S512 }

func (m *common) target(registers, masks []int) vector.Target {
	return vector.Target{
		Registers: [2][]int{registers, masks},
		Copy:      func(out int, in []int) { m.ctx.VMOVAPS(m.vec(in[0]), m.vec(out)) },
		Comment:   func(text string) { m.ctx.Comment(text) },
	}
}

func sized(n int, size reg.Spec) reg.Physical { return reg.Vector.Lookup(reg.Index(n), size) }

func (m *common) vec(n int) reg.Physical { return sized(n, m.size) }

// An opcode builds one instruction. Go lists the operands in reverse.
type opcode func(operands ...operand.Op) (*ir.Instruction, error)

func (m *common) emit(op opcode, operands ...operand.Op) {
	i, err := op(operands...)
	if err != nil {
		panic("amd64: " + m.fn.Name + ": " + err.Error())
	}
	m.ctx.Instruction(i)
}

// fixed3 adapts one of avo's instructions that has no masked form.
func fixed3(build func(a, b, c operand.Op) (*ir.Instruction, error)) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) { return build(o[0], o[1], o[2]) }
}

// withImmediate fixes the first operand of an instruction.
func withImmediate(op opcode, immediate int) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) {
		return op(append([]operand.Op{operand.U8(immediate)}, o...)...)
	}
}

// into fixes an instruction's memory operand, which comes first but for an immediate.
func (s source) into(op opcode) opcode {
	return func(o ...operand.Op) (*ir.Instruction, error) {
		i, err := op(append([]operand.Op{s.Mem}, o...)...)
		if err == nil && s.broadcast != 0 {
			i.Suffixes = []string{"BCST"}
		}
		return i, err
	}
}

func byLane(l vector.Lane, for32, for64 opcode) opcode {
	if l == 32 {
		return for32
	}
	return for64
}

// source reports whether an instruction on such lanes can read a from memory.
func (m *common) source(l vector.Lane, a value) (source, bool) {
	s, ok := m.inMemory[a]
	return s, ok && (s.broadcast == 0 || s.broadcast == l)
}

func (m *common) unary(op opcode, a value) value {
	return m.p.Op(func(out int, in []int) { m.emit(op, m.vec(in[0]), m.vec(out)) }, a)
}

func (m *common) binary(l vector.Lane, op opcode, a, b value) value {
	if s, ok := m.source(l, b); ok {
		return m.unary(s.into(op), a)
	}
	return m.p.Op(func(out int, in []int) { m.emit(op, m.vec(in[1]), m.vec(in[0]), m.vec(out)) }, a, b)
}

// commutative is binary, but may take either input from memory.
func (m *common) commutative(l vector.Lane, op opcode, a, b value) value {
	if _, ok := m.source(l, a); ok {
		a, b = b, a
	}
	return m.binary(l, op, a, b)
}

func (m *common) Add(l vector.Lane, a, b value) value {
	return m.commutative(l, byLane(l, x86.VADDPS, x86.VADDPD), a, b)
}

func (m *common) Sub(l vector.Lane, a, b value) value {
	return m.binary(l, byLane(l, x86.VSUBPS, x86.VSUBPD), a, b)
}

func (m *common) Mul(l vector.Lane, a, b value) value {
	return m.commutative(l, byLane(l, x86.VMULPS, x86.VMULPD), a, b)
}

func (m *common) MulAdd(a, b, c value) value { return m.mulAdd(32, a, b, c) }

func (m *common) MulSub(a, b, c value) value {
	return m.fused(32, x86.VFMSUB132PS, x86.VFMSUB213PS, x86.VFMSUB231PS, a, b, c)
}

func (m *common) mulAdd(l vector.Lane, a, b, c value) value {
	return m.fused(l, byLane(l, x86.VFMADD132PS, x86.VFMADD132PD), byLane(l, x86.VFMADD213PS, x86.VFMADD213PD), byLane(l, x86.VFMADD231PS, x86.VFMADD231PD), a, b, c)
}

// fused picks among the three forms of an instruction, by which input it may overwrite.
func (m *common) fused(l vector.Lane, fma132, fma213, fma231 opcode, a, b, c value) value {
	if s, ok := m.source(l, b); ok {
		return m.p.Overwrite(2, func(out int, in []int) {
			if out == in[0] {
				m.emit(s.into(fma231), m.vec(in[1]), m.vec(out))
			} else {
				m.emit(s.into(fma132), m.vec(in[0]), m.vec(out))
			}
		}, c, a)
	}
	if s, ok := m.source(l, c); ok {
		return m.p.Overwrite(2, func(out int, in []int) {
			m.emit(s.into(fma213), m.vec(in[0]+in[1]-out), m.vec(out))
		}, b, a)
	}
	return m.p.Overwrite(3, func(out int, in []int) {
		addend, a, b := m.vec(in[0]), m.vec(in[1]), m.vec(in[2])
		switch out {
		case in[0]:
			m.emit(fma231, b, a, addend)
		case in[1]:
			m.emit(fma213, addend, b, a)
		default:
			m.emit(fma213, addend, a, b)
		}
	}, c, a, b)
}

// Square keeps its result from being subnormal, which would make a kernel many times slower
// on Intel's cores. The addend is negative so that ties round as they would without it: an
// odd square is 1 modulo 8, so to even is always down.
func (m *common) Square(l vector.Lane, a value) value {
	minusTiny := uint64(math.Float32bits(-0x1p-100))
	if l == 64 {
		minusTiny = math.Float64bits(-0x1p-600)
	}
	return m.mulAdd(l, a, a, m.integer(l, "minusTiny", minusTiny))
}

func (m *common) Abs(l vector.Lane, a value) value {
	return m.And(l, a, m.integer(l, "magnitude", 1<<(l-1)-1))
}

func (m *common) Distance(l vector.Lane, a, b value) value { return m.Abs(l, m.Sub(l, a, b)) }

// Clamp puts a last, where VMINPD and VMAXPD look when an operand is NaN.
func (m *common) Clamp(a, low, high value) value {
	return m.binary(64, x86.VMAXPD, low, m.binary(64, x86.VMINPD, high, a))
}

func (m *common) FromInt32(a value) value { return m.unary(x86.VCVTDQ2PS, a) }

// toNearestQuietly is the mode of VROUNDPS and VRNDSCALEPS that raises no flag for an inexact result.
const toNearestQuietly = 8

// The predicates of VCMPPS and VCMPPD.
const (
	greater        = 0x1e
	notLessOrEqual = 0x16
)

func comparison(l vector.Lane, predicate int) opcode {
	return withImmediate(byLane(l, x86.VCMPPS, x86.VCMPPD), predicate)
}
