package kernels

import (
	"fmt"
	"math"

	"github.com/cheapsine/cheapsine/tools/internal/plan"
	"github.com/cheapsine/cheapsine/tools/internal/vector"
)

type reg = *vector.Reg

// A composer writes one kernel or routine.
type composer struct {
	vector.Machine
	p                    *vector.Program
	lane                 vector.Lane
	voiced, long, ramped bool
	backend              string
	plan                 plan.Plan
	key                  plan.Kernel
	prefetched           *vector.Stream
	// called collects the routines that the file needs.
	called map[string]routine

	// at is the vector that load and store mean.
	at vector.Slot
	// cutting is the loop whose block is being recorded, if any.
	cutting *cutter
	// isRescaled says that the angles being recorded are not in steps; see rescale.go.
	isRescaled bool
}

// assemble runs compose on copies of base until its constants fit the registers.
func (base composer) assemble(b Backend, f vector.Function, compose func(*composer)) error {
	err := vector.Fit(func(p *vector.Program) error {
		return b.Assemble(f, p, func(m vector.Machine) {
			c := base
			c.Machine, c.p = m, p
			compose(&c)
		})
	})
	if err != nil {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	return nil
}

// loop looks the kernel up in one of its plan's tables.
func (c *composer) loop(t plan.Table) plan.Loop { return t.For(c.key) }

// lanes returns the number of elements in a vector.
func (c *composer) lanes() int { return c.Traits().Bytes / c.lane.Bytes() }

func (c *composer) field(r vector.Record, l vector.Lane, name string) vector.Scalar {
	return vector.Scalar{Lane: l, Record: r, Name: recordType(r, c.lane) + "_" + name}
}

// constant returns a field of the library's stage.Constants in every lane.
func (c *composer) constant(name string) reg { return c.Splat(c.field(vector.Constants, c.lane, name)) }

// state returns a field of the library's Voice in every lane.
func (c *composer) state(l vector.Lane, name string) reg {
	return c.Splat(c.field(vector.Voice, l, name))
}

func (c *composer) integer(l vector.Lane, name string, bits uint64) reg {
	return c.Splat(vector.Scalar{Lane: l, Name: name, Bits: bits})
}

func (c *composer) number(l vector.Lane, name string, x float64) reg {
	return c.integer(l, name, floatBits(l, x))
}

func floatBits(l vector.Lane, x float64) uint64 {
	if l == 32 {
		return uint64(math.Float32bits(float32(x)))
	}
	return math.Float64bits(x)
}

func (c *composer) load(s vector.Stream) reg     { return c.Load(s, c.at) }
func (c *composer) store(s vector.Stream, a reg) { c.Store(s, c.at, a) }

func (c *composer) half(i int) vector.Slot {
	return vector.Slot{Index: 2*c.at.Index + i, Access: c.at.Access}
}

// loadComplex returns the parts in zip order.
func (c *composer) loadComplex(s vector.Stream) (re, im reg) {
	return c.Unzip(c.lane, c.Load(s, c.half(0)), c.Load(s, c.half(1)))
}

// storeComplex takes the parts in zip order.
func (c *composer) storeComplex(re, im reg) {
	c.p.Comment("Interleave the real and imaginary parts.")
	first, second := c.Zip(c.lane, re, im)
	c.Store(complexDst, c.half(0), first)
	c.Store(complexDst, c.half(1), second)
}

// storeScaled is storeComplex after a product with the reals in s.
func (c *composer) storeScaled(s vector.Stream, re, im reg) {
	x := c.ToZipOrder(c.load(s))
	c.storeComplex(c.Mul(c.lane, x, re), c.Mul(c.lane, x, im))
}
