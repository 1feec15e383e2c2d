package neon

import (
	"encoding/binary"
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// NEON cannot multiply 64-bit lanes, so those products go through the general
// registers.

func (m *machine) Multiples(s vector.Scalar, factors vector.Table) value {
	return m.p.Op(func(out int, _ []int) {
		m.line("VEOR V%d.B16, V%[1]d.B16, V%[1]d.B16", out)
		for lane, factor := range factors.Lanes {
			if factor == 0 {
				continue
			}
			m.line("MOVD %s(%s), %s", offset(s), records[s.Record], scratch)
			if factor > 1 {
				m.line("MOVD $%d, R11", factor)
				m.line("MUL R11, %s", scratch)
			}
			m.line("VMOV %s, V%d.D[%d]", scratch, out, lane)
		}
	})
}

func (m *machine) TimesWindow(l vector.Lane, a, offset value, digits []byte) value {
	if l == 64 {
		return m.timesWindow64(a, offset, digits)
	}
	repeated := m.encoded(mul, 32, offset, m.Splat(vector.Scalar{Lane: 32, Name: "everyByte", Bits: 0x01010101}))
	indexes := m.IntAdd(32, repeated, m.Splat(vector.Scalar{Lane: 32, Name: "bigEndian", Bits: 0x00010203}))
	word := func(i int) value {
		from := digits[4*i:]
		table := m.Table(vector.Table{Lane: 64, Name: fmt.Sprint("digits", i), Lanes: []uint64{binary.LittleEndian.Uint64(from), binary.LittleEndian.Uint64(from[8:])}})
		return m.p.Op(func(out int, in []int) { m.line("VTBL V%d.B16, [V%d.B16], V%d.B16", in[1], in[0], out) }, table, indexes)
	}
	middle, last := word(1), word(2)
	lower := func(product resize) value {
		return m.IntAdd(64, m.resized(product, a, middle), m.ShiftRight(64, m.resized(product, a, last), 32))
	}
	_, carries := m.Unzip(32, lower(umull), lower(umull2))
	return m.IntAdd(32, carries, m.encoded(mul, 32, a, word(0)))
}

func (m *machine) timesWindow64(a, offset value, digits []byte) value {
	m.digits = digits
	return m.p.Overwrite(1, func(out int, in []int) {
		m.line("MOVD $digits<>(SB), %s", scratch)
		for lane := range 2 {
			m.line("VMOV V%d.D[%d], R11", out, lane)
			m.line("VMOV V%d.D[%d], R12", in[1], lane)
			m.line("ADD %s, R12", scratch)
			m.line("LDP (R12), (R12, R13)")
			m.line("REV R12, R12")
			m.line("REV R13, R13")
			m.line("UMULH R11, R13")
			m.line("MADD R11, R13, R12, R12")
			m.line("VMOV R12, V%d.D[%d]", out, lane)
		}
	}, a, offset)
}
