package kernels

import (
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// allWideLoop does blocks in which every lane is wide, as they are once an angle that grows has
// left the near tier. At any other block it runs on.
func (c *composer) allWideLoop(m mapping) {
	l := c.loop(c.plan.AllWide)
	if l.Vectors == 0 {
		return
	}
	// With fewer elements, filling the pipeline costs what the loop saves.
	const fewest, mixed = 128, "mixed_blocks"
	c.JumpIfFewer(max(fewest, c.fewestFor(l)), mixed)
	c.jumpUnlessLikelyAllWide(mixed)

	c.rescaled(func() {
		c.p.Hoist("all_wide", func() { c.blockLoop("all_wide_block", l, c.allWideBlock(m), mixed) })
	})
	c.JumpIfAtLeast(l.Vectors*c.lanes(), mixed)
	c.goOn(oneByOne, nil)
	c.Label(mixed)
}

// jumpUnlessLikelyAllWide spares the loop a start that its guard would soon end. It guesses from two
// vectors, with one test of the exponents' bits, and a wrong guess costs only time.
//   - Their XOR has such a bit where two lanes differ in size. Scattered angles do, and soon bring a near one.
//   - A wide angle lies between 2 and 2³³, so its exponent is 100xxxxx. NaN, ±Inf, larger angles
//     and nearly all smaller ones have a 1 in place of one of those zeros.
func (c *composer) jumpUnlessLikelyAllWide(label string) {
	c.p.Comment("Angles of scattered sizes would soon bring a near one.")
	const exponent, neverWide = 0b1111_1111 << 23, 0b0110_0000 << 23
	first := c.Load(src, vector.Slot{})
	difference := c.Xor(32, first, c.LoadOnce(src, vector.Slot{Index: 1}))
	objections := c.Or(32, difference, c.And(32, first, c.integer(32, "neverWide", neverWide)))
	c.JumpIfSharesBits(32, objections, c.integer(32, "exponent", exponent), label)
	if c.plan.TestsFirstVector {
		c.rejectUnlessWide(c.beyondNear(first), label)
	}
}

// beyondNear is x² − wideFloor. That is negative for a near lane, which as an unsigned integer
// is then larger than any other.
func (c *composer) beyondNear(x reg) reg { return c.rounding().MulSub(x, x, c.constant("wideFloor")) }

func (c *composer) rejectUnlessWide(beyondNear reg, label string) {
	c.rounding().JumpIfAboveUnsigned(beyondNear, c.constant("wideSpan"), label)
}

func (c *composer) allWideBlock(m mapping) blockBody {
	return blockBody{
		vector: func(g *guard) {
			x := c.load(src)
			high, low := c.reduceWide(x, c.reduceNear(x))
			g.show(c.beyondNear(x))
			t := c.Add(32, high, low)
			c.reach(plan.AfterReduce)
			_, finish := m(t)
			c.reach(plan.AfterFold)
			finish()
		},
		testAt: plan.AfterReduce,
		reject: c.rejectUnlessWide,
		union:  func(all ...reg) reg { return c.Larger(all[0], all[1]) }, unionInputs: 2,
	}
}

// wideLoop does blocks of near and wide lanes, until one is all near or holds a huge
// lane or a NaN.
func (c *composer) wideLoop(m mapping) {
	b := c.guardSizes(c.wideLimit, plan.AfterReduce, func(g *guard) {
		x := c.load(src)
		size := c.Abs(32, x)
		g.show(size)
		t := c.reduceWideWhere(c.isFar(size), x, c.reduceNear(x))
		c.reach(plan.AfterReduce)
		_, finish := m(t)
		c.reach(plan.AfterFold)
		finish()
	})
	b.tires = func(largest reg, label string) { c.JumpIfNone(32, c.isFar(largest), label) }

	l := c.loop(c.plan.Wide)
	c.JumpIfFewer(c.fewestFor(l), oneByOne)
	c.p.Hoist(wideBlocks, func() { c.blockLoop("wide_block", l, b, oneByOne) })
	c.goOn(choose, nil)
}
