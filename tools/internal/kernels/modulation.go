package kernels

import (
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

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
			x := c.load(src)
			g.show(c.Abs(c.lane, x))
			offset := c.reduceOffset(x)
			c.reach(plan.AfterReduce)
			finish(offset)
		}),
		rejected: oneByOne,
		single: func() {
			const huge, reduced = "huge", "reduced"
			x := c.load(src)
			offset := c.reduceOffset(x)
			c.JumpIfAny(c.lane, c.isHuge(c.Abs(c.lane, x)), huge)
			c.p.Later(func() {
				c.Label(huge)
				c.p.Update(offset, c.callMendHuge(x, offset))
				c.Jump(reduced)
			})
			c.Label(reduced)
			finish(offset)
		},
	})
}

func (c *composer) fillFM() {
	e := c.startEnvelope(inOrder)
	c.frequencyModulated(func(top reg) { c.store(dst, c.sample(c.foldPhase(top), e)) })
}

func (c *composer) fillComplexFM() {
	e := c.startEnvelope(inZipOrder)
	c.frequencyModulated(func(top reg) {
		sin, cos := c.foldQuadrature(c.ToZipOrder(top))
		sin, cos = c.twoSamples(sin, cos, e)
		c.storeComplex(cos, sin)
	})
}

// sumDeviations returns, for each register of the carrier, what the offsets of the
// earlier samples add to the phase. It also returns what they add through each lane
// of the last register. float32 offsets are summed in pairs, which halves the running
// sum: that is why the carrier keeps the even samples apart from the odd.
func (c *composer) sumDeviations(offsets reg) (before []reg, through reg) {
	c.p.Comment("Deviation: offset·perHz as a phase, summed across the lanes.")
	if c.lane == 64 {
		own := c.deviation(offsets)
		c.reach(plan.AfterDeviation)
		through = c.runningSum(own)
		return []reg{c.IntSub(64, through, own)}, through
	}
	even, odd := c.Widen(offsets)
	even, odd = c.deviation(even), c.deviation(odd)
	c.reach(plan.AfterDeviation)
	through = c.runningSum(c.IntAdd(64, even, odd))
	beforeOdd := c.IntSub(64, through, odd)
	return []reg{c.IntSub(64, beforeOdd, even), beforeOdd}, through
}

func (c *composer) startFMCarrier() carrier {
	if c.lane == 64 {
		return c.startCarrier(inOrder)
	}
	var even []int
	for i := 0; i < c.lanes(); i += 2 {
		even = append(even, i)
	}
	return c.startCarrierAt(even, 1)
}

// frequencyModulated stops at the first vector with an offset that needs Go.
func (c *composer) frequencyModulated(sink func(top reg)) {
	k := c.startFMCarrier()
	// drift is the sum of the deviations so far, in every lane.
	drift := c.IntSub(64, k.phases[0], k.phases[0])
	modulate := func(offsets reg) {
		moved, through := c.sumDeviations(offsets)
		c.reach(plan.AfterSum)
		c.p.Comment("Add to each phase the deviations of all earlier samples.")
		for i, phase := range k.phases {
			moved[i] = c.IntAdd(64, c.IntAdd(64, phase, drift), moved[i])
		}
		c.p.Update(drift, c.IntAdd(64, drift, c.SplatLast(through)))
		c.moveOn(k)
		top := moved[0]
		if c.lane == 32 {
			top = c.WeaveTops(moved[0], moved[1])
		}
		c.reach(plan.AfterPhase)
		sink(top)
	}
	block := c.guardSizes(func() reg { return c.state(c.lane, "maxOffsetHz") }, plan.AfterSum, func(g *guard) {
		offsets := c.load(src)
		g.show(c.Abs(c.lane, offsets))
		modulate(offsets)
	})
	leave := func() { c.StoreFirst(c.field(vector.Voice, 64, "drift"), drift) }
	c.walk(body{block: block, rejected: oneByOne, leave: leave, single: func() {
		offsets := c.load(src)
		block.reject(c.Abs(c.lane, offsets), "stop")
		modulate(offsets)
	}})
	c.Label("stop")
	leave()
	c.Stop()
}
