package neon

import "github.com/cheapsine/cheapsine/tools/internal/vector"

type value = *vector.Reg

const (
	vectorBytes = 16
	wordBytes   = 8
)

// A machine records one kernel. Its masks are vectors.
type machine struct {
	*File
	fn vector.Function
	p  *vector.Program
	// stacked lists the constants that have a copy in the frame.
	stacked []vector.Field
}

func (m *machine) Program() *vector.Program { return m.p }
func (m *machine) Bytes() int               { return vectorBytes }

// arrangement returns Go's suffix for a whole vector of such lanes.
func arrangement(l vector.Lane) string {
	if l == 32 {
		return "S4"
	}
	return "D2"
}

func (m *machine) encoded(e encoding, l vector.Lane, in ...value) value {
	return m.p.Op(func(out int, in []int) { m.word(e, l, out, in) }, in...)
}

// native is an instruction on two sources that Go's assembler knows.
func (m *machine) native(mnemonic, suffix string, a, b value) value {
	return m.p.Op(func(out int, in []int) {
		m.line("%s V%d.%s, V%d.%[3]s, V%[5]d.%[3]s", mnemonic, in[1], suffix, in[0], out)
	}, a, b)
}

func (m *machine) Add(l vector.Lane, a, b value) value      { return m.encoded(fadd, l, a, b) }
func (m *machine) Sub(l vector.Lane, a, b value) value      { return m.encoded(fsub, l, a, b) }
func (m *machine) Mul(l vector.Lane, a, b value) value      { return m.encoded(fmul, l, a, b) }
func (m *machine) Square(l vector.Lane, a value) value      { return m.Mul(l, a, a) }
func (m *machine) Abs(l vector.Lane, a value) value         { return m.encoded(fabs, l, a) }
func (m *machine) Distance(l vector.Lane, a, b value) value { return m.encoded(fabd, l, a, b) }
func (m *machine) FromInt32(a value) value                  { return m.encoded(scvtf, 32, a) }

func (m *machine) MulAdd(a, b, c value) value {
	return m.p.Overwrite(1, func(out int, in []int) {
		m.line("VFMLA V%d.S4, V%d.S4, V%d.S4", in[2], in[1], out)
	}, c, a, b)
}

func (m *machine) Clamp(a, low, high value) value {
	return m.encoded(fmax, 64, m.encoded(fmin, 64, a, high), low)
}

func (m *machine) Widen(a value) (lower, upper value) {
	convert := func(r resize) value {
		return m.p.Op(func(out int, in []int) { m.resizeWord(r, out, in[0]) }, a)
	}
	return convert(fcvtl), convert(fcvtl2)
}

func (m *machine) Above(l vector.Lane, a, limit value) value { return m.encoded(fcmgt, l, a, limit) }

// AboveOrNaN compares the bits as integers, among which NaN is the largest.
func (m *machine) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.encoded(cmhi, l, a, limit)
}

func (m *machine) Larger(a, b value) value { return m.native("VUMAX", "S4", a, b) }

func (m *machine) Either(a, b value) value { return m.Or(a, b) }

func (m *machine) AddWhere(mask, a, b, otherwise value) value {
	return m.p.Overwrite(1, func(out int, in []int) {
		m.line("VBIT V%d.B16, V%d.B16, V%d.B16", in[2], in[1], out)
	}, otherwise, m.Add(32, a, b), mask)
}

func (m *machine) Xor(a, b value) value { return m.native("VEOR", "B16", a, b) }

func (m *machine) Or(all ...value) value {
	if len(all) == 1 {
		return all[0]
	}
	half := len(all) / 2
	return m.native("VORR", "B16", m.Or(all[:half]...), m.Or(all[half:]...))
}

func (m *machine) IntAdd(l vector.Lane, a, b value) value {
	return m.native("VADD", arrangement(l), a, b)
}

func (m *machine) IntSub(l vector.Lane, a, b value) value {
	return m.native("VSUB", arrangement(l), a, b)
}

func (m *machine) SharesBits(l vector.Lane, a, b value) value {
	return m.native("VCMTST", arrangement(l), a, b)
}

func (m *machine) shift(mnemonic string, l vector.Lane, a value, bits int) value {
	return m.p.Op(func(out int, in []int) {
		m.line("%s $%d, V%d.%s, V%d.%[4]s", mnemonic, bits, in[0], arrangement(l), out)
	}, a)
}

func (m *machine) ShiftLeft(l vector.Lane, a value, bits int) value {
	return m.shift("VSHL", l, a, bits)
}

func (m *machine) ShiftRight(l vector.Lane, a value, bits int) value {
	return m.shift("VUSHR", l, a, bits)
}

func (m *machine) HighHalves(lower, upper value) value { return m.native("VUZP2", "S4", lower, upper) }

// SlideUp can only be by one: a vector has two 64-bit lanes.
func (m *machine) SlideUp(a value, _ int) value {
	return m.native("VZIP1", "D2", m.Literal(64, "zero", 0), a)
}

func (m *machine) SplatLast(a value) value {
	return m.p.Op(func(out int, in []int) { m.line("VDUP V%d.D[1], V%d.D2", in[0], out) }, a)
}
