package vector

import (
	"errors"
	"fmt"
	"slices"
	"testing"
)

// A calculator is a machine whose emitters run at once, on integers. It takes no
// branch, but the allocator must allow for them.
type calculator struct {
	*Program
	registers [8]int
	copies    int
	printed   []int
}

func newCalculator() *calculator { return &calculator{Program: new(Program)} }

func (c *calculator) number(n int) *Reg {
	return c.Op(func(out int, _ []int) { c.registers[out] = n })
}

// accumulate adds b into a, as a two-operand instruction would.
func (c *calculator) accumulate(a, b *Reg) *Reg {
	return c.Overwrite(1, func(out int, in []int) { c.registers[out] += c.registers[in[1]] }, a, b)
}

func (c *calculator) print(a *Reg) {
	c.Effect(func(in []int) { c.printed = append(c.printed, c.registers[in[0]]) }, a)
}

func (c *calculator) run(registers int) error {
	allocation, err := c.Allocate(Target{
		Registers: [2][]int{Numbers(0, registers-1)},
		Copy:      func(out int, in []int) { c.registers[out], c.copies = c.registers[in[0]], c.copies+1 },
		Comment:   func(string) {},
	})
	if err == nil {
		allocation.Emit()
	}
	return err
}

func (c *calculator) want(t *testing.T, registers int, printed ...int) {
	t.Helper()
	if err := c.run(registers); err != nil || !slices.Equal(c.printed, printed) {
		t.Errorf("printed %v, error %v; want %v", c.printed, err, printed)
	}
}

func TestOverwriteCopiesOnlyWhatIsStillNeeded(t *testing.T) {
	c := newCalculator()
	one, ten := c.number(1), c.number(10)
	c.print(c.accumulate(c.accumulate(one, ten), ten))
	c.print(one)
	if c.want(t, 3, 21, 1); c.copies != 1 {
		t.Errorf("made %d copies", c.copies)
	}
	if err := c.run(2); !errors.Is(err, ErrOutOfRegisters) {
		t.Errorf("with two registers the error is %v", err)
	}
}

func TestALoopKeepsItsVariable(t *testing.T) {
	c := newCalculator()
	total := c.number(1)
	c.Label("loop", func() {})
	c.print(total)
	c.Update(total, c.accumulate(total, c.number(2)))
	c.print(c.number(7))
	c.Branch("loop", func([]int) {})
	if c.want(t, 2, 1, 7); c.registers[0] != 3 {
		t.Errorf("registers are %v", c.registers)
	}
}

func TestUnreadResultsAreDropped(t *testing.T) {
	c := newCalculator()
	one := c.number(1)
	c.accumulate(c.number(2), c.number(3))
	c.print(one)
	c.want(t, 1, 1)
}

func TestABranchIntoAScopeIsAnError(t *testing.T) {
	c := newCalculator()
	c.Branch("inside", func([]int) {})
	c.Hoist("scope", func() {
		c.Label("inside", func() {})
		c.print(c.Constant("ten", false, func() *Reg { return c.number(10) }))
	})
	if err := c.run(2); err == nil {
		t.Error("no error")
	}
}

func TestFitHoistsAsManyConstantsAsThereIsRoomFor(t *testing.T) {
	var c *calculator
	var loads int
	err := Fit(func(p *Program) error {
		c, loads = &calculator{Program: p}, 0
		c.Hoist("scope", func() {
			for i := range 8 {
				c.print(c.Constant(fmt.Sprint(i%4), false, func() *Reg { loads++; return c.number(i % 4) }))
			}
		})
		return c.run(3)
	})
	if err != nil || loads != 2+4 || !slices.Equal(c.printed, []int{0, 1, 2, 3, 0, 1, 2, 3}) {
		t.Errorf("printed %v after %d loads, error %v", c.printed, loads, err)
	}
}

func TestFitGivesUpCheapConstantsFirst(t *testing.T) {
	var hoisted []bool
	err := Fit(func(p *Program) error {
		c := &calculator{Program: p}
		c.Hoist("scope", func() {
			hoisted = nil
			for i := range 8 {
				r := c.Constant(fmt.Sprint(i%4), i%4 < 2, func() *Reg { return c.number(i % 4) })
				c.print(r)
				hoisted = append(hoisted, r.Hoisted())
			}
		})
		return c.run(3)
	})
	if err != nil || !slices.Equal(hoisted[:4], []bool{false, false, true, true}) {
		t.Errorf("hoisted %v, error %v", hoisted, err)
	}
}

func TestInterleavingWaitsForAVariable(t *testing.T) {
	c := newCalculator()
	total := c.number(0)
	c.Record(3, func(i int) {
		c.print(c.number(i))
		c.print(total)
		c.Update(total, c.accumulate(total, c.number(10)))
	}).Play(0, 0, 2)
	c.want(t, 4, 0, 1, 0, 10, 2, 20)
}

func TestAPipelineFinishesEachBlockOnePassLater(t *testing.T) {
	c := newCalculator()
	next := c.number(0)
	block := c.Record(2, func(int) {
		c.Update(next, c.accumulate(next, c.number(1)))
		carried := c.accumulate(c.number(100), next)
		c.Cut()
		c.print(carried)
	})
	block.Play(0, 0, 1)
	c.print(next)
	block.Play(0, 1, 1)
	c.print(next)
	block.Play(1, 1, 1)
	c.want(t, 4, 2, 101, 102, 4, 103, 104)
}

func TestCallsGetTheLowestRegisters(t *testing.T) {
	for _, preserves := range []bool{true, false} {
		c := newCalculator()
		kept, a, b := c.number(7), c.number(10), c.number(3)
		subtract := Routine{Arguments: 2, Results: 1, Preserves: preserves}
		c.print(c.Call(subtract, func() { c.registers[0], c.registers[1] = c.registers[0]-c.registers[1], -1 }, b, a)[0])
		c.print(kept)
		if preserves {
			c.want(t, 4, -7, 7)
		} else if c.run(4) == nil {
			t.Error("a value lived through a call that spoils it")
		}
	}
}
