package wasm

import (
	"encoding/binary"
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func (m *machine) Zero() value                         { return m.eval("V128Const $0, $0") }
func (m *machine) Larger(a, b value) value             { return m.binary("I32x4MaxU", a, b) }
func (m *machine) Smaller(a, b value) value            { return m.binary("I32x4MinU", a, b) }
func (m *machine) And(_ vector.Lane, a, b value) value { return m.binary("V128And", a, b) }
func (m *machine) Xor(_ vector.Lane, a, b value) value { return m.binary("V128Xor", a, b) }

func (m *machine) Or(_ vector.Lane, all ...value) value {
	union := all[0]
	for _, a := range all[1:] {
		union = m.binary("V128Or", union, a)
	}
	return union
}

func (m *machine) IntAdd(l vector.Lane, a, b value) value { return m.binary(integers(l)+"Add", a, b) }
func (m *machine) IntSub(l vector.Lane, a, b value) value { return m.binary(integers(l)+"Sub", a, b) }

func (m *machine) ShiftLeft(l vector.Lane, a value, bits int) value {
	return m.unary(fmt.Sprintf("I32Const $%d; %sShl", bits, integers(l)), a)
}

func (m *machine) ShiftRight(l vector.Lane, a value, bits int) value {
	return m.unary(fmt.Sprintf("I32Const $%d; %sShrU", bits, integers(l)), a)
}

// ShiftLeftBy multiplies by a power of two, each byte of which it looks up. SIMD128 can only
// shift all lanes alike.
func (m *machine) ShiftLeftBy(l vector.Lane, a, bits value) value {
	below := m.bytes("bitsBelow", func(i int) int { return 8 * (i % l.Bytes()) })
	powers := m.bytes("powersOfTwo", func(i int) int { return 1 << i })
	return m.binary(integers(l)+"Mul", a, m.swizzle(powers, m.binary("I8x16Sub", m.lowestBytes(l, bits), below)))
}

// lowestBytes copies the lowest byte of each lane to the others.
func (m *machine) lowestBytes(l vector.Lane, a value) value {
	return m.swizzle(a, m.bytes("lowestBytes", func(i int) int { return i - i%l.Bytes() }))
}

func (m *machine) Multiples(s vector.Scalar, factors vector.Table) value {
	multiple := func(lane int) string {
		return fmt.Sprintf("I64Load %s; I64Const $%d; I64Mul", field(s), factors.Lanes[lane])
	}
	return m.eval(multiple(0) + "; I64x2Splat; " + multiple(1) + "; I64x2ReplaceLane $0, $1")
}

func (m *machine) TimesWindow(l vector.Lane, a, offset value, digits []byte) value {
	if l == 64 {
		m.file.digits = digits
		lane := func(i int) string { return fmt.Sprintf("TIMES_WINDOW(@0, @1, %d, %d)", i, len(digits)-vectorBytes) }
		return m.eval(lane(0)+"; I64x2Splat; "+lane(1)+"; I64x2ReplaceLane $0, $1", a, offset)
	}
	// Extmul takes the halves of a vector, and WeaveTops returns their lanes alternately.
	a, offset = m.ToZipOrder(a), m.ToZipOrder(offset)
	indexes := m.IntAdd(32, m.lowestBytes(32, offset), m.bytes("bigEndian", func(i int) int { return 3 - i%4 }))
	word := func(i int) value {
		return m.swizzle(m.bytes(fmt.Sprint("digits", i), func(j int) int { return int(digits[4*i+j]) }), indexes)
	}
	middle, last := word(1), word(2)
	lower := func(half string) value {
		product := "I64x2Extmul" + half + "I32x4U"
		return m.IntAdd(64, m.binary(product, a, middle), m.ShiftRight(64, m.binary(product, a, last), 32))
	}
	return m.IntAdd(32, m.WeaveTops(lower("Low"), lower("High")), m.ToZipOrder(m.binary("I32x4Mul", a, word(0))))
}

// bytes is a literal. It drops all but the lowest 8 bits of each element.
func (m *machine) bytes(name string, element func(i int) int) value {
	var all [vectorBytes]byte
	for i := range all {
		all[i] = byte(element(i))
	}
	return m.literal(name, binary.LittleEndian.Uint64(all[:]), binary.LittleEndian.Uint64(all[wordBytes:]))
}

// digitsSymbol is not local to the file, because the assembler would take its address for 0.
const digitsSymbol = "·turnsPerRadian"

const windowMacro = `// TIMES_WINDOW leaves on the stack the top 64 bits of the fractional part of a lane of a times
// a fraction of 16 bytes. The fraction lies at last less that lane of offset, in the table of 1/2π.
// There is no wide product, so the low word goes in halves: R10 and R11 are those of the lane.

#define TIMES_WINDOW(a, offset, lane, last) \
	I64Const $` + digitsSymbol + `+last(SB); offset; I64x2ExtractLane $0, $lane; I64Sub; Set R8 \
	a; I64x2ExtractLane $0, $lane; Tee R9; I64Const $32; I64ShrU; Set R11 \
	Get R9; I64Const $0xffffffff; I64And; Set R10 \
	I64Load32U 0(R8); Get R10; I64Mul; I64Const $32; I64ShrU; I64Load32U 0(R8); Get R11; I64Mul; I64Add; Tee R12 \
	I64Const $0xffffffff; I64And; I64Load32U 4(R8); Get R10; I64Mul; I64Add; I64Const $32; I64ShrU \
	Get R12; I64Const $32; I64ShrU; I64Add \
	I64Load32U 4(R8); Get R11; I64Mul; I64Add \
	I64Load 8(R8); Get R9; I64Mul; I64Add
`
