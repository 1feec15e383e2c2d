package kernels

import "github.com/cheapsine/cheapsine/tools/internal/plan"

func (c *composer) fillPM() { c.phaseModulated(c.overwrite) }
func (c *composer) addPM()  { c.phaseModulated(c.accumulate) }

func (c *composer) phaseModulated(sink func(y reg)) {
	k, e := c.startCarrier(inOrder), c.startEnvelope(inOrder)
	finish := func(offset reg) {
		s, _ := c.foldCos(c.addPhase(offset, c.tops(k)))
		c.moveOn(k)
		c.reach(plan.AfterFold)
		sink(c.sample(s, e))
	}
	c.walk(body{
		block: c.guardSizes(c.wideLimit, plan.AfterReduce, func(g *guard) {
			c.rescaled(func() {
				x := c.load(src)
				g.show(c.Abs(c.lane, x))
				offset := c.reduceOffset(x)
				c.reach(plan.AfterReduce)
				finish(offset)
			})
		}),
		rejected: oneByOne,
		single: func() {
			x := c.load(src)
			offset := c.reduceOffset(x)
			c.detour(c.isHuge(c.Abs(c.lane, x)), "huge", "reduced", func() { c.p.Update(offset, c.callMendHuge(x, offset)) })
			finish(offset)
		},
	})
}
