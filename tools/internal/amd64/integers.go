package amd64

import (
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// bitwise picks between the forms of AVX2, which have no lanes, and of AVX-512.
func (m *common) bitwise(l vector.Lane, plain, for32, for64 opcode, a, b value) value {
	if m.isAVX512() {
		plain = byLane(l, for32, for64)
	}
	return m.commutative(l, plain, a, b)
}

func (m *common) Zero() value {
	return m.p.Op(func(out int, _ []int) {
		x, xor := sized(out, reg.S128), fixed3(x86.VPXOR)
		if m.isAVX512() {
			xor = x86.VPXORD
		}
		m.emit(xor, x, x, x)
	})
}

func (m *common) And(l vector.Lane, a, b value) value {
	return m.bitwise(l, x86.VANDPS, x86.VPANDD, x86.VPANDQ, a, b)
}

func (m *common) Xor(l vector.Lane, a, b value) value {
	return m.bitwise(l, x86.VXORPS, x86.VPXORD, x86.VPXORQ, a, b)
}

func (m *common) Or(l vector.Lane, all ...value) value {
	union := all[0]
	for _, a := range all[1:] {
		union = m.bitwise(l, x86.VORPS, x86.VPORD, x86.VPORQ, union, a)
	}
	return union
}

func (m *common) IntAdd(l vector.Lane, a, b value) value {
	return m.commutative(l, byLane(l, x86.VPADDD, x86.VPADDQ), a, b)
}

func (m *common) IntSub(l vector.Lane, a, b value) value {
	return m.binary(l, byLane(l, x86.VPSUBD, x86.VPSUBQ), a, b)
}

func (m *common) Larger(a, b value) value  { return m.commutative(32, x86.VPMAXUD, a, b) }
func (m *common) Smaller(a, b value) value { return m.commutative(32, x86.VPMINUD, a, b) }

func (m *common) ShiftLeft(l vector.Lane, a value, bits int) value {
	return m.unary(withImmediate(byLane(l, x86.VPSLLD, x86.VPSLLQ), bits), a)
}

func (m *common) ShiftRight(l vector.Lane, a value, bits int) value {
	return m.unary(withImmediate(byLane(l, x86.VPSRLD, x86.VPSRLQ), bits), a)
}

func (m *common) ShiftLeftBy(l vector.Lane, a, bits value) value {
	return m.binary(l, byLane(l, x86.VPSLLVD, x86.VPSLLVQ), a, bits)
}

// mulLow multiplies the low halves of 64-bit lanes.
func (m *common) mulLow(a, b value) value { return m.commutative(64, x86.VPMULUDQ, a, b) }

// highHalves readies the high halves of 64-bit lanes for mulLow.
func (m *common) highHalves(a value) value {
	return m.unary(withImmediate(x86.VPSHUFD, 0b11_11_01_01), a)
}

func (m *common) Multiples(s vector.Scalar, factors vector.Table) value {
	high := s
	high.Lane, high.Offset = 32, s.Offset+4
	by := m.Table(factors)
	return m.IntAdd(64, m.mulLow(m.Splat(s), by), m.ShiftLeft(64, m.mulLow(m.Splat(high), by), 32))
}

func (m *common) Zip(l vector.Lane, a, b value) (first, second value) {
	return m.binary(l, byLane(l, x86.VUNPCKLPS, x86.VUNPCKLPD), a, b), m.binary(l, byLane(l, x86.VUNPCKHPS, x86.VUNPCKHPD), a, b)
}

func (m *common) Unzip(l vector.Lane, first, second value) (a, b value) {
	if l == 64 {
		return m.Zip(64, first, second)
	}
	return m.binary(32, withImmediate(x86.VSHUFPS, 0b10_00_10_00), first, second),
		m.binary(32, withImmediate(x86.VSHUFPS, 0b11_01_11_01), first, second)
}

func (m *common) Straddle(low, high value) value {
	return m.binary(64, withImmediate(x86.VSHUFPD, 0b01_01_01_01), low, high)
}

// table makes a literal vector from a formula.
func (m *common) table(l vector.Lane, name string, lane func(i int) uint64) value {
	t := vector.Table{Lane: l, Name: name}
	for i := range m.bytes() / l.Bytes() {
		t.Lanes = append(t.Lanes, lane(i))
	}
	return m.Table(t)
}
