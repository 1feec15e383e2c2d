package neon

import (
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An encoding is an instruction that Go 1.26 cannot assemble: its 128-bit form on
// 32-bit lanes, with every register field zero.
type encoding struct {
	mnemonic string
	bits     uint32
}

var (
	fadd  = encoding{"fadd", 0x4e20d400}
	fsub  = encoding{"fsub", 0x4ea0d400}
	fmul  = encoding{"fmul", 0x6e20dc00}
	fabd  = encoding{"fabd", 0x6ea0d400}
	fmax  = encoding{"fmax", 0x4e20f400}
	fmin  = encoding{"fmin", 0x4ea0f400}
	fcmgt = encoding{"fcmgt", 0x6ea0e400}
	cmhi  = encoding{"cmhi", 0x6ea03400}
	ushl  = encoding{"ushl", 0x6ea04400}
	mul   = encoding{"mul", 0x4ea09c00}
	fabs  = encoding{"fabs", 0x4ea0f800}
	scvtf = encoding{"scvtf", 0x4e21d800}
)

// wideLanes turns any of the encodings above, but mul, into its form on 64-bit lanes.
const wideLanes = 1 << 22

// A resize is an instruction whose source and result differ in arrangement.
type resize struct {
	encoding
	to, from string
}

var (
	fcvtl  = resize{encoding{"fcvtl", 0x0e617800}, "2d", "2s"}
	umull  = resize{encoding{"umull", 0x2ea0c000}, "2d", "2s"}
	umull2 = resize{encoding{"umull2", 0x6ea0c000}, "2d", "4s"}
	xtn32  = resize{encoding{"xtn", 0x0e612800}, "4h", "4s"}
	xtn64  = resize{encoding{"xtn", 0x0ea12800}, "2s", "2d"}
)

// word writes an instruction on one or two sources of the same arrangement.
func (f *File) word(e encoding, l vector.Lane, out int, in []int) {
	arrangement := "4s"
	if l == 64 {
		arrangement, e.bits = "2d", e.bits|wideLanes
	}
	f.encode(e, out, arrangement, in, arrangement)
}

func (f *File) resizeWord(r resize, out int, in []int) { f.encode(r.encoding, out, r.to, in, r.from) }

func (f *File) encode(e encoding, out int, to string, in []int, from string) {
	sourceShifts := [...]int{5, 16}
	bits, meaning := e.bits|uint32(out), fmt.Sprintf("%s v%d.%s", e.mnemonic, out, to)
	for i, n := range in {
		bits |= uint32(n) << sourceShifts[i]
		meaning += fmt.Sprintf(", v%d.%s", n, from)
	}
	f.line("WORD $0x%08x // %s", bits, meaning)
}
