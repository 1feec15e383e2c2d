package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

// The labels to which a loop's body may jump.
const (
	// tryBlocks goes back to the inner loop, if a block is left.
	tryBlocks = "try_blocks"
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
	// fallback, if not nil, is a second loop for the blocks that block leaves by
	// jumping to it. It may jump to tryBlocks or oneByOne, or fall into the latter.
	fallback func()
	// single does one vector, whole or partial.
	single func(at vector.Slot)
	// stops says that single may jump to stopShort.
	stops bool
}

// loop walks the streams in blocks, then single vectors, then a partial one.
// The caller returns.
func (c *composer) loop(b body) {
	slots := firstSlots(c.unroll.Vectors)
	blockLen := len(slots) * c.lanes()

	if c.unroll.StreamFrom > 0 {
		c.JumpIfAtLeast(c.unroll.StreamFrom, "stream")
	}
	c.p.Comment("Do one chunk at most.")
	c.Cap()

	c.Label(tryBlocks)
	c.JumpIfFewer(blockLen, oneByOne)
	c.Label(vector.InnerLoop)
	c.p.Hot(func() { b.block(slots) })
	c.Advance(blockLen)
	c.JumpIfAtLeast(blockLen, vector.InnerLoop)

	c.JumpIfFewer(1, "done")
	if b.fallback != nil {
		c.Jump(oneByOne)
		b.fallback()
	}

	c.Label(oneByOne)
	c.p.Comment("Try a block again after a block's length.")
	c.SetCounter(len(slots))
	c.Label("single")
	c.JumpIfFewer(c.lanes(), "tail")
	b.single(vector.Slot{})
	c.Advance(c.lanes())
	c.CountDown("single")
	c.Jump(tryBlocks)

	if c.unroll.StreamFrom > 0 {
		c.Label("stream")
		c.p.Comment("Memory keeps up better with evenly spaced accesses than with blocks.")
		c.Cap()
		c.SetCounter(c.unroll.StreamFrom)
		c.Jump("single")
	}

	if b.stops {
		c.Label(stopShort)
		c.p.Comment("Leave the element that needs Go, and all after it, to the caller.")
		c.Truncate()
	}
	c.Label("tail")
	c.JumpIfFewer(1, "done")
	b.single(vector.Slot{Partial: true})
	c.Label("done")
}

// firstSlots returns the n whole vectors at the streams' position.
func firstSlots(n int) []vector.Slot {
	slots := make([]vector.Slot, n)
	for i := range slots {
		slots[i].Index = i
	}
	return slots
}
