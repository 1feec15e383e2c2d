package wasm

import "fmt"

// SIMD128 has no fused multiply-add. Like the library's pure Go, this file gets its result
// through float64, here two lanes at a time.

// A pair is the low and the high half of a float32 vector, in float64.
type pair [2]value

func (m *machine) MulAdd(a, b, c value) value {
	x, y, z := m.widened(a), m.widened(b), m.widened(c)
	var narrow, wide pair
	for i := range narrow {
		narrow[i] = m.eval("@0; @1; F64x2Mul; @2; F64x2Add; F32x4DemoteF64x2Zero", x[i], y[i], z[i])
		wide[i] = m.promote(narrow[i])
	}
	// The next step of Horner's scheme takes the halves, and the last one the whole. What goes
	// unused is dropped.
	sum := m.lanesOf(narrow[0], 0, narrow[1], 0)
	m.halves[sum] = wide
	return sum
}

func (m *machine) promote(a value) value { return m.unary("F64x2PromoteLowF32x4", a) }

// widened takes a for a value that never changes.
func (m *machine) widened(a value) pair {
	if s, ok := m.splats[a]; ok {
		wide := m.constant(fmt.Sprintf("F32Load %s; F64PromoteF32; F64x2Splat", field(s)), false)
		return pair{wide, wide}
	}
	if _, ok := m.halves[a]; !ok {
		m.halves[a] = pair{m.promote(a), m.promote(m.pick(a, 2, 3, none, none))}
	}
	return m.halves[a]
}
