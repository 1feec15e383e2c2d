// Package vector is the language in which the kernels are written: a small set
// of vector operations that every instruction set provides, recorded on
// virtual registers and then given real ones.
package vector

// A Lane is the size of one element in bits: 32 or 64.
type Lane int

// Bytes returns the size of one element in bytes.
func (l Lane) Bytes() int { return int(l) / 8 }

// A Stream is one of the buffers that a kernel walks. The values are the names
// of its pointer parameters.
type Stream string

// The streams.
const (
	Dst Stream = "dst"
	Cos Stream = "cos"
	Src Stream = "src"
)

// A Record is a struct that a kernel reads through a pointer parameter.
type Record string

// The records.
const (
	Constants Record = "c"
	Voice     Record = "v"
)

// A Field is a place in a Record.
type Field struct {
	Record Record
	Symbol string // the name that go_asm.h gives its offset
	Offset int    // added to that, for an element of an array
}

// A Slot is a vector in a stream, counted from the stream's position.
type Slot struct {
	Index int
	// Partial limits an access to the elements that are left: at least one, and
	// less than a vector. A partial load fills the other lanes with zeros. A
	// partial store must be the last access to its stream.
	Partial bool
}

// A Function describes a kernel's interface. Its parameters are the records,
// the streams and a count n; it returns how many elements it finished.
type Function struct {
	Name      string
	Signature string // in Go, from the opening parenthesis
	Lane      Lane
	Records   []Record
	Streams   []Stream
}

// A Machine records the instructions of one Function for one instruction set.
type Machine interface {
	Program() *Program
	// Bytes returns the size of a vector.
	Bytes() int

	Arithmetic
	Integers
	Memory
	Control
}

// Arithmetic is the floating-point operations. Each rounds to nearest, once.
type Arithmetic interface {
	Add(l Lane, a, b *Reg) *Reg
	Sub(l Lane, a, b *Reg) *Reg
	Mul(l Lane, a, b *Reg) *Reg
	// Square is a·a, but a result below 2^-52 may be off by as much as 2^-74.
	Square(l Lane, a *Reg) *Reg
	// MulAdd is the fused a·b + c, in float32.
	MulAdd(a, b, c *Reg) *Reg
	Abs(l Lane, a *Reg) *Reg
	// Distance is |a − b|.
	Distance(l Lane, a, b *Reg) *Reg
	// Clamp limits a float64 to [low, high], and keeps NaN.
	Clamp(a, low, high *Reg) *Reg
	// Widen converts the lower and the upper half of float32 lanes to float64.
	Widen(a *Reg) (lower, upper *Reg)
	// FromInt32 converts signed integers to float32.
	FromInt32(a *Reg) *Reg

	// Above is the mask of lanes where a > limit. Neither may be negative.
	Above(l Lane, a, limit *Reg) *Reg
	// AboveOrNaN is Above, and true for NaN too.
	AboveOrNaN(l Lane, a, limit *Reg) *Reg
	// Either is the union of two masks.
	Either(a, b *Reg) *Reg
	// AddWhere is the float32 a + b where the mask is set, and otherwise elsewhere.
	AddWhere(mask, a, b, otherwise *Reg) *Reg
	// Larger is the larger of two float32 that are not negative. NaN is largest.
	Larger(a, b *Reg) *Reg
}

// Integers is the operations on bits, and those that move lanes.
type Integers interface {
	Xor(a, b *Reg) *Reg
	Or(all ...*Reg) *Reg
	IntAdd(l Lane, a, b *Reg) *Reg
	IntSub(l Lane, a, b *Reg) *Reg
	ShiftLeft(l Lane, a *Reg, bits int) *Reg
	ShiftRight(l Lane, a *Reg, bits int) *Reg
	// SharesBits is the mask of lanes where a AND b is not zero.
	SharesBits(l Lane, a, b *Reg) *Reg

	// HighHalves packs the top 32 bits of the 64-bit lanes of lower, then upper.
	HighHalves(lower, upper *Reg) *Reg
	// SlideUp moves 64-bit lanes up by a power of two, and brings in zeros.
	SlideUp(a *Reg, lanes int) *Reg
	// SplatLast copies the last 64-bit lane to all.
	SplatLast(a *Reg) *Reg
}

// Memory is the loads and stores.
type Memory interface {
	Load(s Stream, at Slot) *Reg
	// LoadTimes multiplies a whole slot by factor, in one instruction if it can.
	LoadTimes(s Stream, at Slot, factor *Reg) *Reg
	Store(s Stream, at Slot, a *Reg)
	// Splat loads a field into every lane.
	Splat(l Lane, f Field) *Reg
	// Addend is Splat for a float32 that is only used as the c of one MulAdd.
	Addend(f Field) *Reg
	// Literal is a constant with the given bits in every lane. The name
	// identifies it, together with the size.
	Literal(l Lane, name string, bits uint64) *Reg
	// StoreFirst writes the first 64-bit lane to a field.
	StoreFirst(f Field, a *Reg)
}

// InnerLoop is the label of the loop in which a kernel spends its time.
const InnerLoop = "block"

// Control is the branches and the scalar state: the streams' positions, the
// number of elements left, and one counter.
type Control interface {
	Label(name string)
	Jump(label string)
	JumpIfFewer(elements int, label string)
	JumpIfAtLeast(elements int, label string)
	JumpIfAny(l Lane, mask *Reg, label string)
	JumpIfNone(l Lane, mask *Reg, label string)

	SetCounter(n int)
	// CountDown decrements the counter and jumps unless that makes it zero.
	CountDown(label string)

	// Cap drops all elements after the library's chunkLen. It must come first.
	Cap()
	// Advance moves every stream on.
	Advance(elements int)
	// Truncate drops all elements from the first lane that was set in the mask
	// of the last JumpIfAny.
	Truncate()
	// Return reports all elements as finished but those that were dropped.
	Return()
}
