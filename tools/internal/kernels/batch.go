package kernels

import "github.com/cheapsine/cheapsine/tools/internal/vector"

func (c *composer) sin()    { c.batch(c.foldSin) }
func (c *composer) cos()    { c.batch(c.foldCos) }
func (c *composer) sinCos() { c.batch(c.foldSinCos) }

// wideBlocks is the label of the loop for float32 blocks that are not all near.
const wideBlocks = "wide_block"

// batch maps Src through reduce, fold and Horner.
func (c *composer) batch(fold fold) {
	var fallback func()
	ifNotNear := oneByOne
	if c.lane == 32 {
		fallback, ifNotNear = func() { c.wideLoop(fold) }, wideBlocks
	}
	c.loop(body{
		block: func(slots []vector.Slot) {
			finishers := c.foldNearBlock(slots, fold, ifNotNear)
			c.each(len(slots), func(i int) { c.evaluate(slots[i], finishers[i]) })
		},
		fallback: fallback,
		single: func(at vector.Slot) {
			_, finish := fold(c.reduceByTier(at))
			c.evaluate(at, finish)
		},
		stops: true,
	})
	c.Return()
}

func (c *composer) evaluate(at vector.Slot, finish finisher) {
	finish(func(out vector.Stream, a argument) { c.Store(out, at, c.horner(a)) })
}

// foldNearBlock folds a block as if every input were near, and leaves the block
// if one may not be.
func (c *composer) foldNearBlock(slots []vector.Slot, fold fold, ifNotNear string) []finisher {
	finishers := make([]finisher, len(slots))
	var seen []reg
	for first := 0; first < len(slots); first += c.unroll.Interleave {
		multiples := make([]reg, min(c.unroll.Interleave, len(slots)-first))
		c.each(len(multiples), func(i int) {
			multiples[i], finishers[first+i] = fold(c.loadNear(slots[first+i]))
		})
		c.p.Comment("Collect the bits of every k: its exponent tells whether x was near.")
		seen = []reg{c.Or(append(seen, multiples...)...)}
	}
	c.JumpIfAny(c.lane, c.SharesBits(c.lane, seen[0], c.constant("farBits")), ifNotNear)
	return finishers
}

// wideLoop does short blocks of near and wide lanes, until one is all near or
// holds a huge lane or a NaN.
func (c *composer) wideLoop(fold fold) {
	slots := firstSlots(c.unroll.Interleave)
	blockLen := len(slots) * c.lanes()
	inputs, isWide := make([]reg, len(slots)), make([]reg, len(slots))

	c.Label(wideBlocks)
	c.p.Hot(func() {
		c.p.Comment("Find each lane's tier.")
		var largest reg
		for i, at := range slots {
			inputs[i] = c.Load(vector.Src, at)
			size := c.Abs(32, inputs[i])
			isWide[i] = c.Above(32, size, c.constant("near"))
			if i == 0 {
				largest = size
			} else {
				largest = c.Larger(largest, size)
			}
		}
		c.JumpIfAny(32, c.AboveOrNaN(32, largest, c.constant("wide")), oneByOne)
		c.each(len(slots), func(i int) {
			_, finish := fold(c.reduceWideWhere(isWide[i], inputs[i], c.reduceNear(inputs[i])))
			c.evaluate(slots[i], finish)
		})
		c.Advance(blockLen)
		c.JumpIfNone(32, c.Above(32, largest, c.constant("near")), tryBlocks)
	})
	c.JumpIfAtLeast(blockLen, wideBlocks)
}

// reduceByTier reduces each lane of one vector by its own tier, and stops the
// kernel at a huge one. NaN counts as near, and flows through.
func (c *composer) reduceByTier(at vector.Slot) reg {
	x := c.Load(vector.Src, at)
	t := c.reduceNear(x)
	size := c.Abs(c.lane, x)
	stopIfHuge := func() {
		c.p.Comment("Stop at a huge element.")
		c.JumpIfAny(c.lane, c.isHuge(size), stopShort)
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
	c.p.Update(t, c.reduceWideWhere(isWide, x, t))
	c.Label(reduced)
	return t
}
