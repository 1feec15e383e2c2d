package kernels

import (
	"fmt"

	"github.com/cheapsine/cheapsine/internal/backend"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

// An envelope returns the amplitudes of the next vector each time it is called. Only
// outside a block does it obey a curve. On a straight ramp the two give the same bits.
type envelope func() reg

func (c *composer) startEnvelope(o order) envelope {
	l := c.lane
	if !c.ramped {
		return func() reg { return c.state(l, "gain") }
	}
	shares := vector.Table{Lane: l, Name: fmt.Sprint("gridShares_", o, "_")}
	for _, i := range c.samples(o) {
		shares.Lanes = append(shares.Lanes, floatBits(l, float64(i)/backend.GridLen))
	}
	along := c.Add(l, c.Table(shares), c.state(l, "along"))
	return func() reg {
		var slope reg
		if c.cutting == nil {
			c.p.Comment("Amplitude: gain + along·(rise + along·(bend + along·twist)).")
			slope = c.Add(l, c.Mul(l, along, c.state(l, "twist")), c.state(l, "bend"))
			slope = c.Add(l, c.Mul(l, along, slope), c.state(l, "rise"))
		} else {
			c.p.Comment("Amplitude: gain + along·rise.")
			slope = c.state(l, "rise")
		}
		rise := c.Mul(l, along, slope)
		stride := c.number(l, fmt.Sprint("gridShareOf", c.lanes(), "_"), float64(c.lanes())/backend.GridLen)
		c.p.Update(along, c.Add(l, along, stride))
		return c.Add(l, rise, c.state(l, "gain"))
	}
}
