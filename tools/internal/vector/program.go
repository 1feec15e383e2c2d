package vector

import "slices"

// A Class is a kind of register.
type Class int

// The classes. Only AVX-512 keeps masks apart from vectors.
const (
	Vector Class = iota
	Mask
)

// A Reg is a virtual register. It lives from its first mention in the program's
// text to its last, so one that a loop carries around must be pinned.
type Reg struct {
	class  Class
	pinned bool
}

// An Emitter writes an instruction, given the numbers of its real registers.
type Emitter func(out int, in []int)

type instruction struct {
	out *Reg
	in  []*Reg
	// overwrites > 0 means that out must be one of in[:overwrites].
	overwrites int
	emit       Emitter
	comment    string
}

// A Program is the text of one function.
type Program struct {
	setup, body []instruction

	hoisted   map[string]*Reg
	hoistRoom int
	hoisting  bool
}

// NewProgram returns a program that keeps at most hoistRoom constants in
// registers.
func NewProgram(hoistRoom int) *Program {
	return &Program{hoisted: map[string]*Reg{}, hoistRoom: hoistRoom}
}

// Op records an instruction that writes a new vector.
func (p *Program) Op(emit Emitter, in ...*Reg) *Reg {
	return p.add(instruction{out: &Reg{}, in: in, emit: emit})
}

// MaskOp records an instruction that writes a new mask register.
func (p *Program) MaskOp(emit Emitter, in ...*Reg) *Reg {
	return p.add(instruction{out: &Reg{class: Mask}, in: in, emit: emit})
}

// Overwrite records an instruction whose result replaces any one of its first
// choices inputs. If all of those are needed later, it gets a copy of the first.
func (p *Program) Overwrite(choices int, emit Emitter, in ...*Reg) *Reg {
	return p.add(instruction{out: &Reg{}, in: in, overwrites: choices, emit: emit})
}

// Effect records an instruction without a vector result.
func (p *Program) Effect(emit func(in []int), in ...*Reg) {
	p.add(instruction{in: in, emit: func(_ int, in []int) { emit(in) }})
}

// Comment records a line of explanation.
func (p *Program) Comment(text string) { p.add(instruction{comment: text}) }

func (p *Program) add(i instruction) *Reg {
	p.body = append(p.body, i)
	return i.out
}

// Pin keeps a register for the whole function.
func (p *Program) Pin(r *Reg) *Reg {
	r.pinned = true
	return r
}

// Update makes the last instruction, which produced value, write variable instead.
func (p *Program) Update(variable, value *Reg) {
	last := &p.body[len(p.body)-1]
	if last.out != value {
		panic("vector: Update needs the result of the last instruction")
	}
	last.out = variable
}

// Hot records the code that matters most: while there is room, the constants
// that it uses are loaded once, on entry.
func (p *Program) Hot(record func()) {
	p.hoisting = true
	record()
	p.hoisting = false
}

// Constant returns the value that load makes, from a register if it was hoisted.
func (p *Program) Constant(key string, load func() *Reg) *Reg {
	if r, ok := p.hoisted[key]; ok {
		return r
	}
	if !p.hoisting || len(p.hoisted) == p.hoistRoom {
		return load()
	}
	p.setup = append(p.setup, p.capture(func() { p.hoisted[key] = p.Pin(load()) })...)
	return p.hoisted[key]
}

// Interleave records n independent runs of the same code, and deals their
// instructions out in turns, width runs at a time, to hide latency.
func (p *Program) Interleave(n, width int, record func(i int)) {
	runs := make([][]instruction, n)
	for i := range runs {
		runs[i] = p.capture(func() { record(i) })
	}
	for group := range slices.Chunk(runs, width) {
		for step, first := range group[0] {
			p.add(first)
			for _, run := range group[1:] {
				if len(run) != len(group[0]) {
					panic("vector: interleaved runs differ in length")
				}
				if first.comment == "" {
					p.add(run[step])
				}
			}
		}
	}
}

func (p *Program) capture(record func()) []instruction {
	outer := p.body
	p.body = nil
	record()
	captured := p.body
	p.body = outer
	return captured
}
