package amd64

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mmcloughlin/avo/ir"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A slot that is not full moves in pieces, one for each bit of its count. Masked
// moves would be shorter, but their masked-off lanes are not free: they cost hundreds
// of cycles on a page that is not mapped, and stall on a neighbouring buffer.

const partialLegend = `// LOAD_n_OF_m and STORE_n_OF_m move as much of a vector of n elements, of m bytes each,
// as is left in buffer p. Those that end in _NEXT move the vector after that. They get
// the register by its three names. A short load works back from the end, and moves
// what it has up each time. A short store spoils the register.
`

// A partialMove is one macro.
type partialMove struct {
	isLoad                    bool
	vectorBytes, elementBytes int
	index                     int
}

func (m *common) movePartial(isLoad bool, s vector.Stream, at vector.Slot, n int) {
	move := partialMove{isLoad, m.bytes(), s.Parts() * m.fn.Lane.Bytes(), at.Index}
	m.file.macros[move.name()] = move.definition()
	m.ctx.Instruction(&ir.Instruction{Opcode: fmt.Sprintf("%s(%s, X%d, Y%[3]d, Z%[3]d)", move.name(), m.position(s).Asm(), n)})
}

func (p partialMove) elements() int { return p.vectorBytes / p.elementBytes }

func (p partialMove) name() string {
	name := fmt.Sprint("STORE_", p.elements(), "_OF_", p.elementBytes)
	if p.isLoad {
		name = "LOAD" + strings.TrimPrefix(name, "STORE")
	}
	return name + strings.Repeat("_NEXT", p.index)
}

// A clause is the instructions on one line of a macro.
type clause = []string

// unless makes clauses conditional: test sets the flags, and skip jumps over them.
func unless(test, skip string, clauses ...clause) []clause {
	jump := fmt.Sprintf("%s %d(PC)", skip, len(slices.Concat(clauses...))+1)
	return append([]clause{{test, jump}}, clauses...)
}

func (p partialMove) definition() string {
	register := map[int]string{32: "y", 64: "z"}[p.vectorBytes]
	whole := fmt.Sprintf("VMOVUPS %s, %d(p)", register, p.index*p.vectorBytes)
	short := []clause{{fmt.Sprintf("LEAQ %d(p), AX", p.index*p.vectorBytes)}}
	if p.isLoad {
		whole = fmt.Sprintf("VMOVUPS %d(p), %s", p.index*p.vectorBytes, register)
		short = []clause{{fmt.Sprintf("LEAQ (p)(CX*%d), AX", min(p.elementBytes, 8))}}
		if p.elementBytes == 16 {
			short[0] = append(short[0], "LEAQ (AX)(CX*8), AX")
		}
	}
	for _, piece := range p.pieces() {
		if p.elementBytes <= piece.bytes && piece.bytes < p.vectorBytes {
			short = append(short, slices.Concat(unless(fmt.Sprintf("TESTB $%d, CL", piece.bytes/p.elementBytes), "JEQ", piece.move)...))
		}
	}
	if p.index > 0 {
		short = unless(fmt.Sprintf("CMPQ CX, $%d", p.index*p.elements()), "JLE", short...)
	}
	if p.isLoad {
		short = slices.Insert(short, 0, clause{"VPSUBD x, x, x"})
	}
	full := clause{whole, fmt.Sprintf("JMP %d(PC)", len(slices.Concat(short...))+1)}
	all := append(unless(fmt.Sprintf("CMPQ CX, $%d", (p.index+1)*p.elements()), "JLT", full), short...)

	lines := []string{"#define " + p.name() + "(p, x, y, z)"}
	for _, c := range all {
		lines = append(lines, strings.Join(c, "; "))
	}
	return strings.Join(lines, " \\\n\t") + "\n"
}

type piece struct {
	bytes int
	move  clause
}

func (p partialMove) pieces() []piece {
	insert, extract := "VINSERTF128", "VEXTRACTF128"
	if p.vectorBytes == 64 {
		// Only these forms reach all 32 registers.
		insert, extract = "VINSERTF32X4", "VEXTRACTF32X4"
	}
	if p.isLoad {
		return []piece{
			{4, clause{"SUBQ $4, AX", "VMOVSS (AX), x"}},
			{8, clause{"SUBQ $8, AX", "VUNPCKLPD x, x, x", "VMOVLPS (AX), x, x"}},
			{16, clause{"SUBQ $16, AX", insert + " $1, x, y, y", insert + " $0, (AX), y, y"}},
			{32, clause{"VINSERTF64X4 $1, y, z, z", "VINSERTF64X4 $0, -32(AX), z, z"}},
		}
	}
	return []piece{
		{32, clause{"VMOVUPS y, (AX)", "VEXTRACTF64X4 $1, z, y", "ADDQ $32, AX"}},
		{16, clause{"VMOVUPS x, (AX)", extract + " $1, y, x", "ADDQ $16, AX"}},
		{8, clause{"VMOVSD x, (AX)", "VUNPCKHPD x, x, x", "ADDQ $8, AX"}},
		{4, clause{"VMOVSS x, (AX)"}},
	}
}
