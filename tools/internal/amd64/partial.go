package amd64

import (
	"fmt"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A partial slot moves in pieces, one for each bit of its count. Masked moves
// would be shorter, but their masked-off lanes are not free: they cost hundreds
// of cycles on a page that is not mapped, and stall on a neighbouring buffer.

const lowerHalf, upperHalf = operand.U8(0), operand.U8(1)

// ifPiece emits move, to run if what is left includes a piece of that size.
func (m *common) ifPiece(name string, bytes int, move func()) {
	skip := fmt.Sprintf("%s_%d_bytes_done", name, bytes)
	m.TESTB(operand.U8(bytes/m.fn.Lane.Bytes()), left.As8())
	m.JZ(operand.LabelRef(skip))
	move()
	m.Context.Label(skip)
}

// halves returns the instructions that insert and extract half of a Y register.
// Only the EVEX forms reach all 32 registers.
func (m *common) halves() (insert, extract opcode) {
	if m.size == reg.S512 {
		return m.VINSERTF32X4, m.VEXTRACTF32X4
	}
	return func(o ...operand.Op) { m.VINSERTF128(o[0], o[1], o[2], o[3]) }, fixed3(m.VEXTRACTF128)
}

// loadInPieces works back from the end, and moves what it has up each time.
func (m *common) loadInPieces(s vector.Stream, n int) {
	x, y, z, from := sized(n, reg.S128), sized(n, reg.S256), m.vec(n), operand.Mem{Base: scratch}
	insert, _ := m.halves()
	m.Comment("Load what is left, by the bits of its count.")
	m.LEAQ(operand.Mem{Base: streams[s], Index: left, Scale: uint8(m.fn.Lane.Bytes())}, scratch)
	m.VPSUBD(x, x, x)
	for bytes := m.fn.Lane.Bytes(); bytes < m.Bytes(); bytes *= 2 {
		m.ifPiece("load", bytes, func() {
			m.SUBQ(operand.U8(bytes), scratch)
			switch bytes {
			case 4:
				m.VMOVSS(from, x)
			case 8:
				m.VUNPCKLPD(x, x, x)
				m.VMOVLPS(from, x, x)
			case 16:
				insert(upperHalf, x, y, y)
				insert(lowerHalf, from, y, y)
			case 32:
				m.VINSERTF64X4(upperHalf, y, z, z)
				m.VINSERTF64X4(lowerHalf, from, z, z)
			}
		})
	}
}

// storeInPieces works from the start. It spoils register n and the stream's position.
func (m *common) storeInPieces(s vector.Stream, n int) {
	x, y, z, to := sized(n, reg.S128), sized(n, reg.S256), m.vec(n), operand.Mem{Base: streams[s]}
	_, extract := m.halves()
	m.Comment("Store what is left, by the bits of its count.")
	for bytes := m.Bytes() / 2; bytes >= m.fn.Lane.Bytes(); bytes /= 2 {
		m.ifPiece("store_"+string(s), bytes, func() {
			switch bytes {
			case 32:
				m.VMOVUPS(y, to)
				m.VEXTRACTF64X4(upperHalf, z, y)
			case 16:
				m.VMOVUPS(x, to)
				extract(upperHalf, y, x)
			case 8:
				m.VMOVSD(x, to)
				m.VUNPCKHPD(x, x, x)
			case 4:
				m.VMOVSS(x, to)
				return
			}
			m.ADDQ(operand.U8(bytes), streams[s])
		})
	}
}
