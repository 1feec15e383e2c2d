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

// Allocate gives every virtual register a real one, by linear scan, and returns
// a function that emits the program.
func (p *Program) Allocate(target Target) (emit func(), err error) {
	text := slices.Concat([]instruction{{comment: "Keep the inner loop's constants in registers."}}, p.setup, p.body)
	s := scan{target: target, lastUse: map[*Reg]int{}, number: map[*Reg]int{}}
	for class, numbers := range target.Registers {
		s.free[class] = slices.Clone(numbers)
	}
	for at, i := range text {
		for _, r := range append([]*Reg{i.out}, i.in...) {
			s.lastUse[r] = at
		}
	}
	for at, i := range text {
		if err := s.place(at, i); err != nil {
			return nil, err
		}
	}
	return func() {
		for _, step := range s.steps {
			step()
		}
	}, nil
}

type scan struct {
	target  Target
	lastUse map[*Reg]int
	number  map[*Reg]int // of the live registers
	free    [2][]int
	steps   []func()
}

func (s *scan) place(at int, i instruction) error {
	if i.comment != "" {
		s.steps = append(s.steps, func() { s.target.Comment(i.comment) })
		return nil
	}
	dies := func(r *Reg) bool { return !r.pinned && s.lastUse[r] == at }
	in := make([]int, len(i.in))
	for j, r := range i.in {
		n, live := s.number[r]
		if !live {
			return errors.New("a register is read before it is written")
		}
		in[j] = n
	}

	if i.overwrites > 0 {
		choices := i.in[:i.overwrites]
		_, isUpdate := s.number[i.out]
		switch j := slices.IndexFunc(choices, dies); {
		case isUpdate && !slices.Contains(choices, i.out):
			return errors.New("an overwriting update must read its variable")
		case isUpdate:
		case j >= 0:
			s.number[i.out] = in[j]
			delete(s.number, choices[j])
		default:
			if err := s.take(i.out); err != nil {
				return err
			}
			from, to := in[0], s.number[i.out]
			s.steps = append(s.steps, func() { s.target.Copy(to, []int{from}) })
			in[0] = to
		}
	}
	for _, r := range i.in {
		if dies(r) && r != i.out {
			s.release(r)
		}
	}
	if i.out != nil {
		if err := s.take(i.out); err != nil {
			return err
		}
	}
	out := s.number[i.out]
	s.steps = append(s.steps, func() { i.emit(out, in) })
	if i.out != nil && dies(i.out) {
		s.release(i.out)
	}
	return nil
}

func (s *scan) take(r *Reg) error {
	if _, live := s.number[r]; live {
		return nil
	}
	free := &s.free[r.class]
	if len(*free) == 0 {
		return ErrOutOfRegisters
	}
	s.number[r], *free = (*free)[0], (*free)[1:]
	return nil
}

// release puts a register at the front of the queue, so that a chain of
// operations tends to stay in one register and is easy to follow.
func (s *scan) release(r *Reg) {
	if n, live := s.number[r]; live {
		delete(s.number, r)
		s.free[r.class] = slices.Insert(s.free[r.class], 0, n)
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
