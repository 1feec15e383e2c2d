package wasm

import (
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// swizzle looks up bytes in a table, and gives zero for an index beyond it.
func (m *machine) swizzle(table, indexes value) value {
	return m.binary("I8x16Swizzle", table, indexes)
}

// none makes pick give zero. Its bytes have their top bit set, which spares x86 an instruction.
const none = 32

// pick returns the given 32-bit lanes of a.
func (m *machine) pick(a value, lanes ...int) value {
	return m.swizzle(a, m.bytes("lanes", func(i int) int { return 4*lanes[i/4] + i%4 }))
}

// lanesOf returns 64-bit lane i of a and lane j of b. As floats they stay in vector registers.
func (m *machine) lanesOf(a value, i int, b value, j int) value {
	switch {
	case i == 0:
		return m.eval(fmt.Sprintf("@0; @1; F64x2ExtractLane $0, $%d; F64x2ReplaceLane $0, $1", j), a, b)
	case j == 1:
		return m.eval("@1; @0; F64x2ExtractLane $0, $1; F64x2ReplaceLane $0, $0", a, b)
	}
	return m.lanesOf(m.SplatLast(a), 0, b, 0)
}

func (m *machine) Zip(l vector.Lane, a, b value) (first, second value) {
	if l == 64 {
		return m.lanesOf(a, 0, b, 0), m.lanesOf(a, 1, b, 1)
	}
	return m.eval("@0; @2; V128Andnot; @1; I32Const $32; I64x2Shl; V128Or", a, b, m.tops()), m.WeaveTops(a, b)
}

// Unzip is Zip, since both transpose squares of two by two.
func (m *machine) Unzip(l vector.Lane, first, second value) (a, b value) {
	return m.Zip(l, first, second)
}

func (m *machine) ToZipOrder(a value) value {
	if m.fn.Lane == 64 {
		return a
	}
	return m.pick(a, 0, 2, 1, 3)
}

func (m *machine) WeaveTops(even, odd value) value {
	return m.eval("@0; I32Const $32; I64x2ShrU; @1; @2; V128And; V128Or", even, odd, m.tops())
}

func (m *machine) tops() value { return m.literal("tops", 0xffffffff<<32, 0xffffffff<<32) }

func (m *machine) SlideUp(_, _ value, _ int) value {
	panic("wasm: a vector of 16 bytes does not slide")
}

func (m *machine) Straddle(low, high value) value { return m.lanesOf(low, 1, high, 0) }

func (m *machine) SplatLast(a value) value { return m.unary("F64x2ExtractLane $0, $1; F64x2Splat", a) }
