package neon

import (
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// NEON has no masks, so a slot that is not full moves by its count.
const partialMacros = `// LOAD_n_OF_m and STORE_n_OF_m move as much of a vector of n elements, of m bytes each,
// as is left in buffer p. Those that end in _NEXT move the vector after that. They get
// the register by its two names.

#define LOAD_4_OF_4(p, f, v) \
	CMP $4, R5; BGE 8(PC) \
	FMOVS (p), f \
	TBZ $1, R5, 7(PC); FMOVD (p), f \
	TBZ $0, R5, 5(PC); ADD $8, p, R9; VLD1 (R9), v.S[2] \
	B 2(PC) \
	FMOVQ (p), f

#define STORE_4_OF_4(p, f, v) \
	CMP $4, R5; BGE 8(PC) \
	FMOVS f, (p) \
	TBZ $1, R5, 7(PC); FMOVD f, (p) \
	TBZ $0, R5, 5(PC); ADD $8, p, R9; VST1 v.S[2], (R9) \
	B 2(PC) \
	FMOVQ f, (p)

#define LOAD_2_OF_8(p, f, v) \
	FMOVD (p), f \
	CMP $2, R5; BLT 2(PC); FMOVQ (p), f

#define STORE_2_OF_8(p, f, v) \
	FMOVD f, (p) \
	CMP $2, R5; BLT 2(PC); FMOVQ f, (p)

#define LOAD_2_OF_8_NEXT(p, f, v) \
	VEOR v.B16, v.B16, v.B16 \
	CMP $3, R5; BLT 4(PC); FMOVD 16(p), f \
	BEQ 2(PC); FMOVQ 16(p), f

#define STORE_2_OF_8_NEXT(p, f, v) \
	CMP $3, R5; BLT 4(PC); FMOVD f, 16(p) \
	BEQ 2(PC); FMOVQ f, 16(p)

#define LOAD_1_OF_16(p, f, v) \
	FMOVQ (p), f

#define STORE_1_OF_16(p, f, v) \
	FMOVQ f, (p)

#define LOAD_1_OF_16_NEXT(p, f, v) \
	VEOR v.B16, v.B16, v.B16 \
	CMP $2, R5; BLT 2(PC); FMOVQ 16(p), f

#define STORE_1_OF_16_NEXT(p, f, v) \
	CMP $2, R5; BLT 2(PC); FMOVQ f, 16(p)
`

func (m *machine) movePartial(direction string, s vector.Stream, at vector.Slot, n int) {
	elementBytes := s.Parts() * m.fn.Lane.Bytes()
	m.line("%s_%d_OF_%d%s(%s, F%d, V%[6]d)", direction, vectorBytes/elementBytes, elementBytes, strings.Repeat("_NEXT", at.Index), m.position(s), n)
}
