package amd64

import (
	"encoding/binary"
	"fmt"

	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
	"github.com/mmcloughlin/avo/x86"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// This file is TimesWindow, the heart of the huge tier.

// timesWindow32 multiplies by three words of a fraction, the most significant first.
func (m *common) timesWindow32(a value, word func(i int) value, weaveTops func(even, odd value) value) value {
	middle, last := word(1), word(2)
	lower := func(a, middle, last value) value {
		return m.IntAdd(64, m.mulLow(a, middle), m.ShiftRight(64, m.mulLow(a, last), 32))
	}
	carries := weaveTops(lower(a, middle, last), lower(m.highHalves(a), m.highHalves(middle), m.highHalves(last)))
	return m.IntAdd(32, carries, m.binary(32, x86.VPMULLD, a, word(0)))
}

// timesWindow64 multiplies by two words of a fraction, in halves. a has 60 bits at most,
// which leaves room for a carry.
func (m *common) timesWindow64(a, first, second value) value {
	aHigh, secondHigh := m.highHalves(a), m.highHalves(second)
	inner := m.IntAdd(64, m.mulLow(aHigh, second), m.ShiftRight(64, m.mulLow(a, second), 32))
	outer := m.IntAdd(64, m.mulLow(a, secondHigh), m.And(64, inner, m.integer(64, "lowHalf", 1<<32-1)))
	carry := m.IntAdd(64, m.IntAdd(64, m.mulLow(aHigh, secondHigh), m.ShiftRight(64, inner, 32)), m.ShiftRight(64, outer, 32))

	cross := m.IntAdd(64, m.mulLow(aHigh, first), m.mulLow(a, m.highHalves(first)))
	return m.IntAdd(64, carry, m.IntAdd(64, m.mulLow(a, first), m.ShiftLeft(64, cross, 32)))
}

func (m avx512) TimesWindow(l vector.Lane, a, offset value, digits []byte) value {
	if l == 64 {
		first, second := m.windows64(offset, digits)
		return m.timesWindow64(a, first, second)
	}
	return m.timesWindow32(a, func(word int) value {
		return m.binary(32, x86.VPERMD, offset, m.table(32, fmt.Sprint("windows", word, "_"), func(i int) uint64 {
			return uint64(binary.BigEndian.Uint32(digits[4*word+min(i, 12):]))
		}))
	}, m.WeaveTops)
}

// windows64 returns the two words of digits that start at each offset. A permute can
// pick among 16 words. For more offsets than that it picks three aligned words, and
// shifts them into two.
func (m avx512) windows64(offset value, digits []byte) (first, second value) {
	pick := func(index value, from, stride int) value {
		eight := func(from int) value {
			return m.table(64, fmt.Sprint("wordsFrom", from, "By", stride, "_"), func(i int) uint64 {
				return binary.BigEndian.Uint64(digits[from+i*stride:])
			})
		}
		return m.pick(64, index, eight(from), eight(from+8*stride))
	}
	if len(digits) <= m.Traits().QuickDigits {
		return pick(offset, 0, 1), pick(offset, 8, 1)
	}
	index := m.ShiftRight(64, offset, 3)
	up := m.And(64, m.ShiftLeft(64, offset, 3), m.integer(64, "byteInWord", 56))
	down := m.IntSub(64, m.integer(64, "laneBits", 64), up)
	funnel := func(high, low value) value {
		return m.Or(64, m.ShiftLeftBy(64, high, up), m.binary(64, x86.VPSRLVQ, low, down))
	}
	middle := pick(index, 8, 8)
	return funnel(pick(index, 0, 8), middle), funnel(middle, pick(index, 16, 8))
}

func (m avx2) TimesWindow(l vector.Lane, a, offset value, digits []byte) value {
	switch {
	case l == 32:
		return m.timesWindow32(a, m.windows(32, offset, digits), m.WeaveTops)
	case len(digits) <= m.Traits().QuickDigits:
		word := m.windows(64, offset, digits)
		return m.timesWindow64(a, word(0), word(1))
	}
	return m.timesWindowByLane(a, offset, digits)
}

// windows returns what picks a word of the digits that start at each offset. A byte
// shuffle does it, so the first word must lie within 16 bytes.
func (m avx2) windows(l vector.Lane, offset value, digits []byte) (word func(i int) value) {
	size, everyByte := l.Bytes(), uint64(0x0101010101010101)>>(64-l)
	repeated := m.binary(l, x86.VPSHUFB, offset, m.table(l, "lowBytes", func(i int) uint64 { return uint64(i*size%16) * everyByte }))
	indexes := m.IntAdd(l, repeated, m.integer(l, "bigEndian", 0x0001020304050607>>(64-l)))
	return func(word int) value {
		return m.binary(l, x86.VPSHUFB, m.table(32, fmt.Sprint("digits", word, "Of", l, "_"), func(i int) uint64 {
			return uint64(binary.LittleEndian.Uint32(digits[size*word+i%4*4:]))
		}), indexes)
	}
}

// stagingBytes is the room in a routine's frame through which lanes reach the
// general registers.
const stagingBytes = 64

// timesWindowByLane multiplies in the general registers, since AVX2's permutes are too
// small for the table.
func (m avx2) timesWindowByLane(a, offset value, digits []byte) value {
	var words []uint64
	for i := 0; i < len(digits); i += 8 {
		words = append(words, binary.LittleEndian.Uint64(digits[i:]))
	}
	table := m.file.readOnly("digits", 64, words)
	staged := func(at int) operand.Mem { return operand.NewStackAddr(at) }
	product := func(lane int) reg.GPPhysical {
		low, window := reg.R10, reg.R11
		m.ctx.LEAQ(table, window)
		m.ctx.ADDQ(staged(32+8*lane), window)
		m.ctx.MOVQ(operand.Mem{Base: window}, low)
		m.ctx.MOVQ(operand.Mem{Base: window, Disp: 8}, reg.RAX)
		m.ctx.BSWAPQ(low)
		m.ctx.BSWAPQ(reg.RAX)
		m.ctx.IMULQ(staged(8*lane), low)
		m.ctx.MULQ(staged(8 * lane))
		m.ctx.ADDQ(reg.RDX, low)
		return low
	}
	twoLanes := func(first, out int) {
		x := sized(out, reg.S128)
		m.ctx.VMOVQ(product(first), x)
		m.ctx.VPINSRQ(operand.U8(1), product(first+1), x, x)
	}
	// One step does it all, so that another vector's cannot come between and stage
	// its lanes. It borrows the register of the offsets.
	return m.p.Overwrite(1, func(out int, in []int) {
		m.ctx.VMOVUPS(m.vec(out), staged(0))
		m.ctx.VMOVUPS(m.vec(in[1]), staged(32))
		twoLanes(0, out)
		twoLanes(2, in[1])
		m.ctx.VINSERTI128(operand.U8(1), sized(in[1], reg.S128), m.vec(out), m.vec(out))
		m.ctx.VMOVUPS(staged(32), m.vec(in[1]))
	}, a, offset)
}
