package kernels

import (
	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A mapping is what a slice kernel does with an angle t, in steps or rescaled. It takes a
// multiple k of a half turn off t at once, and leaves the rest of its work to finish.
type mapping func(t reg) (k reg, finish func())

func (c *composer) sin() {
	c.batch(func(t reg) (reg, func()) {
		r, sum, k := c.splitHalfTurns(t)
		// Only the all-wide loop rescales, and a wide angle leaves no rest that is tiny.
		mayBeTiny := !c.isRescaled
		if mayBeTiny && c.Traits().SlowSubnormals {
			// Signing late lets the square take the register of r, which saves a copy.
			return k, func() { c.store(dst, c.horner(argument{s: r, sign: c.paritySign(sum), mayBeTiny: true})) }
		}
		s := c.Xor(c.lane, r, c.paritySign(sum))
		return k, func() { c.store(dst, c.horner(argument{s: s, mayBeTiny: mayBeTiny})) }
	})
}

func (c *composer) cos() {
	c.batch(func(t reg) (reg, func()) {
		s, k := c.foldCos(t)
		return k, func() { c.store(dst, c.horner(argument{s: s})) }
	})
}

func (c *composer) sinCos() {
	c.batch(c.both(func(sin, cos reg) {
		c.store(sinOut, sin)
		c.store(cosOut, cos)
	}))
}

func (c *composer) cis() { c.batch(c.zipped(c.both(func(sin, cos reg) { c.storeComplex(cos, sin) }))) }

func (c *composer) rect() {
	c.batch(c.zipped(c.both(func(sin, cos reg) { c.storeScaled(radii, cos, sin) })))
}

// both folds once for the sine and the cosine.
func (c *composer) both(sink func(sin, cos reg)) mapping {
	return func(t reg) (reg, func()) {
		r, sum, k := c.splitHalfTurns(t)
		sign := c.paritySign(sum)
		return k, func() {
			c.p.Comment("The cosine has s = 4 - |r|.")
			cos := argument{s: c.complement(c.Abs(c.lane, r)), sign: sign}
			sink(c.horner(argument{s: r, sign: sign, mayBeTiny: !c.isRescaled}), c.horner(cos))
		}
	}
}

func (c *composer) zipped(m mapping) mapping {
	return func(t reg) (reg, func()) { return m(c.ToZipOrder(t)) }
}

func (m mapping) apply(t reg) {
	_, finish := m(t)
	finish()
}

// The labels of the loops for blocks that are not all near.
const wideBlocks, hugeBlocks = "wide_blocks", "huge_blocks"

// batch maps src, with a loop for each tier.
func (c *composer) batch(m mapping) {
	b := body{
		block:    c.nearBlock(m),
		rejected: oneByOne,
		single:   func() { m.apply(c.reduceByTier()) },
	}
	if c.lane == 32 {
		b.rejected = wideBlocks
	}
	c.walk(b)
	if c.lane == 32 {
		c.Label(wideBlocks)
		c.allWideLoop(m)
		c.wideLoop(m)
	}
	c.hugeLoop(m)
}

// nearBlock folds as if every input were near. The exponents of the multiples k tell
// whether they were.
func (c *composer) nearBlock(m mapping) blockBody {
	return blockBody{
		vector: func(g *guard) {
			k, finish := m(c.reduceNear(c.LoadOnce(src, c.at)))
			g.show(k)
			c.reach(plan.AfterFold)
			finish()
		},
		testAt: plan.AfterFold,
		reject: func(bits reg, label string) { c.JumpIfSharesBits(c.lane, bits, c.constant("farBits"), label) },
		union:  func(all ...reg) reg { return c.Or(c.lane, all...) }, unionInputs: c.Traits().OrInputs,
	}
}

// hugeLoop does blocks of any lanes, while each holds a huge one or a NaN. A NaN hides the
// other lanes from the test, and a huge lane that it refused would be sent back for ever.
func (c *composer) hugeLoop(m mapping) {
	l := c.loop(c.plan.Huge)
	n := l.Vectors
	c.Label(hugeBlocks)
	var block []reg
	for i := range n {
		block = append(block, c.Load(src, vector.Slot{Index: i}))
	}
	largest := c.largestSize(block)
	c.JumpIfNone(c.lane, c.AboveOrNaN(c.lane, largest, c.wideLimit()), choose)
	angles := c.callReduceBlock(block, largest)
	c.hoistedBlock(hugeBlocks, n, l.Interleave, func(i int) {
		c.at = vector.Slot{Index: i}
		m.apply(angles[i])
	})
	c.Advance(n * c.lanes())
	c.JumpIfAtLeast(n*c.lanes(), hugeBlocks)
	c.goOn(choose, nil)
}

// reduceByTier reduces each lane of one vector by its own tier. NaN counts as near,
// and flows through.
func (c *composer) reduceByTier() reg {
	const reduced = "reduced"
	x := c.load(src)
	size := c.Abs(c.lane, x)
	t, isFar := c.reduceNear(x), c.isFar(size)
	c.detour(isFar, "far", reduced, func() {
		if c.lane == 32 {
			c.p.Update(t, c.reduceWideWhere(isFar, x, t))
			c.JumpIfNone(32, c.isHuge(size), reduced)
		}
		c.JumpIfAtLeast(c.loop(c.plan.Huge).Vectors*c.lanes(), hugeBlocks)
		c.p.Update(t, c.callMendHuge(x, t))
	})
	return t
}
