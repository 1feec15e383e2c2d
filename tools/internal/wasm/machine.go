package wasm

import (
	"fmt"
	"strings"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

type value = *vector.Reg

const (
	vectorBytes = 16
	wordBytes   = 8
)

// A machine records one kernel. Its masks are vectors.
type machine struct {
	file *File
	fn   vector.Function
	p    *vector.Program
	code []statement
	// frameBytes is what the largest call of a routine passes.
	frameBytes int
	// halves has the float32 values that have been widened since the last label, and splats
	// those that can be loaded wide.
	halves map[value]pair
	splats map[value]vector.Scalar
}

func (m *machine) Traits() vector.Traits {
	return vector.Traits{Bytes: vectorBytes, OrInputs: 2, Unfused: true, ZipsByShifts: true, Structured: true}
}

func (m *machine) line(text string) { m.code = append(m.code, statement{text: text}) }

// fetch puts the inputs in place of @0, @1 and @2.
func fetch(text string, in []int) string {
	for i, n := range in {
		text = strings.ReplaceAll(text, fmt.Sprint("@", i), fmt.Sprint("Get V", n))
	}
	return text
}

// eval records instructions that leave one vector on the stack.
func (m *machine) eval(text string, in ...value) value {
	return m.p.Op(func(out int, in []int) {
		code, comment, hasComment := strings.Cut(fetch(text, in), " // ")
		if code += fmt.Sprint("; Set V", out); hasComment {
			code += " // " + comment
		}
		m.line(code)
	}, in...)
}

func (m *machine) unary(op string, a value) value     { return m.eval("@0; "+op, a) }
func (m *machine) binary(op string, a, b value) value { return m.eval("@0; @1; "+op, a, b) }

// floats and integers start the names of the operations on such lanes.
func floats(l vector.Lane) string   { return fmt.Sprintf("F%dx%d", l, vectorBytes/l.Bytes()) }
func integers(l vector.Lane) string { return fmt.Sprintf("I%dx%d", l, vectorBytes/l.Bytes()) }

func (m *machine) Add(l vector.Lane, a, b value) value      { return m.binary(floats(l)+"Add", a, b) }
func (m *machine) Sub(l vector.Lane, a, b value) value      { return m.binary(floats(l)+"Sub", a, b) }
func (m *machine) Mul(l vector.Lane, a, b value) value      { return m.binary(floats(l)+"Mul", a, b) }
func (m *machine) Square(l vector.Lane, a value) value      { return m.Mul(l, a, a) }
func (m *machine) Distance(l vector.Lane, a, b value) value { return m.Abs(l, m.Sub(l, a, b)) }
func (m *machine) Abs(l vector.Lane, a value) value         { return m.unary(floats(l)+"Abs", a) }
func (m *machine) FromInt32(a value) value                  { return m.unary("F32x4ConvertI32x4S", a) }

// Clamp puts a first, which is what Pmin and Pmax return when it is NaN.
func (m *machine) Clamp(a, low, high value) value {
	return m.eval("@0; @2; F64x2Pmin; @1; F64x2Pmax", a, low, high)
}

func (m *machine) Widen(a value) (even, odd value) {
	return m.promote(m.ToZipOrder(a)), m.promote(m.pick(a, 1, 3, none, none))
}

func (m *machine) Above(l vector.Lane, a, limit value) value {
	return m.binary(floats(l)+"Gt", a, limit)
}

// AboveOrNaN compares the bits as integers, among which NaN is the largest.
func (m *machine) AboveOrNaN(l vector.Lane, a, limit value) value {
	return m.binary(integers(l)+"GtS", a, limit)
}

func (m *machine) Select(_ vector.Lane, mask, a, otherwise value) value {
	return m.eval("@0; @1; @2; V128Bitselect", a, otherwise, mask)
}

func (m *machine) AddWhere(mask, a, b, otherwise value) value {
	return m.Select(32, mask, m.Add(32, a, b), otherwise)
}
