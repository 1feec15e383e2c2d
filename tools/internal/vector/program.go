package vector

// A Class is a kind of register.
type Class int

// The classes. Only AVX-512 keeps masks apart from vectors.
const (
	Vector Class = iota
	Mask
)

// A Reg is a virtual register. It is written by the instruction that makes it, and
// again by any that Update aims at it.
type Reg struct {
	id    int
	class Class
	// isFixed says that a call needs the value in the real register number.
	isFixed bool
	number  int
	hoisted bool
}

// Hoisted reports whether r is a constant that was loaded ahead of its scope.
func (r *Reg) Hoisted() bool { return r.hoisted }

// An Emitter writes an instruction, given the numbers of its real registers.
type Emitter func(out int, in []int)

type kind int

const (
	// pure does nothing but write its result, and is dropped if nothing reads that.
	pure kind = iota
	effect
	move
	comment
	label
	branch
	jump
	exit
	// call keeps all vectors but its results, and clobberingCall none.
	call
	clobberingCall
	cut
)

type instruction struct {
	kind     kind
	outs, in []*Reg
	// overwrites > 0 means that the result must be one of in[:overwrites].
	overwrites int
	emit       Emitter
	// text is a comment, a label, or the label that a branch leads to.
	text  string
	scope *scope
}

// A Program is the text of one function.
type Program struct {
	body, later []instruction
	regs        []*Reg

	// limits caps the constants that a named scope keeps in registers.
	limits map[quota]int
	scope  *scope
	cold   bool
	// crowded is the scope to blame if Allocate ran out of registers.
	crowded *scope
}

func (p *Program) newReg(class Class) *Reg {
	p.regs = append(p.regs, &Reg{id: len(p.regs), class: class})
	return p.regs[len(p.regs)-1]
}

func (p *Program) add(i instruction) {
	i.scope = p.scope
	p.body = append(p.body, i)
}

func (p *Program) define(class Class, i instruction) *Reg {
	i.outs = []*Reg{p.newReg(class)}
	p.add(i)
	return i.outs[0]
}

// Op records an instruction that writes a new vector.
func (p *Program) Op(emit Emitter, in ...*Reg) *Reg {
	return p.define(Vector, instruction{in: in, emit: emit})
}

// MaskOp records an instruction that writes a new mask register.
func (p *Program) MaskOp(emit Emitter, in ...*Reg) *Reg {
	return p.define(Mask, instruction{in: in, emit: emit})
}

// Overwrite records an instruction whose result replaces any one of its first
// choices inputs. If all of those are needed later, it gets a copy of the first.
func (p *Program) Overwrite(choices int, emit Emitter, in ...*Reg) *Reg {
	return p.define(Vector, instruction{in: in, overwrites: choices, emit: emit})
}

// Effect records an instruction without a vector result.
func (p *Program) Effect(emit func(in []int), in ...*Reg) {
	p.add(instruction{kind: effect, in: in, emit: func(_ int, in []int) { emit(in) }})
}

// Consume records an Effect that spoils the register in which it gets a.
func (p *Program) Consume(emit func(register int), a *Reg) {
	p.define(Vector, instruction{kind: effect, in: []*Reg{a}, overwrites: 1, emit: func(out int, _ []int) { emit(out) }})
}

// Copy records a copy of a, which outlasts an Update of a.
func (p *Program) Copy(a *Reg) *Reg { return p.define(Vector, instruction{kind: move, in: []*Reg{a}}) }

// Update makes the last instruction, which produced value, write variable instead.
func (p *Program) Update(variable, value *Reg) {
	last := &p.body[len(p.body)-1]
	if len(last.outs) != 1 || last.outs[0] != value {
		panic("vector: Update needs the result of the last instruction")
	}
	last.outs = []*Reg{variable}
}

// Comment records a line of explanation.
func (p *Program) Comment(text string) { p.add(instruction{kind: comment, text: text}) }

// Label records a place that a branch may lead to.
func (p *Program) Label(name string, emit func()) { p.flow(label, name, emit) }

// Jump records a branch that is always taken.
func (p *Program) Jump(to string, emit func()) { p.flow(jump, to, emit) }

// Exit records a return.
func (p *Program) Exit(emit func()) { p.flow(exit, "", emit) }

func (p *Program) flow(k kind, text string, emit func()) {
	p.add(instruction{kind: k, text: text, emit: func(int, []int) { emit() }})
}

// Branch records an Effect that may go on at a label.
func (p *Program) Branch(to string, emit func(in []int), in ...*Reg) {
	p.add(instruction{kind: branch, text: to, in: in, emit: func(_ int, in []int) { emit(in) }})
}

// Later records rare code, which must start at a label and not run off its end. It
// goes after all the rest, and hoists no constants.
func (p *Program) Later(record func()) {
	p.later = append(p.later, p.capture(func() { p.Rare(record) })...)
}

// Rare records rare code in its place. It hoists no constants.
func (p *Program) Rare(record func()) {
	p.cold = true
	record()
	p.cold = false
}

func (p *Program) capture(record func()) []instruction {
	outer := p.body
	p.body = nil
	record()
	captured := p.body
	p.body = outer
	return captured
}
