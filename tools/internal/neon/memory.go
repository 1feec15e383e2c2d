package neon

import (
	"fmt"
	"slices"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func (m *machine) Load(s vector.Stream, at vector.Slot) value {
	return m.p.Op(func(out int, _ []int) {
		m.transfer(s, at, out, "VLD1", func(mnemonic, memory, register string) {
			m.line("%s %s, %s", mnemonic, memory, register)
		})
	})
}

func (m *machine) LoadTimes(s vector.Stream, at vector.Slot, factor value) value {
	return m.Mul(m.fn.Lane, m.Load(s, at), factor)
}

func (m *machine) Store(s vector.Stream, at vector.Slot, a value) {
	m.p.Effect(func(in []int) {
		m.transfer(s, at, in[0], "VST1", func(mnemonic, memory, register string) {
			m.line("%s %s, %s", mnemonic, register, memory)
		})
	}, a)
}

// transfer moves a slot in the direction of move. NEON has no masks, so a
// partial slot goes by the bits of the count: one, two or three elements.
func (m *machine) transfer(s vector.Stream, at vector.Slot, n int, oneLane string, move func(mnemonic, memory, register string)) {
	start, whole := fmt.Sprintf("(%s)", streams[s]), fmt.Sprint("F", n)
	switch {
	case !at.Partial:
		move("FMOVQ", fmt.Sprint(at.Index*vectorBytes, start), whole)
	case m.fn.Lane == 64:
		move("FMOVD", start, whole)
	default:
		move("FMOVS", start, whole)
		m.line("TBZ $1, %s, 5(PC)", left)
		move("FMOVD", start, whole)
		m.line("TBZ $0, %s, 3(PC)", left)
		m.line("ADD $8, %s, %s", streams[s], scratch)
		move(oneLane, "("+scratch+")", fmt.Sprintf("V%d.S[2]", n))
	}
}

func offset(f vector.Field) string {
	if f.Offset == 0 {
		return f.Symbol
	}
	return fmt.Sprintf("(%s+%d)", f.Symbol, f.Offset)
}

func (m *machine) Splat(l vector.Lane, f vector.Field) value {
	return m.p.Constant(offset(f), func() value {
		return m.p.Op(func(out int, _ []int) { m.splatInto(out, l, f) })
	})
}

func (m *machine) splatInto(out int, l vector.Lane, f vector.Field) {
	m.line("ADD $%s, %s, %s", offset(f), records[f.Record], scratch)
	m.line("VLD1R (%s), [V%d.%s]", scratch, out, arrangement(l))
}

func (m *machine) Literal(l vector.Lane, name string, bits uint64) value {
	return m.p.Constant(fmt.Sprint(name, l), func() value {
		return m.p.Op(func(out int, _ []int) {
			m.line("MOVD $%#x, %s // %s", bits, scratch, name)
			m.line("VDUP %s, V%d.%s", scratch, out, arrangement(l))
		})
	})
}

func (m *machine) StoreFirst(f vector.Field, a value) {
	m.p.Effect(func(in []int) { m.line("FMOVD F%d, %s(%s)", in[0], offset(f), records[f.Record]) }, a)
}

func (m *machine) copy(out int, in []int) { m.line("VMOV V%d.B16, V%d.B16", in[0], out) }

// Addend keeps a constant in the frame and loads it for each use. VFMLA
// overwrites its addend, and a load, unlike a copy, leaves the vector pipes free.
func (m *machine) Addend(f vector.Field) value {
	if !slices.Contains(m.stacked, f) {
		m.stacked = append(m.stacked, f)
	}
	return m.p.Op(func(out int, _ []int) {
		m.line("FMOVQ %d(%s), F%d", vectorBytes*slices.Index(m.stacked, f), addends, out)
	})
}

// frameBytes leaves room to align the addends.
func (m *machine) frameBytes() int {
	if len(m.stacked) == 0 {
		return 0
	}
	return vectorBytes * (len(m.stacked) + 1)
}

func (m *machine) stackAddends() {
	if len(m.stacked) == 0 {
		return
	}
	m.comment("Keep the addends of VFMLA in the frame: reloading is cheaper than copying.")
	m.line("ADD $16, RSP, %s", addends)
	for i, f := range m.stacked {
		m.splatInto(0, 32, f)
		m.line("FMOVQ F0, %d(%s)", vectorBytes*i, addends)
	}
}
