package kernels

import (
	"math"

	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

type reg = *vector.Reg

// A composer writes one kernel.
type composer struct {
	vector.Machine
	p      *vector.Program
	lane   vector.Lane
	long   bool
	unroll Unroll
}

// lanes returns the number of elements in a vector.
func (c *composer) lanes() int { return c.Bytes() / c.lane.Bytes() }

func (c *composer) field(r vector.Record, name string) vector.Field {
	return vector.Field{Record: r, Symbol: recordType(r, c.lane) + "_" + name}
}

// constant returns a field of the library's constants in every lane.
func (c *composer) constant(name string) reg {
	return c.Splat(c.lane, c.field(vector.Constants, name))
}

// term locates the coefficient of s^(2i+1).
func (c *composer) term(i int) vector.Field {
	f := c.field(vector.Constants, "terms")
	f.Offset = i * c.lane.Bytes()
	return f
}

func (c *composer) number(l vector.Lane, name string, x float64) reg {
	if l == 32 {
		return c.Literal(l, name, uint64(math.Float32bits(float32(x))))
	}
	return c.Literal(l, name, math.Float64bits(x))
}

// each runs a stage on n vectors, interleaved.
func (c *composer) each(n int, stage func(i int)) {
	c.p.Interleave(n, c.unroll.Interleave, stage)
}
