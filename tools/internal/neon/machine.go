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
	stacked []vector.Scalar
	// saved lists the registers that a routine restores, once they are known.
	saved []int
}

func (m *machine) Traits() vector.Traits { return vector.Traits{Bytes: vectorBytes, OrInputs: 2} }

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

func (m *machine) resized(r resize, in ...value) value {
	return m.p.Op(func(out int, in []int) { m.resizeWord(r, out, in) }, in...)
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

func (m *machine) Widen(a value) (even, odd value) {
	even, odd = m.Unzip(32, a, a)
	return m.resized(fcvtl, even), m.resized(fcvtl, odd)
}

func (m *machine) Above(l vector.Lane, a, limit value) value { return m.encoded(fcmgt, l, a, limit) }

// AboveOrNaN compares the bits as integers, among which NaN is the largest.
func (m *machine) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.encoded(cmhi, l, a, limit)
}

func (m *machine) Select(_ vector.Lane, mask, a, otherwise value) value {
	return m.p.Overwrite(1, func(out int, in []int) {
		m.line("VBIT V%d.B16, V%d.B16, V%d.B16", in[2], in[1], out)
	}, otherwise, a, mask)
}

func (m *machine) AddWhere(mask, a, b, otherwise value) value {
	return m.Select(32, mask, m.Add(32, a, b), otherwise)
}

func (m *machine) Zero() value {
	return m.p.Op(func(out int, _ []int) { m.line("VEOR V%d.B16, V%[1]d.B16, V%[1]d.B16", out) })
}

func (m *machine) Larger(a, b value) value             { return m.native("VUMAX", "S4", a, b) }
func (m *machine) Smaller(a, b value) value            { return m.native("VUMIN", "S4", a, b) }
func (m *machine) And(_ vector.Lane, a, b value) value { return m.native("VAND", "B16", a, b) }
func (m *machine) Xor(_ vector.Lane, a, b value) value { return m.native("VEOR", "B16", a, b) }

func (m *machine) Or(_ vector.Lane, all ...value) value {
	union := all[0]
	for _, a := range all[1:] {
		union = m.native("VORR", "B16", union, a)
	}
	return union
}

func (m *machine) IntAdd(l vector.Lane, a, b value) value {
	return m.native("VADD", arrangement(l), a, b)
}

func (m *machine) IntSub(l vector.Lane, a, b value) value {
	return m.native("VSUB", arrangement(l), a, b)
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

func (m *machine) ShiftLeftBy(l vector.Lane, a, bits value) value { return m.encoded(ushl, l, a, bits) }

func (m *machine) Zip(l vector.Lane, a, b value) (first, second value) {
	return m.native("VZIP1", arrangement(l), a, b), m.native("VZIP2", arrangement(l), a, b)
}

func (m *machine) Unzip(l vector.Lane, first, second value) (a, b value) {
	return m.native("VUZP1", arrangement(l), first, second), m.native("VUZP2", arrangement(l), first, second)
}

// ToZipOrder has nothing to do in a vector of 16 bytes.
func (m *machine) ToZipOrder(a value) value { return a }

func (m *machine) WeaveTops(even, odd value) value { return m.native("VTRN2", "S4", even, odd) }

func (m *machine) SlideUp(_, _ value, _ int) value {
	panic("neon: a vector of 16 bytes does not slide")
}

func (m *machine) Straddle(low, high value) value {
	return m.p.Op(func(out int, in []int) { m.line("VEXT $8, V%d.B16, V%d.B16, V%d.B16", in[1], in[0], out) }, low, high)
}

func (m *machine) SplatLast(a value) value {
	return m.p.Op(func(out int, in []int) { m.line("VDUP V%d.D[1], V%d.D2", in[0], out) }, a)
}
