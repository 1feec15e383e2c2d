package vector

import (
	"errors"
	"slices"
	"testing"
)

// A calculator is a machine whose emitters run at once, on integers.
type calculator struct {
	*Program
	registers [8]int
	copies    int
	printed   []int
}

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
	emit, err := c.Allocate(Target{
		Registers: [2][]int{Numbers(0, registers-1)},
		Copy:      func(out int, in []int) { c.registers[out], c.copies = c.registers[in[0]], c.copies+1 },
		Comment:   func(string) {},
	})
	if err == nil {
		emit()
	}
	return err
}

func TestOverwriteCopiesOnlyWhatIsStillNeeded(t *testing.T) {
	c := &calculator{Program: NewProgram(0)}
	one, ten := c.number(1), c.number(10)
	c.print(c.accumulate(c.accumulate(one, ten), ten))
	c.print(one)
	if err := c.run(3); err != nil || !slices.Equal(c.printed, []int{21, 1}) || c.copies != 1 {
		t.Errorf("printed %v with %d copies, error %v", c.printed, c.copies, err)
	}
	if err := c.run(2); !errors.Is(err, ErrOutOfRegisters) {
		t.Errorf("with two registers the error is %v", err)
	}
}

func TestPinnedRegistersAreNotReused(t *testing.T) {
	c := &calculator{Program: NewProgram(0)}
	total := c.Pin(c.number(1))
	c.Update(total, c.accumulate(total, c.number(2)))
	c.print(c.number(7))
	if err := c.run(2); err != nil || c.registers[0] != 3 {
		t.Errorf("registers are %v, error %v", c.registers, err)
	}
}

func TestInterleaveHoistsConstantsAndTakesTurns(t *testing.T) {
	c, loads := &calculator{Program: NewProgram(1)}, 0
	c.Hot(func() {
		c.Interleave(3, 2, func(i int) {
			n := c.number(i)
			c.print(n)
			c.print(c.accumulate(n, c.Constant("ten", func() *Reg { loads++; return c.number(10) })))
		})
	})
	if err := c.run(3); err != nil || loads != 1 || !slices.Equal(c.printed, []int{0, 1, 10, 11, 2, 12}) {
		t.Errorf("printed %v after %d loads, error %v", c.printed, loads, err)
	}
}
