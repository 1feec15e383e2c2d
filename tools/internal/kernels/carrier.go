package kernels

import (
	"fmt"
	"math/bits"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An order says which of a vector's samples each lane holds.
type order int

const (
	inOrder order = iota
	inZipOrder
)

func (c *composer) samples(o order) []int {
	samples, perWord := vector.Numbers(0, c.lanes()-1), c.lanesPerWord()
	if o == inZipOrder {
		for lane := range samples {
			word := lane / perWord
			samples[lane] = word/2*perWord + lane%perWord + word%2*c.lanes()/2
		}
	}
	return samples
}

// lanesPerWord is how many neighbours stay together in zip order.
func (c *composer) lanesPerWord() int {
	if c.Traits().ZipsByShifts {
		return 1
	}
	return 64 / int(c.lane)
}

// A carrier counts out 64-bit phases at the voice's own frequency: one register of
// them for float64, and two for float32. They lag a quarter turn, so that a cosine's
// fold, the cheaper one, yields the sine.
type carrier struct {
	phases []reg
	// strides is how far each register moves from this vector to the next. Under a
	// ramp each grows by growth.
	strides []reg
	growth  reg
}

// startCarrier lays the phases out for tops.
func (c *composer) startCarrier(o order) carrier {
	samples := c.samples(o)
	if c.lane == 64 {
		k, _ := c.startCarrierAt(samples, 0)
		return k
	}
	var first []int
	perWord := c.lanesPerWord()
	for lane := 0; lane < len(samples); lane += 2 * perWord {
		first = append(first, samples[lane:lane+perWord]...)
	}
	k, _ := c.startCarrierAt(first, samples[perWord])
	return k
}

// sweptSteps are the steps after the samples of a carrier's first register, under a ramp.
type sweptSteps struct{ now, growth reg }

// startCarrierAt gives the first register the phases of those samples. Unless gap is
// zero, a second register is that many samples ahead.
func (c *composer) startCarrierAt(samples []int, gap int) (carrier, sweptSteps) {
	multiples := func(field, name string, factor func(i int) int) reg {
		factors := vector.Table{Lane: 64, Name: fmt.Sprint(name, "_", samples[1], "_", samples[len(samples)-1], "_")}
		for _, i := range samples {
			factors.Lanes = append(factors.Lanes, uint64(factor(i)))
		}
		return c.Multiples(c.field(vector.Voice, 64, field), factors)
	}
	index := func(i int) int { return i }

	c.p.Comment("Sample i starts at phase - 1/4 turn + i·step.")
	first := c.IntAdd(64, c.IntSub(64, c.state(64, "phase"), c.quarterPhase(64)), multiples("step", "samples", index))
	steps := c.state(64, "step")
	var acceleration reg
	if c.ramped {
		c.p.Comment("Add i(i-1)/2·acceleration to its phase, and i·acceleration to its step.")
		acceleration = c.state(64, "acceleration")
		first = c.IntAdd(64, first, multiples("acceleration", "triangles", func(i int) int { return i * (i - 1) / 2 }))
		steps = c.IntAdd(64, steps, multiples("acceleration", "samples", index))
	}
	// distance returns how far each phase of the first register moves in n samples.
	distance := func(n int) reg {
		moved := c.times(steps, n)
		if c.ramped && n > 1 {
			moved = c.IntAdd(64, moved, c.IntSub(64, c.times(acceleration, n*n/2), c.times(acceleration, n/2)))
		}
		return moved
	}

	k := carrier{phases: []reg{first}, strides: []reg{distance(c.lanes())}}
	if gap > 0 {
		stride := k.strides[0]
		if c.ramped {
			stride = c.IntAdd(64, stride, c.times(acceleration, gap*c.lanes()))
		}
		k.phases, k.strides = append(k.phases, c.IntAdd(64, first, distance(gap))), append(k.strides, stride)
	}
	if !c.ramped {
		return k, sweptSteps{}
	}
	k.growth = c.times(acceleration, c.lanes()*c.lanes())
	return k, sweptSteps{steps, c.times(acceleration, c.lanes())}
}

// times multiplies by a power of two.
func (c *composer) times(a reg, factor int) reg {
	if factor == 1 {
		return a
	}
	return c.ShiftLeft(64, a, bits.TrailingZeros(uint(factor)))
}

// tops returns the next vector's phases, which must be used before moveOn.
func (c *composer) tops(k carrier) reg {
	if c.lane == 64 {
		return k.phases[0]
	}
	_, tops := c.Unzip(32, k.phases[0], k.phases[1])
	return tops
}

func (c *composer) moveOn(k carrier) {
	for i, phase := range k.phases {
		c.p.Update(phase, c.IntAdd(64, phase, k.strides[i]))
		if c.ramped {
			c.p.Update(k.strides[i], c.IntAdd(64, k.strides[i], k.growth))
		}
	}
}
