// Package vector is the language in which the kernels are written: a small set
// of vector operations that every instruction set provides, recorded on
// virtual registers and then given real ones.
package vector

// A Machine records the instructions of one Function for one instruction set.
type Machine interface {
	Traits() Traits

	Arithmetic
	Integers
	Shuffles
	Memory
	Control
}

// Traits is what a kernel must know of its instruction set.
type Traits struct {
	// Bytes is the size of a vector.
	Bytes int
	// OrInputs is how many vectors one instruction can OR.
	OrInputs int
	// FoldsConstants says that an instruction can take a Splat straight from memory.
	FoldsConstants bool
	// SlowSubnormals says that they are worth an instruction to avoid. Square then needs a copy
	// of an input that lives on.
	SlowSubnormals bool
	// WidenScales says that Widen multiplies by 2^896, and takes a zero or a subnormal for
	// some number below 2^-126.
	WidenScales bool
	// QuickDigits, if not zero, is how few digits make a 64-bit TimesWindow faster.
	QuickDigits int
	// Unfused says that MulAdd is emulated, at several times the cost of a product and a sum.
	Unfused bool
	// ZipsByShifts says that a float32 Zip and Unzip work within each 8 bytes. See Shuffles.
	ZipsByShifts bool
	// Structured says that a jump back into the middle of a loop is slow.
	Structured bool
}

// Arithmetic is the floating-point operations. Each rounds to nearest, once.
type Arithmetic interface {
	Add(l Lane, a, b *Reg) *Reg
	Sub(l Lane, a, b *Reg) *Reg
	Mul(l Lane, a, b *Reg) *Reg
	// Square is a·a, but a result below 2^-52 may be off by as much as 2^-74.
	Square(l Lane, a *Reg) *Reg
	// MulAdd is the fused a·b + c, in float32. It may round to float64 first, as the library's
	// pure Go does.
	MulAdd(a, b, c *Reg) *Reg
	Abs(l Lane, a *Reg) *Reg
	// Distance is |a − b|.
	Distance(l Lane, a, b *Reg) *Reg
	// Clamp limits a float64 to [low, high], and keeps NaN.
	Clamp(a, low, high *Reg) *Reg
	// Widen converts the even and the odd float32 lanes to float64. See Traits.WidenScales.
	Widen(a *Reg) (even, odd *Reg)
	// FromInt32 converts signed integers to float32.
	FromInt32(a *Reg) *Reg

	// Above is the mask of lanes where a > limit. Neither may be negative.
	Above(l Lane, a, limit *Reg) *Reg
	// AboveOrNaN is Above, and true for NaN too.
	AboveOrNaN(l Lane, a, limit *Reg) *Reg
	// Select is a where the mask is set, and otherwise elsewhere.
	Select(l Lane, mask, a, otherwise *Reg) *Reg
	// AddWhere is Select of the float32 a + b.
	AddWhere(mask, a, b, otherwise *Reg) *Reg
}

// Rounding is what a machine needs for a loop that rescales its angles. All is in float32.
type Rounding interface {
	// Round gives the nearest integer, and at a tie the even one.
	Round(a *Reg) *Reg
	// MulSub is the fused a·b − c.
	MulSub(a, b, c *Reg) *Reg
	// JumpIfAboveUnsigned jumps if a lane's bits, without a sign, are above those of limit, which
	// is a positive number.
	JumpIfAboveUnsigned(a, limit *Reg, label string)
}

