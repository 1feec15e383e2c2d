package vector

import (
	"errors"
	"fmt"
	"iter"
	"math/bits"
	"slices"
)

// A set holds the ids of registers.
type set []uint64

func newSet(size int) set { return make(set, (size+63)/64) }

func (s set) has(id int) bool { return s[id/64]>>(id%64)&1 != 0 }
func (s set) add(id int)      { s[id/64] |= 1 << (id % 64) }
func (s set) remove(id int)   { s[id/64] &^= 1 << (id % 64) }

func (s set) addAll(other set) {
	for i, word := range other {
		s[i] |= word
	}
}

func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func (s set) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// A step is an instruction, and the registers that may be read after it.
type step struct {
	instruction
	live set
}

func (s step) isDead() bool { return (s.kind == pure || s.kind == move) && !s.live.has(s.outs[0].id) }

// liveSteps returns the program without the instructions whose results go unread.
func (p *Program) liveSteps() ([]step, error) {
	var steps []step
	var before []set
	labels := map[string]int{}
	for at, i := range slices.Concat(p.body, p.later) {
		steps, before = append(steps, step{i, newSet(len(p.regs))}), append(before, newSet(len(p.regs)))
		if i.kind == label {
			labels[i.text] = at
		}
	}
	for changed := true; changed; {
		changed = false
		for at, s := range slices.Backward(steps) {
			if s.kind == branch || s.kind == jump {
				to, known := labels[s.text]
				if !known {
					return nil, fmt.Errorf("there is no label %s", s.text)
				}
				s.live.addAll(before[to])
			}
			if s.kind != jump && s.kind != exit && at+1 < len(steps) {
				s.live.addAll(before[at+1])
			}
			needed := s.liveBefore()
			changed = changed || !slices.Equal(needed, before[at])
			before[at] = needed
		}
	}
	if before[0].count() > 0 {
		return nil, errors.New("a register is read before it is written")
	}
	return slices.DeleteFunc(steps, step.isDead), nil
}

func (s step) liveBefore() set {
	live := slices.Clone(s.live)
	if s.isDead() {
		return live
	}
	for _, r := range s.outs {
		live.remove(r.id)
	}
	for _, r := range s.in {
		live.add(r.id)
	}
	return live
}
