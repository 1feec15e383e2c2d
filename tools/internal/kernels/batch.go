package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

func (c *composer) sin()    { c.batch(c.foldSin) }
func (c *composer) cos()    { c.batch(c.foldCos) }
func (c *composer) sinCos() { c.batch(c.foldSinCos) }

// batch maps Src through reduce, fold and Horner.
func (c *composer) batch(fold fold) {
	finish := func(at vector.Slot, arguments []reg) {
		for i, s := range arguments {
			c.Store(outputs[i], at, c.horner(s))
		}
	}
	c.loop(body{
		block: func(slots []vector.Slot) {
			arguments := c.foldNearBlock(slots, fold)
			c.each(len(slots), func(i int) { finish(slots[i], arguments[i]) })
		},
		single: func(at vector.Slot) {
			arguments, _ := fold(c.reduceByTier(at))
			finish(at, arguments)
		},
		stops: true,
	})
	c.Return()
}

// foldNearBlock folds a block as if every input were near, and leaves the block
// if one may not be.
func (c *composer) foldNearBlock(slots []vector.Slot, fold fold) [][]reg {
	arguments := make([][]reg, len(slots))
	var seen []reg
	for first := 0; first < len(slots); first += c.unroll.Interleave {
		multiples := make([]reg, min(c.unroll.Interleave, len(slots)-first))
		c.each(len(multiples), func(i int) {
			arguments[first+i], multiples[i] = fold(c.reduceNear(c.Load(vector.Src, slots[first+i])))
		})
		c.p.Comment("Collect the bits of every k: its exponent tells whether x was near.")
		seen = []reg{c.Or(append(seen, multiples...)...)}
	}
	c.JumpIfAny(c.lane, c.SharesBits(c.lane, seen[0], c.constant("farBits")), oneByOne)
	return arguments
}

// reduceByTier reduces each lane of one vector by its own tier, and stops the
// kernel at a huge one. NaN counts as near, and flows through.
func (c *composer) reduceByTier(at vector.Slot) reg {
	x := c.Load(vector.Src, at)
	t := c.reduceNear(x)
	size := c.Abs(c.lane, x)
	stopIfHuge := func() {
		c.p.Comment("Stop at a huge element.")
		c.JumpIfAny(c.lane, c.Above(c.lane, size, c.constant("wide")), stopShort)
	}
	if c.lane == 64 {
		stopIfHuge()
		return t
	}

	reduced := "reduced"
	if at.Partial {
		reduced = "tail_reduced"
	}
	isWide := c.Above(32, size, c.constant("near"))
	c.JumpIfNone(32, isWide, reduced)
	stopIfHuge()
	if !at.Partial {
		c.stayOneByOne()
	}
	c.p.Update(t, c.Select(isWide, c.reduceWide(x, t), t))
	c.Label(reduced)
	return t
}
