package vector

// A Routine is code that the kernels of one file share. It takes its arguments in
// the lowest vector registers, and leaves its results there. It may read Constants.
type Routine struct {
	Name               string
	Arguments, Results int
	// Preserves says that it restores the other vector registers.
	Preserves bool
}

// Call records a call, and returns its results. A routine that does not preserve
// the other registers may only be called where none of them is in use.
func (p *Program) Call(r Routine, emit func(), arguments ...*Reg) []*Reg {
	i := instruction{kind: clobberingCall, in: p.moveToFixed(arguments), outs: p.fixed(len(arguments)), emit: func(int, []int) { emit() }}
	if r.Preserves {
		i.kind = call
	}
	p.add(i)
	return p.moveFromFixed(i.outs[:r.Results])
}

// Arguments starts a routine.
func (p *Program) Arguments(n int) []*Reg {
	fixed := p.fixed(n)
	p.add(instruction{kind: effect, outs: fixed, emit: func(int, []int) {}})
	return p.moveFromFixed(fixed)
}

// Results must come last before a routine's return.
func (p *Program) Results(results ...*Reg) { p.Effect(func([]int) {}, p.moveToFixed(results)...) }

func (p *Program) fixed(n int) []*Reg {
	regs := make([]*Reg, n)
	for i := range regs {
		regs[i] = p.newReg(Vector)
		regs[i].isFixed, regs[i].number = true, i
	}
	return regs
}

func (p *Program) moveToFixed(values []*Reg) []*Reg {
	fixed := p.fixed(len(values))
	for i, value := range values {
		p.add(instruction{kind: move, outs: fixed[i : i+1], in: []*Reg{value}})
	}
	return fixed
}

func (p *Program) moveFromFixed(fixed []*Reg) []*Reg {
	values := make([]*Reg, len(fixed))
	for i := range fixed {
		values[i] = p.Copy(fixed[i])
	}
	return values
}
