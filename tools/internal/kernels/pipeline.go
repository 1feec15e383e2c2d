package kernels

import (
	"fmt"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A blockBody is the work of a loop over blocks.
type blockBody struct {
	// vector does the one at c.at, and calls c.reach where a stage may end.
	vector func(g *guard)
	// reject, if not nil, jumps to the label if a block is not for this loop. It gets
	// the union of what the vectors showed their guard. They must do that before their
	// first cut, and change nothing until then.
	reject func(union reg, label string)
	// testAt is where a loop that is no pipeline calls reject.
	testAt plan.Place
	// tires, if not nil, jumps to the label if the loop should take no more blocks.
	tires func(union reg, label string)
	// union merges from two to unionInputs values.
	union       func(all ...reg) reg
	unionInputs int
}

// A guard gathers what decides whether a block is for its loop.
type guard struct {
	blockBody
	pending []reg
	isLast  bool
}

func (g *guard) show(a reg) {
	if g.pending = append(g.pending, a); len(g.pending) == g.unionInputs || g.isLast && len(g.pending) > 1 {
		g.pending = []reg{g.union(g.pending...)}
	}
}

// A cutter turns the places that a vector reaches into stages.
type cutter struct {
	plan.Loop
	testAt plan.Place
}

// reach ends a stage if the loop has a cut here. In a pipeline each stage works one
// block behind the one before.
func (c *composer) reach(here plan.Place) {
	switch l := c.cutting; {
	case l == nil:
	case l.Cuts&here != 0:
		c.p.Cut()
		c.at.Index -= l.Vectors
	case l.Cuts == 0 && l.testAt == here:
		c.p.Cut()
	}
}

func (c *composer) recordBlock(l plan.Loop, b blockBody, slot func(i int) vector.Slot) (*vector.Block, *guard) {
	g := &guard{blockBody: b}
	c.cutting = &cutter{l, b.testAt}
	block := c.p.Record(l.Vectors, func(i int) {
		c.at, g.isLast = slot(i), i == l.Vectors-1
		b.vector(g)
	})
	c.cutting = nil
	if l.Cuts != 0 && block.Stages() != l.Depth() {
		panic(fmt.Sprintf("kernels: the plan for %+v cuts at a place that the kernel does not reach", c.key))
	}
	if firstCut := l.Cuts & -l.Cuts; b.reject != nil && firstCut > b.testAt {
		panic(fmt.Sprintf("kernels: the plan for %+v would change state before a block is tested", c.key))
	}
	return block, g
}

// fewestFor returns the number of elements that blockLoop needs.
func (c *composer) fewestFor(l plan.Loop) int { return max(1, l.Depth()-1) * l.Vectors * c.lanes() }

// blockLoop does whole blocks, and leaves none unfinished. It jumps to rejected
// with the streams at a block that the guard rejects, or else runs on into the code
// that follows.
func (c *composer) blockLoop(name string, l plan.Loop, b blockBody, rejected string) {
	block, g := c.recordBlock(l, b, func(i int) vector.Slot { return vector.Slot{Index: i} })
	blockLen, last := l.Vectors*c.lanes(), block.Stages()-1
	drain, drainLast := name+"_drain", name+"_drain_last"
	// start runs the first stage on a new block, and later ones up to the given one.
	start := func(upTo int) {
		if l.Depth() == 1 {
			upTo = 0
		}
		block.Play(0, upTo, l.Interleave)
		switch {
		case b.reject == nil:
		case last == 2 && upTo > 0:
			b.reject(g.pending[0], drainLast)
		default:
			b.reject(g.pending[0], rejected)
		}
		if l.Depth() == 1 && last > 0 {
			block.Play(1, last, l.Interleave)
		}
		c.Advance(blockLen)
	}

	pipelined := l.Depth() > 1
	if pipelined {
		c.p.Comment("Fill the pipeline.")
		for stage := range last {
			start(stage)
		}
		c.JumpIfFewer(blockLen, drain)
	}
	c.LoopLabel(name)
	if pipelined {
		c.p.Comment("Each stage works one block behind the one before.")
	}
	c.prefetch(l)
	start(last)
	if b.tires != nil {
		b.tires(g.pending[0], drain)
	}
	c.JumpIfAtLeast(blockLen, name)
	if pipelined || b.tires != nil {
		c.Label(drain)
	}
	if pipelined {
		block.Play(1, last, l.Interleave)
	}
	if last == 2 {
		c.Label(drainLast)
		c.Advance(blockLen)
		block.Play(last, last, l.Interleave)
		c.Advance(-blockLen)
	}
}

// hoistedBlock does n vectors once, in a scope of their own.
func (c *composer) hoistedBlock(scope string, n, width int, vector func(i int)) {
	c.p.Hoist(scope, func() { c.p.Record(n, vector).Play(0, 0, width) })
}
