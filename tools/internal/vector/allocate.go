package vector

import (
	"errors"
	"slices"
)

// ErrOutOfRegisters reports a program that needs too many registers at once.
var ErrOutOfRegisters = errors.New("out of registers")

// A Target is what Allocate needs to know of an instruction set.
type Target struct {
	// Registers lists the free register numbers of each class.
	Registers [2][]int
	Copy      Emitter
	Comment   func(text string)
}

// An Allocation is a program with real registers.
type Allocation struct {
	target Target
	steps  []step
	number func(*Reg) int
}

// Allocate gives every virtual register a real one, by colouring a graph.
func (p *Program) Allocate(target Target) (*Allocation, error) {
	steps, err := p.liveSteps()
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(steps, p.losesValue) {
		return nil, errors.New("a call would spoil a register that is in use")
	}
	g := newGraph(p.regs, steps)
	wishes := map[int]int{}
	for _, s := range steps {
		if s.kind == move && s.outs[0].isFixed {
			wishes[g.find(s.in[0].id)] = s.outs[0].number
		} else if s.kind == move && s.in[0].isFixed {
			wishes[g.find(s.outs[0].id)] = s.in[0].number
		}
	}
	order := g.byFirstWrite(steps)
	numbers := g.colour(order, target.Registers, wishes)
	if numbers == nil {
		numbers = g.colour(g.byConflicts(order), target.Registers, wishes)
	}
	if numbers == nil {
		p.crowded = mostCrowded(steps)
		return nil, ErrOutOfRegisters
	}
	return &Allocation{target, steps, func(r *Reg) int { return numbers[g.find(r.id)] }}, nil
}

func (p *Program) losesValue(s step) bool {
	for id := range s.live.all() {
		r := p.regs[id]
		if s.kind == clobberingCall && !slices.Contains(s.outs, r) || s.kind == call && r.class == Mask {
			return true
		}
	}
	return false
}

// mostCrowded returns the scope that keeps the most registers in use, among those
// that have a constant to give up.
func mostCrowded(steps []step) (crowded *scope) {
	most := 0
	for _, s := range steps {
		if n := s.live.count(); s.scope != nil && len(s.scope.constants) > 0 && n > most {
			crowded, most = s.scope, n
		}
	}
	return crowded
}

// Fit calls try with fresh programs, which hoist fewer and fewer constants, until it
// no longer returns the ErrOutOfRegisters of Allocate.
func Fit(try func(*Program) error) error {
	limits := map[quota]int{}
	for {
		p := &Program{limits: limits}
		if err := try(p); !errors.Is(err, ErrOutOfRegisters) || p.crowded == nil {
			return err
		}
		cheap := p.crowded.cheap > 0
		limits[quota{p.crowded.name, cheap}] = p.crowded.hoisted(cheap) - 1
	}
}

// Written returns the vector registers that the program writes, in rising order.
func (a *Allocation) Written() (numbers []int) {
	for _, s := range a.steps {
		for _, out := range s.outs {
			if out.class == Vector {
				numbers = append(numbers, a.number(out))
			}
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// Emit writes the program.
func (a *Allocation) Emit() {
	for _, s := range a.steps {
		out, in := 0, make([]int, len(s.in))
		if len(s.outs) > 0 {
			out = a.number(s.outs[0])
		}
		for i, r := range s.in {
			in[i] = a.number(r)
		}
		if s.kind == move && out != in[0] || s.overwrites > 0 && !slices.Contains(in[:s.overwrites], out) {
			a.target.Copy(out, in[:1])
			in[0] = out
		}
		if s.kind == comment {
			a.target.Comment(s.text)
		} else if s.kind != move {
			s.emit(out, in)
		}
	}
}

// Numbers returns first, first+1 … last.
func Numbers(first, last int) []int {
	var numbers []int
	for n := first; n <= last; n++ {
		numbers = append(numbers, n)
	}
	return numbers
}
