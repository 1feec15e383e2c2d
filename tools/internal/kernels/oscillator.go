package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

func (c *composer) fill() {
	c.unmodulated(func(at vector.Slot, top reg) { c.Store(vector.Dst, at, c.tone(top)) })
}

func (c *composer) add() {
	c.unmodulated(func(at vector.Slot, top reg) {
		y := c.tone(top)
		c.p.Comment("Mix.")
		c.Store(vector.Dst, at, c.Add(c.lane, y, c.Load(vector.Dst, at)))
	})
}

func (c *composer) fillSinCos() {
	c.unmodulated(func(at vector.Slot, top reg) {
		c.Store(vector.Dst, at, c.tone(top))
		c.p.Comment("The cosine leads by 1/4 turn.")
		c.Store(vector.Cos, at, c.tone(c.IntAdd(c.lane, top, c.quarterPhase(c.lane))))
	})
}

func (c *composer) unmodulated(sink func(at vector.Slot, top reg)) {
	carrier := c.startCarrier()
	run := func(slots []vector.Slot) {
		c.withPhases(carrier, len(slots), func(p []phases) {
			c.each(len(slots), func(i int) { sink(slots[i], c.top(p[i])) })
		})
	}
	c.loop(body{block: run, single: func(at vector.Slot) { run([]vector.Slot{at}) }})
	c.Return()
}

func (c *composer) fillPM() {
	carrier := c.startCarrier()
	c.modulated(c.isHuge, func(slots []vector.Slot, offsets []reg) {
		c.withPhases(carrier, len(slots), func(p []phases) {
			c.each(len(slots), func(i int) { c.Store(vector.Dst, slots[i], c.shiftedTone(p[i], offsets[i])) })
		})
	})
	c.Return()
}

// shiftedTone is tone with an offset, in the evaluator's unit, added to the phase.
func (c *composer) shiftedTone(p phases, offset reg) reg {
	t := c.reduceNear(offset)
	if c.lane == 32 {
		high, low := c.reduceWide(offset, t)
		t = c.Add(32, high, low)
	} else {
		t = c.Sub(64, t, c.wholeTurns(t))
	}
	c.p.Comment("Add the phase, in steps.")
	_, a := c.cosArgument(c.Add(c.lane, t, c.phaseAngle(c.top(p))))
	return c.amplify(c.horner(a))
}

func (c *composer) fillFM() {
	carrier := c.startCarrier()
	// drift is the sum of the deviations so far, in every lane.
	drift := c.p.Pin(c.IntSub(64, carrier.stride, carrier.stride))
	needsGo := func(size reg) reg {
		return c.AboveOrNaN(c.lane, size, c.Splat(c.lane, c.field(vector.Voice, "maxOffsetHz")))
	}
	c.modulated(needsGo, func(slots []vector.Slot, offsets []reg) {
		before, totals := make([]phases, len(slots)), make([]phases, len(slots))
		c.each(len(slots), func(i int) { before[i], totals[i] = c.sumDeviations(offsets[i]) })
		tops := make([]reg, len(slots))
		c.withPhases(carrier, len(slots), func(p []phases) {
			c.p.Comment("Add to each phase the deviations of all earlier samples.")
			for i, moved := range before {
				for j := range moved {
					moved[j] = c.IntAdd(64, c.IntAdd(64, p[i][j], moved[j]), drift)
					c.p.Update(drift, c.IntAdd(64, drift, totals[i][j]))
				}
				tops[i] = c.top(moved)
			}
		})
		c.each(len(slots), func(i int) { c.Store(vector.Dst, slots[i], c.tone(tops[i])) })
	})
	c.StoreFirst(c.field(vector.Voice, "drift"), drift)
	c.Return()
}

// sumDeviations returns, for each register of phases, what the offsets of the
// lower lanes add to each lane, and what all of them add.
func (c *composer) sumDeviations(offsets reg) (before, totals phases) {
	c.p.Comment("Deviation: offset·perHz as a phase, summed across the lanes.")
	parts := []reg{offsets}
	if c.lane == 32 {
		lower, upper := c.Widen(offsets)
		parts = []reg{lower, upper}
	}
	for _, hz := range parts {
		own := c.deviation(hz)
		sums := c.runningSum(own)
		before, totals = append(before, c.IntSub(64, sums, own)), append(totals, c.SplatLast(sums))
	}
	return before, totals
}

// modulated loops over the offsets in Src, up to the first whose size needs Go.
func (c *composer) modulated(needsGo func(size reg) reg, work func(slots []vector.Slot, offsets []reg)) {
	run := func(slots []vector.Slot, otherwise string) {
		c.p.Comment("Look for an offset that needs Go.")
		offsets := make([]reg, len(slots))
		var found reg
		for i, at := range slots {
			offsets[i] = c.Load(vector.Src, at)
			if mask := needsGo(c.Abs(c.lane, offsets[i])); i == 0 {
				found = mask
			} else {
				found = c.Either(found, mask)
			}
		}
		c.JumpIfAny(c.lane, found, otherwise)
		work(slots, offsets)
	}
	c.loop(body{
		block:  func(slots []vector.Slot) { run(slots, oneByOne) },
		single: func(at vector.Slot) { run([]vector.Slot{at}, stopShort) },
		stops:  true,
	})
}

// tone turns the top of a lagging phase into a sample.
func (c *composer) tone(top reg) reg {
	c.p.Comment("Fold: s = 4 - |phase in steps|.")
	return c.amplify(c.horner(argument{s: c.complement(c.Abs(c.lane, c.phaseAngle(top)))}))
}

func (c *composer) amplify(y reg) reg {
	return c.Mul(c.lane, y, c.Splat(c.lane, c.field(vector.Voice, "amplitude")))
}
