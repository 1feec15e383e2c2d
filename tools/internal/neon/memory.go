package neon

import (
	"fmt"
	"slices"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func isPartial(at vector.Slot) bool {
	if at.Access > vector.Partial {
		panic("neon: a slot cannot count from the end")
	}
	return at.Access == vector.Partial
}

func (m *machine) Load(s vector.Stream, at vector.Slot) value {
	return m.p.Op(func(out int, _ []int) {
		if isPartial(at) {
			m.movePartial("LOAD", s, at, out)
		} else {
			m.line("FMOVQ %d(%s), F%d", at.Index*vectorBytes, m.position(s), out)
		}
	})
}

func (m *machine) LoadOnce(s vector.Stream, at vector.Slot) value { return m.Load(s, at) }

func (m *machine) Store(s vector.Stream, at vector.Slot, a value) {
	m.p.Effect(func(in []int) {
		if isPartial(at) {
			m.movePartial("STORE", s, at, in[0])
		} else {
			m.line("FMOVQ F%d, %d(%s)", in[0], at.Index*vectorBytes, m.position(s))
		}
	}, a)
}

func offset(s vector.Scalar) string {
	if s.Offset == 0 {
		return s.Name
	}
	return fmt.Sprintf("(%s+%d)", s.Name, s.Offset)
}

func (m *machine) Splat(s vector.Scalar) value {
	return m.p.Constant(fmt.Sprint(s), false, func() value {
		return m.p.Op(func(out int, _ []int) { m.splatInto(out, s) })
	})
}

func (m *machine) splatInto(out int, s vector.Scalar) {
	if s.Record == "" {
		m.line("MOVD $%#x, %s // %s", s.Bits, scratch, s.Name)
		m.line("VDUP %s, V%d.%s", scratch, out, arrangement(s.Lane))
		return
	}
	m.line("ADD $%s, %s, %s", offset(s), records[s.Record], scratch)
	m.line("VLD1R (%s), [V%d.%s]", scratch, out, arrangement(s.Lane))
}

func (m *machine) Table(t vector.Table) value {
	words := t.Lanes
	if t.Lane == 32 {
		words = []uint64{words[0] | words[1]<<32, words[2] | words[3]<<32}
	}
	return m.p.Constant(fmt.Sprint(words), false, func() value {
		return m.p.Op(func(out int, _ []int) { m.line("VMOVQ $%#x, $%#x, V%d // %s", words[0], words[1], out, t.Name) })
	})
}

func (m *machine) StoreFirst(s vector.Scalar, a value) {
	m.p.Effect(func(in []int) { m.line("FMOVD F%d, %s(%s)", in[0], offset(s), records[s.Record]) }, a)
}

func (m *machine) copy(out int, in []int) { m.line("VMOV V%d.B16, V%d.B16", in[0], out) }

// Addend keeps a constant in the frame and loads it for each use. VFMLA
// overwrites its addend, and a load, unlike a copy, leaves the vector pipes free.
func (m *machine) Addend(s vector.Scalar) value {
	if !slices.Contains(m.stacked, s) {
		m.stacked = append(m.stacked, s)
	}
	return m.p.Op(func(out int, _ []int) {
		m.line("FMOVQ %d(%s), F%d", vectorBytes*slices.Index(m.stacked, s), frame, out)
	})
}
