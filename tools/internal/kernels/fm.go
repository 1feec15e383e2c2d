package kernels

import (
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

func (c *composer) fillFM() {
	e := c.startEnvelope(inOrder)
	c.frequencyModulated(func(top reg) {
		s := c.foldPhase(top)
		c.reach(plan.AfterFold)
		c.store(dst, c.sample(s, e))
	})
}

func (c *composer) fillComplexFM() {
	e := c.startEnvelope(inZipOrder)
	c.frequencyModulated(func(top reg) {
		sin, cos := c.foldQuadrature(c.ToZipOrder(top))
		c.reach(plan.AfterFold)
		sin, cos = c.twoSamples(sin, cos, e)
		c.storeComplex(cos, sin)
	})
}

// frequencyModulated stops at the first vector with an offset that needs Go.
func (c *composer) frequencyModulated(sink func(top reg)) {
	modulate, drift := c.startModulation()
	finish := func(offsets reg) {
		top := modulate(offsets)
		c.reach(plan.AfterPhase)
		sink(top)
	}
	block := c.guardSizes(func() reg { return c.state(c.lane, "maxKernelHz") }, plan.AfterDeviation, func(g *guard) {
		offsets := c.load(src)
		g.show(c.Abs(c.lane, offsets))
		finish(offsets)
	})
	leave := func() { c.StoreFirst(c.field(vector.Voice, 64, "drift"), drift.total()) }
	c.walk(body{block: block, rejected: oneByOne, leave: leave, single: func() {
		offsets := c.load(src)
		block.reject(c.Abs(c.lane, offsets), "stop")
		finish(offsets)
	}})
	c.Label("stop")
	leave()
	c.Stop()
}

// startModulation returns what turns each vector of offsets into tops, and the sum of
// their deviations. float32 offsets are summed in pairs, which halves that work. The
// carrier then counts only the even samples, and each odd one is a step further.
func (c *composer) startModulation() (modulate func(offsets reg) (top reg), drift runningSum) {
	var first []int
	for i := 0; i < c.lanes(); i += 64 / int(c.lane) {
		first = append(first, i)
	}
	k, steps := c.startCarrierAt(first, 0)
	drift = c.startRunningSum()
	phaseAfter := func(deviations reg) reg {
		c.reach(plan.AfterDeviation)
		c.p.Comment("Add to each phase the deviations of all earlier samples.")
		phase := c.IntAdd(64, drift.before(deviations), k.phases[0])
		c.moveOn(k)
		return phase
	}
	if c.lane == 64 {
		return func(offsets reg) reg { return phaseAfter(c.deviation(offsets, "perHz")) }, drift
	}
	perHz := "perHz"
	if c.Traits().WidenScales {
		perHz = "scaledPerHz"
	}
	return func(offsets reg) reg {
		even, odd := c.Widen(offsets)
		even, odd = c.deviation(even, perHz), c.deviation(odd, perHz)
		evenPhase := phaseAfter(c.IntAdd(64, even, odd))
		if !c.ramped {
			return c.WeaveTops(evenPhase, c.IntAdd(64, evenPhase, c.IntAdd(64, even, c.state(64, "step"))))
		}
		oddPhase := c.IntAdd(64, evenPhase, c.IntAdd(64, even, steps.now))
		c.p.Update(steps.now, c.IntAdd(64, steps.now, steps.growth))
		return c.WeaveTops(evenPhase, oddPhase)
	}, drift
}
