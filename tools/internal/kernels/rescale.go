package kernels

import (
	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A rescaled angle is its steps divided by angle.Turn. In float32 it loses its whole turns to one
// instruction, where one in steps takes two. Every value is scaled by a power of two, so the results
// keep their bits. That does not hold for the sine of a tiny angle, which would underflow sooner.

func (c *composer) canRescale() bool {
	_, canRound := c.Machine.(vector.Rounding)
	return canRound && c.lane == 32
}

// rounding is for a machine that canRescale.
func (c *composer) rounding() vector.Rounding { return c.Machine.(vector.Rounding) }

// rescaled records work with its angles rescaled, if the machine can do that.
func (c *composer) rescaled(record func()) {
	c.isRescaled = c.canRescale()
	record()
	c.isRescaled = false
}

// atScale returns the name of a constant's form for the present scale of angles.
func (c *composer) atScale(name string) string {
	if c.isRescaled {
		return name + "Rescaled"
	}
	return name
}

// steps returns a literal angle, at the present scale.
func (c *composer) steps(name string, x float64) reg {
	if c.isRescaled {
		x /= angle.Turn
	}
	return c.number(c.lane, c.atScale(name), x)
}