// Integers is the operations on bits.
type Integers interface {
	// Zero returns a new register, which may serve as a variable.
	Zero() *Reg
	And(l Lane, a, b *Reg) *Reg
	Xor(l Lane, a, b *Reg) *Reg
	Or(l Lane, all ...*Reg) *Reg
	IntAdd(l Lane, a, b *Reg) *Reg
	IntSub(l Lane, a, b *Reg) *Reg
	// Larger and Smaller compare 32 bits at a time, without a sign. Larger thus orders
	// the magnitudes of float32, NaN last, and gives a close upper bound in float64.
	Larger(a, b *Reg) *Reg
	Smaller(a, b *Reg) *Reg
	ShiftLeft(l Lane, a *Reg, bits int) *Reg
	ShiftRight(l Lane, a *Reg, bits int) *Reg
	// ShiftLeftBy takes a count for each lane, up to the lane's size.
	ShiftLeftBy(l Lane, a, bits *Reg) *Reg

	// Multiples multiplies a 64-bit field by small factors, one for each lane.
	Multiples(s Scalar, factors Table) *Reg
	// TimesWindow multiplies each lane by the fraction that starts at its own offset
	// in digits, and returns the top of the product's fractional part. In 32 bits the
	// fraction has 12 bytes and the offset is at most 12; in 64 it has 16 bytes and the
	// offset is below 128. The fraction must lie within digits.
	TimesWindow(l Lane, a, offset *Reg, digits []byte) *Reg
}

// Shuffles is the operations that move lanes.
//
// Zip and Unzip work within each 16 bytes, where that is cheap. So the lanes of a
// and b are in zip order: the even 8 bytes hold the first half of the elements,
// and the odd 8 bytes the second. With Traits.ZipsByShifts, read lanes for 8 bytes.
type Shuffles interface {
	// Zip takes floats from a and b alternately.
	Zip(l Lane, a, b *Reg) (first, second *Reg)
	// Unzip undoes Zip.
	Unzip(l Lane, first, second *Reg) (a, b *Reg)
	ToZipOrder(a *Reg) *Reg
	// WeaveTops takes the top 32 bits of the 64-bit lanes of even and odd alternately.
	WeaveTops(even, odd *Reg) *Reg
	// SlideUp moves 64-bit lanes up, and brings in the top ones of below. A vector of 32
	// bytes slides only by two, and one of 16 not at all.
	SlideUp(a, below *Reg, lanes int) *Reg
	// Straddle takes the second 64-bit lane of low and then the first of high, in each 16 bytes.
	Straddle(low, high *Reg) *Reg
	// SplatLast copies the last 64-bit lane to all.
	SplatLast(a *Reg) *Reg
}

// Memory is the loads and stores.
type Memory interface {
	Load(s Stream, at Slot) *Reg
	// LoadOnce is Load for a value that only the next operation uses.
	LoadOnce(s Stream, at Slot) *Reg
	Store(s Stream, at Slot, a *Reg)
	// Splat loads a scalar into every lane.
	Splat(s Scalar) *Reg
	// Addend is Splat for a float32 that is only used as the c of one MulAdd.
	Addend(s Scalar) *Reg
	Table(t Table) *Reg
	// StoreFirst writes the first 64-bit lane to a field.
	StoreFirst(s Scalar, a *Reg)
}

// Prefetching is what a machine needs to fetch a long input before it is used.
type Prefetching interface {
	// AimAhead makes Prefetch look some pages further on if at least that many elements are left.
	AimAhead(elements int)
	// Prefetch asks for n elements, from the given one on.
	Prefetch(s Stream, from, n int)
}

// Control is the branches and the scalar state: the streams' positions, the
// number of elements left, which the last Advance may take below zero, and one counter.
type Control interface {
	Label(name string)
	// LoopLabel is a Label at the top of a hot loop.
	LoopLabel(name string)
	Jump(label string)
	JumpIfFewer(elements int, label string)
	JumpIfAtLeast(elements int, label string)
	JumpIfAny(l Lane, mask *Reg, label string)
	JumpIfNone(l Lane, mask *Reg, label string)
	// JumpIfSharesBits jumps if a AND b is not zero.
	JumpIfSharesBits(l Lane, a, b *Reg, label string)
	// JumpIfTrue jumps if a field of type bool is true.
	JumpIfTrue(s Scalar, label string)

	SetCounter(n int)
	// CountDown decrements the counter and jumps unless that makes it zero.
	CountDown(label string)

	// Advance moves every stream on, or back, and counts the elements as done.
	Advance(elements int)
	Call(r Routine, arguments ...*Reg) []*Reg
	// Return ends a routine, or a kernel that has done every element.
	Return()
	// Stop ends a kernel before the elements that are left.
	Stop()
}
