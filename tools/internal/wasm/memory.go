package wasm

import (
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// SIMD128 has no masks, so a slot that is not full moves 4 bytes at a time.
const partialMacros = `// LOAD_PART and STORE_PART move as much of the vector that starts at that byte of buffer p as is
// left. An element has that size.

#define IF_LEFT(at, size) Get R5; I64Const $((at)/size); I64GtS; If

#define LOAD_LANE(p, at, size, v, i) \
	IF_LEFT(at+4*i, size); Get v; I32Load (at+4*i)(p); I32x4ReplaceLane $0, $i; Set v; End

#define STORE_LANE(p, at, size, v, i) \
	IF_LEFT(at+4*i, size); Get p; I32WrapI64; Get v; I32x4ExtractLane $0, $i; I32Store $(at+4*i); End

#define LOAD_PART(p, at, size, v) \
	IF_LEFT(at+15, size); V128Load at(p); Set v \
	Else; V128Const $0, $0; Set v; LOAD_LANE(p, at, size, v, 0); LOAD_LANE(p, at, size, v, 1); LOAD_LANE(p, at, size, v, 2) \
	End

#define STORE_PART(p, at, size, v) \
	IF_LEFT(at+15, size); Get p; I32WrapI64; Get v; V128Store $0, $at \
	Else; STORE_LANE(p, at, size, v, 0); STORE_LANE(p, at, size, v, 1); STORE_LANE(p, at, size, v, 2) \
	End
`

func (m *machine) movePartial(macro string, s vector.Stream, at vector.Slot, register int) {
	if at.Access != vector.Partial {
		panic("wasm: a slot cannot count from the end")
	}
	m.line(fmt.Sprintf("%s(%s, %d, %d, V%d)", macro, m.position(s), at.Index*vectorBytes, s.Parts()*m.fn.Lane.Bytes(), register))
}

// address returns what pushes a whole slot's base, and the offset from there. A pipeline reaches
// back, but an offset cannot be negative.
func (m *machine) address(s vector.Stream, at vector.Slot) (base string, offset int) {
	if offset = at.Index * vectorBytes; offset < 0 {
		return fmt.Sprintf("Get %s; I32WrapI64; I32Const $%d; I32Sub", m.position(s), -offset), 0
	}
	return fmt.Sprintf("Get %s; I32WrapI64", m.position(s)), offset
}

func (m *machine) Load(s vector.Stream, at vector.Slot) value {
	if at.Access == vector.Whole {
		base, offset := m.address(s, at)
		return m.eval(fmt.Sprintf("%s; V128Load $%d", base, offset))
	}
	return m.p.Op(func(out int, _ []int) { m.movePartial("LOAD_PART", s, at, out) })
}

func (m *machine) LoadOnce(s vector.Stream, at vector.Slot) value { return m.Load(s, at) }

func (m *machine) Store(s vector.Stream, at vector.Slot, a value) {
	if at.Access == vector.Whole {
		base, offset := m.address(s, at)
		m.effect(fmt.Sprintf("%s; @0; V128Store $0, $%d", base, offset), a)
	} else {
		m.p.Effect(func(in []int) { m.movePartial("STORE_PART", s, at, in[0]) }, a)
	}
}

func field(s vector.Scalar) string {
	if s.Offset == 0 {
		return fmt.Sprintf("%s(%s)", s.Name, records[s.Record])
	}
	return fmt.Sprintf("(%s+%d)(%s)", s.Name, s.Offset, records[s.Record])
}

// constant hoists a value if it can. A field is cheap to load again, and a literal is not:
// engines build one in the general registers.
func (m *machine) constant(text string, cheap bool) value {
	return m.p.Constant(text, cheap, func() value { return m.eval(text) })
}

func (m *machine) literal(name string, low, high uint64) value {
	return m.constant(fmt.Sprintf("V128Const $%#x, $%#x // %s", low, high, name), false)
}

func (m *machine) Splat(s vector.Scalar) value {
	if s.Record == "" {
		return m.Table(vector.Table{Lane: s.Lane, Name: s.Name, Lanes: []uint64{s.Bits, s.Bits, s.Bits, s.Bits}})
	}
	a := m.constant(fmt.Sprintf("F%dLoad %s; %sSplat", s.Lane, field(s), floats(s.Lane)), true)
	m.splats[a] = s
	return a
}

func (m *machine) Addend(s vector.Scalar) value { return m.Splat(s) }

func (m *machine) Table(t vector.Table) value {
	if t.Lane == 64 {
		return m.literal(t.Name, t.Lanes[0], t.Lanes[1])
	}
	return m.literal(t.Name, t.Lanes[0]|t.Lanes[1]<<32, t.Lanes[2]|t.Lanes[3]<<32)
}

func (m *machine) StoreFirst(s vector.Scalar, a value) {
	m.effect(fmt.Sprintf("Get %s; I32WrapI64; @0; I64x2ExtractLane $0, $0; I64Store $%s", records[s.Record], s.Name), a)
}
