package vector

import "slices"

// A Block is the work on several vectors, each cut into stages. It can be played
// back any number of times, always on the same registers. So a stage reads what
// the one before it left there when it last played, which is all that a software
// pipeline needs.
type Block struct {
	p *Program
	// runs is indexed by vector, then by stage.
	runs [][][]instruction
}

// Cut ends a stage of the vector that Record is recording.
func (p *Program) Cut() { p.add(instruction{kind: cut}) }

// Record records a block without playing it, and drops its comments. A value may
// pass one cut, and a variable must belong to one stage.
func (p *Program) Record(vectors int, record func(i int)) *Block {
	b := &Block{p: p}
	for i := range vectors {
		stages, writtenIn := make([][]instruction, 1), map[*Reg]int{}
		for _, next := range p.capture(func() { record(i) }) {
			stage := len(stages) - 1
			for _, r := range next.in {
				if from, ok := writtenIn[r]; ok && stage-from > 1 {
					panic("vector: a value passes two cuts")
				}
			}
			for _, r := range next.outs {
				writtenIn[r] = stage
			}
			if next.kind == cut {
				stages = append(stages, nil)
			} else if next.kind != comment {
				stages[stage] = append(stages[stage], next)
			}
		}
		b.runs = append(b.runs, stages)
	}
	return b
}

// Stages returns the number of stages.
func (b *Block) Stages() int { return len(b.runs[0]) }

// Play adds stages first to last of every vector to the program. Of each vector the
// later stages come first, to use up what the earlier ones are about to replace.
// To hide latency, width vectors advance in step.
func (b *Block) Play(first, last, width int) {
	for group := range slices.Chunk(b.runs, width) {
		for stage := last; stage >= first; stage-- {
			var queues [][]instruction
			for _, run := range group {
				queues = append(queues, run[stage])
			}
			b.p.body = append(b.p.body, interleave(queues)...)
		}
	}
}

// interleave deals instructions from each queue in rotation, to the same effect as one
// queue after another.
func interleave(queues [][]instruction) (dealt []instruction) {
	for total := len(slices.Concat(queues...)); len(dealt) < total; {
		for i, queue := range queues {
			if len(queue) > 0 && !slices.ContainsFunc(slices.Concat(queues[:i]...), queue[0].mustFollow) {
				dealt, queues[i] = append(dealt, queue[0]), queue[1:]
			}
		}
	}
	return dealt
}

func (i instruction) mustFollow(earlier instruction) bool {
	share := func(a, b []*Reg) bool {
		return slices.ContainsFunc(a, func(r *Reg) bool { return slices.Contains(b, r) })
	}
	return share(earlier.outs, i.in) || share(earlier.outs, i.outs) || share(earlier.in, i.outs)
}
