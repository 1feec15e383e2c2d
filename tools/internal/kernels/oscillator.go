package kernels

import "github.com/cheapsine/cheapsine/tools/internal/plan"

func (c *composer) fill() { c.tone(c.overwrite) }
func (c *composer) add()  { c.tone(c.accumulate) }

func (c *composer) fillAM() {
	c.tone(func(y reg) { c.store(dst, c.Mul(c.lane, y, c.LoadOnce(src, c.at))) })
}

func (c *composer) fillSinCos() {
	c.twoTones(inOrder, func(sin, cos reg) {
		c.store(sinOut, sin)
		c.store(cosOut, cos)
	})
}

func (c *composer) fillComplex() {
	c.twoTones(inZipOrder, func(sin, cos reg) { c.storeComplex(cos, sin) })
}

func (c *composer) mixReal() {
	c.twoTones(inZipOrder, func(sin, cos reg) { c.storeScaled(src, cos, sin) })
}

func (c *composer) mix() {
	c.twoTones(inZipOrder, func(sin, cos reg) {
		c.p.Comment("Multiply: (a·cos - b·sin) + i(a·sin + b·cos).")
		l := c.lane
		a, b := c.loadComplex(complexSrc)
		c.storeComplex(c.Sub(l, c.Mul(l, a, cos), c.Mul(l, b, sin)), c.Add(l, c.Mul(l, a, sin), c.Mul(l, b, cos)))
	})
}

// play turns angles in steps into their cosines times the gains in src, in place.
func (c *composer) play() {
	c.walkSingles(func() {
		s, _ := c.foldCos(c.load(dst))
		c.store(dst, c.sample(s, func() reg { return c.load(src) }))
	})
}

func (c *composer) overwrite(y reg)  { c.store(dst, y) }
func (c *composer) accumulate(y reg) { c.store(dst, c.Add(c.lane, y, c.LoadOnce(dst, c.at))) }

func (c *composer) tone(sink func(y reg)) {
	k, e := c.startCarrier(inOrder), c.startEnvelope(inOrder)
	c.unmodulated(func() {
		s := c.foldPhase(c.tops(k))
		c.moveOn(k)
		c.reach(plan.AfterFold)
		sink(c.sample(s, e))
	})
}

func (c *composer) twoTones(o order, sink func(sin, cos reg)) {
	k, e := c.startCarrier(o), c.startEnvelope(o)
	c.unmodulated(func() {
		sin, cos := c.foldQuadrature(c.tops(k))
		c.moveOn(k)
		c.reach(plan.AfterFold)
		sink(c.twoSamples(sin, cos, e))
	})
}

func (c *composer) unmodulated(vector func()) {
	c.walk(body{block: blockBody{vector: func(*guard) { vector() }}, single: vector})
}

// foldQuadrature folds a top, and the one that leads it by a quarter turn.
func (c *composer) foldQuadrature(top reg) (sin, cos reg) {
	return c.foldPhase(top), c.foldPhase(c.IntAdd(c.lane, top, c.quarterPhase(c.lane)))
}

// sample turns a folded angle into a sample.
func (c *composer) sample(s reg, e envelope) reg {
	y := c.horner(argument{s: s})
	c.reach(plan.AfterHorner)
	return c.Mul(c.lane, y, e())
}

func (c *composer) twoSamples(foldedSin, foldedCos reg, e envelope) (sin, cos reg) {
	sin, cos = c.horner(argument{s: foldedSin}), c.horner(argument{s: foldedCos})
	c.reach(plan.AfterHorner)
	amplitude := e()
	return c.Mul(c.lane, sin, amplitude), c.Mul(c.lane, cos, amplitude)
}
