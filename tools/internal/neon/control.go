package neon

import (
	"math/bits"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The general registers. R18, R27, R28 and R29 belong to the system and to Go.
var (
	records = map[vector.Record]string{vector.Constants: "R0", vector.Voice: "R1"}
	streams = map[vector.Stream]string{vector.Dst: "R2", vector.Cos: "R3", vector.Src: "R4"}
)

const (
	left     = "R5" // elements not yet done
	finished = "R6" // the result
	counter  = "R7"
	laneBits = "R8" // the mask of the last branch, at half a lane's width
	scratch  = "R9"
	addends  = "R10"

	// narrowed is the vector register through which a mask reaches laneBits.
	narrowed = 31
)

const registerLegend = `// R0 constants, R1 voice; R2 dst, R3 cos, R4 src; R5 elements left, R6 elements
// to report as done; R7 single vectors to go; R8 lane mask; R9 scratch; R10 addends.
`

type parameter struct{ name, register string }

func (m *machine) parameters() []parameter {
	var all []parameter
	for _, r := range m.fn.Records {
		all = append(all, parameter{string(r), records[r]})
	}
	for _, s := range m.fn.Streams {
		all = append(all, parameter{string(s), streams[s]})
	}
	return append(all, parameter{"n", left})
}

func (m *machine) loadParameters() {
	for i, p := range m.parameters() {
		m.line("MOVD %s+%d(FP), %s", p.name, wordBytes*i, p.register)
	}
}

func (m *machine) scalar(emit func()) { m.p.Effect(func([]int) { emit() }) }

func (m *machine) Label(name string) { m.scalar(func() { m.heading(name + ":") }) }
func (m *machine) Jump(label string) { m.scalar(func() { m.line("B %s", label) }) }

func (m *machine) branchOnLeft(elements int, branch, label string) {
	m.scalar(func() {
		m.line("CMP $%d, %s", elements, left)
		m.line("%s %s", branch, label)
	})
}

func (m *machine) JumpIfFewer(elements int, label string)   { m.branchOnLeft(elements, "BLO", label) }
func (m *machine) JumpIfAtLeast(elements int, label string) { m.branchOnLeft(elements, "BHS", label) }

func (m *machine) branchOnLanes(l vector.Lane, mask value, branch, label string) {
	narrow := xtn32
	if l == 64 {
		narrow = xtn64
	}
	m.p.Effect(func(in []int) {
		m.resizeWord(narrow, narrowed, in[0])
		m.line("FMOVD F%d, %s", narrowed, laneBits)
		m.line("%s %s, %s", branch, laneBits, label)
	}, mask)
}

func (m *machine) JumpIfAny(l vector.Lane, mask value, label string) {
	m.branchOnLanes(l, mask, "CBNZ", label)
}

func (m *machine) JumpIfNone(l vector.Lane, mask value, label string) {
	m.branchOnLanes(l, mask, "CBZ", label)
}

func (m *machine) SetCounter(n int) { m.scalar(func() { m.line("MOVD $%d, %s", n, counter) }) }

func (m *machine) CountDown(label string) {
	m.scalar(func() {
		m.line("SUBS $1, %s", counter)
		m.line("BNE %s", label)
	})
}

func (m *machine) Cap() {
	m.scalar(func() {
		m.line("MOVD $const_chunkLen, %s", finished)
		m.line("CMP %s, %s", finished, left)
		m.line("CSEL LO, %s, %s, %[2]s", left, finished)
		m.line("MOVD %s, %s", finished, left)
	})
}

func (m *machine) Advance(elements int) {
	m.scalar(func() {
		for _, s := range m.fn.Streams {
			m.line("ADD $%d, %s", elements*m.fn.Lane.Bytes(), streams[s])
		}
		m.line("SUB $%d, %s", elements, left)
	})
}

func (m *machine) Truncate() {
	m.scalar(func() {
		m.line("SUB %s, %s", left, finished)
		m.line("RBIT %s, %[1]s", laneBits)
		m.line("CLZ %s, %[1]s", laneBits)
		m.line("LSR $%d, %s, %s", bits.TrailingZeros(uint(m.fn.Lane/2)), laneBits, left)
		m.line("ADD %s, %s", left, finished)
	})
}

func (m *machine) Return() {
	m.scalar(func() {
		m.line("MOVD %s, done+%d(FP)", finished, wordBytes*len(m.parameters()))
		m.line("RET")
	})
}
