package vector

// A Lane is the size of one float in bits: 32 or 64.
type Lane int

// Bytes returns the size of one float in bytes.
func (l Lane) Bytes() int { return int(l) / 8 }

// A Stream is one of the buffers that a kernel walks.
type Stream struct {
	// Name is that of its pointer parameter.
	Name string
	// Complex says that an element is two floats, so a vector of them fills two slots.
	Complex bool
	Written bool
}

// Parts returns the number of floats in an element.
func (s Stream) Parts() int {
	if s.Complex {
		return 2
	}
	return 1
}

// A Slot is a register's worth of a stream, counted from the stream's position.
type Slot struct {
	Index  int
	Access Access
}

// An Access is the way in which a slot meets the end of its stream.
type Access int

// The accesses. Only AVX2 has the last two, and only for real streams.
const (
	// Whole needs enough elements to be left.
	Whole Access = iota
	// Partial is limited to the elements that are left. A load fills the rest with zeros.
	Partial
	// FromEnd is Whole, but Index counts from the end, and so is negative.
	FromEnd
	// BothEnds is half a vector from the position, and the last half vector of the stream.
	BothEnds
)

// A Record is a struct that a kernel reads through a pointer parameter.
type Record string

// The records.
const (
	Constants Record = "c"
	Voice     Record = "v"
)

// A Scalar is one lane's worth of input: a place in a record, or a literal.
type Scalar struct {
	Lane Lane
	// Record is empty for a literal.
	Record Record
	// Name is what go_asm.h calls the field's offset, or identifies the literal.
	Name string
	// Offset is added to the field's, for an element of an array.
	Offset int
	Bits   uint64
}

// A Table is a literal vector. Name identifies it among those of its lane and size.
type Table struct {
	Lane  Lane
	Name  string
	Lanes []uint64
}

// A Function describes a kernel's interface. Its parameters are the records, the
// streams and a count n, which is not zero.
type Function struct {
	Name      string
	Signature string // in Go, from the opening parenthesis
	Lane      Lane
	Records   []Record
	Streams   []Stream
	// Stops says that it may stop short, and returns how many elements are left.
	Stops bool
	// Routine, if not nil, makes this that routine instead of a kernel.
	Routine *Routine
}

// Saved returns the registers that the function must restore before it returns.
func (f Function) Saved(a *Allocation) (saved []int) {
	if f.Routine != nil && f.Routine.Preserves {
		saved = a.Written()[f.Routine.Arguments:]
	}
	return saved
}
