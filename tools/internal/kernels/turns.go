package kernels

import (
	"github.com/cheapsine/cheapsine/internal/angle"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// A float32 angle in turns loses its whole turns to one instruction, where one in steps takes two.
// Every value is then scaled by a power of two, so the results keep their bits. That does not hold
// for the sine of a tiny angle, which would underflow sooner.

// inTurns records work with its angles in turns, if the machine gains by that.
func (c *composer) inTurns(record func()) {
	if c.lane == 32 {
		c.rounding, _ = c.Machine.(vector.Rounding)
	}
	record()
	c.rounding = nil
}

func (c *composer) isInTurns() bool { return c.rounding != nil }

// scaled returns the name of a constant's form for the present unit of angles.
func (c *composer) scaled(name string) string {
	if c.isInTurns() {
		return name + "InTurns"
	}
	return name
}

// steps returns a literal angle, in the present unit.
func (c *composer) steps(name string, x float64) reg {
	if c.isInTurns() {
		x /= angle.Turn
	}
	return c.number(c.lane, c.scaled(name), x)
}
