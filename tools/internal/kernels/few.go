package kernels

import (
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// few finishes a kernel that has few elements left, without a loop or a partial move. It
// takes half of its vectors from each end, and lets them overlap. All are loaded and tested
// before any is stored, so that works in place. For other counts it runs on.
func (c *composer) few(b blockBody) {
	most := c.loop(c.plan.Few).Vectors
	if most == 0 {
		return
	}
	c.JumpIfAtLeast(most*c.lanes()+1, "many")
	c.JumpIfFewer(c.lanes()/2, oneByOne)
	c.p.Hoist("few", func() {
		for vectors := 1; vectors <= most; vectors *= 2 {
			more := fmt.Sprint("more_than_", vectors*c.lanes())
			if vectors < most {
				c.JumpIfAtLeast(vectors*c.lanes()+1, more)
			}
			block, g := c.recordBlock(plan.Loop{Vectors: vectors}, b, func(i int) vector.Slot { return overlapping(i, vectors) })
			block.Play(0, 0, vectors)
			b.reject(g.pending[0], oneByOne)
			block.Play(1, 1, vectors)
			c.Return()
			if vectors < most {
				c.Label(more)
			}
		}
	})
	c.Label("many")
}

func overlapping(i, vectors int) vector.Slot {
	switch {
	case vectors == 1:
		return vector.Slot{Access: vector.BothEnds}
	case i < vectors/2:
		return vector.Slot{Index: i}
	}
	return vector.Slot{Index: i - vectors, Access: vector.FromEnd}
}
