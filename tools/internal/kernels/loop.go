package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

// The labels to which a loop's body may jump.
const (
	// oneByOne leaves a block, before it has changed anything, for the loop
	// that takes one vector at a time.
	oneByOne = "one_by_one"
	// stopShort ends the call before the first lane set in the mask of the
	// JumpIfAny that leads there. The body must not have changed anything yet.
	stopShort = "stop_short"
)

// A body is the work inside a kernel's loops.
type body struct {
	// block does several whole vectors.
	block func(slots []vector.Slot)
	// single does one vector, whole or partial.
	single func(at vector.Slot)
	// stops says that single may jump to stopShort.
	stops bool
}

// loop walks the streams in blocks, then single vectors, then a partial one.
// The caller returns.
func (c *composer) loop(b body) {
	slots := make([]vector.Slot, c.unroll.Vectors)
	for i := range slots {
		slots[i].Index = i
	}
	blockLen := len(slots) * c.lanes()

	c.Label("try_blocks")
	c.JumpIfFewer(blockLen, oneByOne)
	c.Label(vector.InnerLoop)
	c.p.Hot(func() { b.block(slots) })
	c.Advance(blockLen)
	c.JumpIfAtLeast(blockLen, vector.InnerLoop)

	c.Label(oneByOne)
	c.stayOneByOne()
	c.Label("single")
	c.JumpIfFewer(c.lanes(), "tail")
	b.single(vector.Slot{})
	c.Advance(c.lanes())
	c.CountDown("single")
	c.Jump("try_blocks")

	if b.stops {
		c.Label(stopShort)
		c.p.Comment("Leave the element that needs Go, and all after it, to the caller.")
		c.Truncate()
	}
	c.Label("tail")
	c.JumpIfFewer(1, "done")
	c.BeginPartial()
	b.single(vector.Slot{Partial: true})
	c.Label("done")
}

// stayOneByOne puts off the next try at a block for a block's length.
func (c *composer) stayOneByOne() { c.SetCounter(c.unroll.Vectors) }
