package kernels

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/tables"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// The huge tier is long and rare, so the kernels share it, as two routines.

type routine struct {
	vector.Routine
	compose func(*composer)
}

func (c *composer) call(r routine, arguments ...reg) []reg {
	r.Name = fmt.Sprint(r.Name, c.lane, c.backend)
	c.called[r.Name] = r
	return c.Call(r.Routine, arguments...)
}

// callMendHuge returns t, but for the lanes where x is huge, which it reduces. It
// leaves all other registers alone.
func (c *composer) callMendHuge(x, t reg) reg {
	return c.call(routine{vector.Routine{Name: "mendHuge", Arguments: 2, Results: 1, Preserves: true}, func(c *composer) {
		arguments := c.p.Arguments(2)
		c.inEachUnit(nil, func(r hugeReducer) {
			c.p.Results(c.reduceHugeWhere(arguments[0], r, func(reg) reg { return arguments[1] }))
		})
	}}, x, t)[0]
}

// callReduceBlock reduces every lane of several vectors by its own tier, given their
// largestSize.
func (c *composer) callReduceBlock(inputs []reg, largest reg) []reg {
	n, width := len(inputs), c.plan.Huge.For(plan.Kernel{Lane: c.lane}).Interleave
	return c.call(routine{vector.Routine{Name: "reduceBlock", Arguments: n + 1, Results: n}, func(c *composer) {
		inputs, angles := c.p.Arguments(n+1), make([]reg, n)
		c.inEachUnit(inputs[n], func(r hugeReducer) {
			c.hoistedBlock("reduce", n, width, func(i int) {
				x := inputs[i]
				angles[i] = c.reduceHugeWhere(x, r, func(size reg) reg {
					if c.lane == 32 {
						return c.reduceWideWhere(c.isFar(size), x, c.reduceNear(x))
					}
					return c.reduceNear(x)
				})
			})
			c.p.Results(angles...)
		})
	}}, append(inputs, largest)...)
}

// A hugeReducer is one way to reduce huge lanes.
type hugeReducer struct {
	// toPhase returns the top of the phase of a float, given its biased exponent and its
	// mantissa as an integer.
	toPhase func(exponent, mantissa reg) reg
	// finite says that no lane is infinite.
	finite bool
	// indexesMemory says that toPhase may load from where an exponent points.
	indexesMemory bool
}

// inEachUnit ends a routine with a copy of reduce for each unit. If it is given the
// largest input, it may add a faster copy for those that need only the start of 1/2π.
func (c *composer) inEachUnit(largest reg, reduce func(hugeReducer)) {
	inRadians := func(tableBytes int, isQuick bool) {
		reduce(hugeReducer{
			toPhase: func(exponent, mantissa reg) reg { return c.radiansPhase(exponent, mantissa, tableBytes) },
			finite:  isQuick, indexesMemory: c.lane == 64 && !isQuick,
		})
		c.Return()
	}
	c.JumpIfTrue(c.field(vector.Constants, c.lane, "Turns"), "turns")
	if quick := c.Traits().QuickDigits; quick > 0 && c.lane == 64 && largest != nil {
		const windowBytes = 16
		// Each offset serves eight exponents.
		lastOffset := quick - windowBytes
		limit := math.Nextafter(math.Ldexp(1, 52+8*(lastOffset+1-zeroBytes64)), 0)
		c.JumpIfAny(64, c.AboveOrNaN(64, largest, c.number(64, fmt.Sprint("limitOf", quick, "Digits"), limit)), "any_exponent")
		inRadians(quick, true)
		c.Label("any_exponent")
	}
	inRadians(map[vector.Lane]int{32: 28, 64: 144}[c.lane], false)
	c.Label("turns")
	reduce(hugeReducer{toPhase: c.turnsPhase})
	c.Return()
}

// zeroBytes64 is how many bytes before its binary point the table of 1/2π needs: the
// last place of a huge float64 is worth as little as 2^-20.
const zeroBytes64 = 3

// format returns the bits in a float's fraction, and the biased exponent at which
// the last of them is worth 1.
func (c *composer) format() (fractionBits, wholeExponent int) {
	if c.lane == 32 {
		return 23, 127 + 23
	}
	return 52, 1023 + 52
}

// reduceHugeWhere reduces the huge lanes of x, and takes the rest from otherwise.
func (c *composer) reduceHugeWhere(x reg, r hugeReducer, otherwise func(size reg) reg) reg {
	l := c.lane
	fractionBits, _ := c.format()
	size := c.Abs(l, x)
	huge := size
	if r.indexesMemory {
		c.p.Comment("A lane that is not huge takes the limit's magnitude, to stay within the table.")
		huge = c.Larger(size, c.wideLimit())
	}
	fraction := c.And(l, huge, c.integer(l, "fractionBits", 1<<fractionBits-1))
	top := r.toPhase(c.ShiftRight(l, huge, fractionBits), c.Or(l, fraction, c.integer(l, "leadingBit", 1<<fractionBits)))
	c.p.Comment("Convert to steps, and restore the sign.")
	angle := c.Xor(l, c.phaseAngle(top), c.Xor(l, x, size))
	if !r.finite {
		c.p.Comment("x - x turns an infinity into NaN.")
		angle = c.Or(l, angle, c.Sub(l, x, x))
	}
	t := otherwise(size)
	return c.Select(l, c.isHuge(size), angle, t)
}

func (c *composer) turnsPhase(exponent, mantissa reg) reg {
	l := c.lane
	_, whole := c.format()
	c.p.Comment("Shift the whole turns out.")
	places := c.IntSub(l, exponent, c.integer(l, "phaseExponent", uint64(whole-int(l))))
	return c.ShiftLeftBy(l, mantissa, c.Smaller(places, c.integer(l, "laneBits", uint64(l))))
}

// radiansPhase is Payne and Hanek's reduction. In float64 it is the library's
// formula. In float32 it takes fewer bits of 1/2π, and "cheapsine verify" shows that
// every input still gets the same result.
func (c *composer) radiansPhase(exponent, mantissa reg, tableBytes int) reg {
	l := c.lane
	_, whole := c.format()
	zeroBytes := zeroBytes64
	if l == 32 {
		zeroBytes = 0
	}
	c.p.Comment("The exponent picks a byte of 1/2π, and its remainder shifts the mantissa.")
	position := c.IntSub(l, exponent, c.integer(l, "firstExponent", uint64(whole-8*zeroBytes)))
	offset := c.ShiftRight(l, position, 3)
	var shift reg
	if l == 32 {
		// A shift by 8 still fits, and spares the last exponent a byte of its own.
		offset = c.Smaller(offset, c.integer(32, "lastOffset", 12))
		shift = c.IntSub(32, position, c.ShiftLeft(32, offset, 3))
	} else {
		shift = c.And(64, position, c.integer(64, "seven", 7))
	}
	return c.TimesWindow(l, c.ShiftLeftBy(l, mantissa, shift), offset, tables.TurnsPerRadian(zeroBytes, tableBytes))
}
