// Package plan says how each kernel's loops are unrolled and pipelined, on each
// instruction set. A plan changes the speed and the size of a kernel, never a result.
package plan

import (
	"math/bits"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A Shape is a kind of work. A Row may join several with |.
type Shape uint

// The shapes.
const (
	OneResult Shape = 1 << iota // for each angle
	TwoResults
	ComplexResult
	OneTone
	TwoTones
	Mixing // two tones, times a complex input
	PhaseModulated
	// FrequencyModulated kernels stop at an offset that needs Go.
	FrequencyModulated
)

// A Motion says whether a kernel obeys an oscillator's ramps.
type Motion int

// The motions. A slice kernel is steady.
const (
	Steady Motion = iota + 1
	Ramped
)

// A Place is a point in the work on one vector at which a stage may end. A Row may join
// two with |.
type Place uint

// The places, in the order of the work. No kernel passes them all.
const (
	AfterReduce    Place = 1 << iota // a wide angle or a PM offset is reduced, to steps or to rescaled ones
	AfterDeviation                   // the FM offsets are phases
	AfterPhase                       // the sums are added to the carrier
	AfterFold                        // the angle is in the polynomial's range
	AfterHorner                      // the polynomial is evaluated
)

// A Kernel is what a Row may ask about one.
type Kernel struct {
	Shape  Shape
	Lane   vector.Lane
	Terms  int
	Motion Motion
}

// A Loop takes a block of vectors in each pass.
type Loop struct {
	// Vectors is zero if there is no such loop.
	Vectors int
	// Interleave is how many of them advance in step.
	Interleave int
	// Cuts make the loop a pipeline, in which a pass runs each stage on a different block.
	Cuts Place
}

// Depth returns the number of stages. A loop holds its block's code that many times.
func (l Loop) Depth() int { return 1 + bits.OnesCount(uint(l.Cuts)) }

// A Row gives a Loop to some kernels.
type Row struct {
	// These pick the kernels. One that is left out picks all.
	Shape  Shape
	Lane   vector.Lane
	Terms  int
	Motion Motion

	// These are the Loop. Interleave is 1 if it is left out.
	Vectors, Interleave int
	Cuts                Place
}

// A Table is read from the top, to the first row that fits.
type Table []Row

// For returns a kernel's loop.
func (t Table) For(k Kernel) Loop {
	for _, r := range t {
		if (r.Shape == 0 || r.Shape&k.Shape != 0) && fits(r.Lane, k.Lane) && fits(r.Terms, k.Terms) && fits(r.Motion, k.Motion) {
			return Loop{r.Vectors, max(1, r.Interleave), r.Cuts}
		}
	}
	return Loop{}
}

func fits[T ~int](want, got T) bool { return want == 0 || want == got }

// A Plan has a table for each of the loops that a kernel may have.
type Plan struct {
	// Blocks is the main loop, which every kernel has.
	Blocks Table
	// ShorterBlocks takes what is too little for the main loop.
	ShorterBlocks Table
	// Few is for a few near angles, which it takes as up to that many vectors that
	// overlap. It is no loop, and has no cuts.
	Few Table
	// Wide is for float32 angles that are not all near.
	Wide Table
	// AllWide is tried before Wide, for float32 angles of which none is near. It needs a
	// machine that has vector.Rounding.
	AllWide Table
	// TestsFirstVector keeps AllWide from starting on angles that have yet to leave the near tier.
	// A block of four long vectors is too much work to throw away.
	TestsFirstVector bool
	// Huge is for angles of any size, and has no cuts. The kernels of a lane share a routine,
	// so they must agree in Vectors. The routine takes the row that names no Shape.
	Huge Table
	// OneScope loads an oscillator's constants once for all its loops. That is shorter,
	// but needs more registers.
	OneScope bool
}
