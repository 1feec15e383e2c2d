package kernels

import (
	"fmt"
	"slices"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The labels to which a kernel's parts jump. At least one element must be left.
const (
	// choose picks between blocks and single vectors, by how many are left.
	choose = "choose"
	// oneByOne takes a stretch one vector at a time, whatever they hold.
	oneByOne = "one_by_one"
)

// blocksOneByOne is long enough that a run of rejected blocks wastes little.
const blocksOneByOne = 4

// A body is the work inside a kernel's loops.
type body struct {
	block blockBody
	// rejected is where a block goes that the guard rejects.
	rejected string
	// single does the vector at c.at, which may be partial.
	single func()
	// leave, if not nil, runs before the kernel returns.
	leave func()
}

// walk goes through the streams in blocks, and then in single vectors.
// Short calls feel every jump, so their code comes first.
func (c *composer) walk(b body) {
	loops := c.blockLoops()
	apart := !c.plan.OneScope || !c.voiced
	c.hoistIf(!apart, "whole", func() {
		c.Label(choose)
		c.few(b.block)
		c.JumpIfAtLeast(c.fewestFor(loops[len(loops)-1]), "blocks")
		c.Label(oneByOne)
		c.hoistIf(apart && !c.Traits().FoldsConstants, "singles", func() { c.singles(b) })
		c.Label("blocks")
		c.aimAhead()
		if c.ramped {
			// Only single vectors have a curve's two highest terms. In blocks, those would speed curves
			// up by a sixth at most, and slow straight ramps down.
			c.JumpIfTrue(c.field(vector.Voice, c.lane, "curved"), oneByOne)
		}
		c.hoistIf(apart, "blocks", func() { c.blocks(b) })
		c.goOn(choose, b.leave)
	})
}

// walkSingles is walk without blocks.
func (c *composer) walkSingles(single func()) {
	c.p.Hoist("singles", func() { c.singles(body{single: single}) })
}

// blockLoops returns the loops that are tried in turn, the longest first.
func (c *composer) blockLoops() []plan.Loop {
	all := []plan.Loop{c.loop(c.plan.Blocks), c.loop(c.plan.ShorterBlocks)}
	return slices.DeleteFunc(all, func(l plan.Loop) bool { return l.Vectors == 0 })
}

func (c *composer) hoistIf(hoist bool, scope string, record func()) {
	if hoist {
		c.p.Hoist(scope, record)
	} else {
		record()
	}
}

func (c *composer) blocks(b body) {
	loops := c.blockLoops()
	for i, l := range loops {
		name := fmt.Sprint("block_of_", l.Vectors)
		switch {
		case len(loops) == 1:
			c.blockLoop(name, l, b.block, b.rejected)
			return
		case i+1 < len(loops):
			// A pipeline that never fills gains nothing over the next loop.
			c.JumpIfFewer(l.Depth()*l.Vectors*c.lanes(), name+"_done")
		default:
			c.JumpIfFewer(c.fewestFor(l), name+"_done")
		}
		c.blockLoop(name, l, b.block, b.rejected)
		c.Label(name + "_done")
	}
}

// singles does one vector at a time. Where blocks can be rejected, it tries them again
// after the length of a few.
func (c *composer) singles(b body) {
	counted := b.block.reject != nil
	if counted {
		c.SetCounter(blocksOneByOne * c.loop(c.plan.Blocks).Vectors)
	}
	c.Label("single")
	c.at = vector.Slot{Access: vector.Partial}
	b.single()
	c.Advance(c.lanes())
	if !counted {
		c.goOn("single", b.leave)
		return
	}
	c.goOn("count", b.leave)
	c.Label("count")
	c.CountDown("single")
	c.Jump(choose)
}

// goOn jumps to the label, or finishes if no element is left.
func (c *composer) goOn(label string, leave func()) {
	c.JumpIfAtLeast(1, label)
	if leave != nil {
		leave()
	}
	c.Return()
}

// detour runs mend if any lane of the mask is set, and then goes on at the label rejoin.
func (c *composer) detour(mask reg, name, rejoin string, mend func()) {
	if c.Traits().Structured {
		c.JumpIfNone(c.lane, mask, rejoin)
		c.p.Rare(mend)
	} else {
		c.JumpIfAny(c.lane, mask, name)
		c.p.Later(func() {
			c.Label(name)
			mend()
			c.Jump(rejoin)
		})
	}
	c.Label(rejoin)
}

// guardSizes makes a loop reject blocks that show a magnitude above limit, or NaN.
func (c *composer) guardSizes(limit func() reg, testAt plan.Place, vector func(g *guard)) blockBody {
	return blockBody{
		vector: vector,
		testAt: testAt,
		reject: func(largest reg, label string) { c.JumpIfAny(c.lane, c.AboveOrNaN(c.lane, largest, limit()), label) },
		union:  func(sizes ...reg) reg { return c.Larger(sizes[0], sizes[1]) }, unionInputs: 2,
	}
}

func (c *composer) largestSize(all []reg) reg {
	largest := c.Abs(c.lane, all[0])
	for _, x := range all[1:] {
		largest = c.Larger(largest, c.Abs(c.lane, x))
	}
	return largest
}
