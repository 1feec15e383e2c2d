package kernels

import (
	"math"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// These are the twins of the library's package elementary, on float64 values in place.

func (c *composer) meanExp() { c.mapValues(func(x reg) reg { return c.series("exp", x) }) }

func (c *composer) exp() {
	const ln2High = 0x1.62e42feep-1
	c.mapValues(func(x reg) reg {
		c.p.Comment("Split: x = n·ln 2 + rest. The lowest bits of the sum are n, which turns 1 into 2ⁿ.")
		rounder := c.number(64, "rounder", 0x1.8p52)
		sum := c.line(rounder, c.number(64, "log2E", math.Log2E), x)
		n := c.Sub(64, sum, rounder)
		rest := c.line(c.line(x, c.number(64, "minusLn2High", -ln2High), n), c.number(64, "minusLn2Low", ln2High-math.Ln2), n)
		return c.Mul(64, c.IntAdd(64, c.ShiftLeft(64, sum, 52), c.one()), c.line(c.one(), c.series("exp", rest), rest))
	})
}

func (c *composer) haversine() {
	c.mapValues(func(x reg) reg {
		half := c.Mul(64, x, c.number(64, "half", 0.5))
		sine := c.Mul(64, half, c.series("sine", c.Mul(64, half, half)))
		return c.Mul(64, sine, sine)
	})
}

func (c *composer) mapValues(f func(x reg) reg) {
	c.walkSingles(func() { c.store(values, f(c.load(values))) })
}

func (c *composer) one() reg { return c.number(64, "one", 1) }

// line is a + b·x, unfused.
func (c *composer) line(a, b, x reg) reg { return c.Add(64, a, c.Mul(64, b, x)) }

// series sums the power series in that field of the constants.
func (c *composer) series(name string, x reg) reg {
	c.p.Comment("Sum the series by Estrin's scheme.")
	term := func(i int) reg {
		s := c.field(vector.Constants, 64, name)
		s.Offset = 8 * i
		return c.Splat(s)
	}
	x2 := c.Mul(64, x, x)
	x4 := c.Mul(64, x2, x2)
	four := func(i int) reg { return c.line(c.line(term(i), term(i+1), x), c.line(term(i+2), term(i+3), x), x2) }
	return c.line(c.one(), c.line(four(0), c.line(four(4), four(8), x4), x4), x)
}
