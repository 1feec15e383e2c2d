package vector

import "slices"

// A graph says which virtual registers cannot share a real one.
type graph struct {
	regs      []*Reg
	conflicts []set
	// leader is the register that each has been merged into, or itself.
	leader []int
}

func newGraph(regs []*Reg, steps []step) *graph {
	g := &graph{regs: regs}
	for id := range regs {
		g.conflicts, g.leader = append(g.conflicts, newSet(len(regs))), append(g.leader, id)
	}
	for _, s := range steps {
		for _, out := range s.outs {
			for id := range s.live.all() {
				g.separate(out.id, id)
			}
			if s.overwrites == 0 {
				continue
			}
			// The result may start as a copy, which must not land on another input.
			for _, r := range s.in[s.overwrites:] {
				if !slices.Contains(s.in[:s.overwrites], r) {
					g.separate(out.id, r.id)
				}
			}
		}
	}
	for _, s := range steps {
		for _, r := range s.in[:s.overwrites] {
			if g.merge(s.outs[0].id, r.id) {
				break
			}
		}
	}
	return g
}

func (g *graph) separate(a, b int) {
	if a != b && g.regs[a].class == g.regs[b].class {
		g.conflicts[a].add(b)
		g.conflicts[b].add(a)
	}
}

func (g *graph) find(id int) int {
	for g.leader[id] != id {
		id = g.leader[id]
	}
	return id
}

// merge gives two registers the same real one, if they can share it.
func (g *graph) merge(a, b int) bool {
	if a, b = g.find(a), g.find(b); g.conflicts[a].has(b) {
		return false
	}
	if a != b {
		for other := range g.conflicts[b].all() {
			g.conflicts[other].remove(b)
			g.separate(a, other)
		}
		clear(g.conflicts[b])
		g.leader[b] = a
	}
	return true
}

// byFirstWrite orders the leaders as the program writes them. That gives registers
// that are easy to follow, but may need more of them than byConflicts.
func (g *graph) byFirstWrite(steps []step) (order []int) {
	seen := newSet(len(g.regs))
	for _, s := range steps {
		for _, out := range s.outs {
			if id := g.find(out.id); !seen.has(id) {
				seen.add(id)
				order = append(order, id)
			}
		}
	}
	return order
}

// byConflicts reorders leaders so that each has few conflicts with those before it.
func (g *graph) byConflicts(leaders []int) []int {
	degree := make([]int, len(g.regs))
	for _, id := range leaders {
		degree[id] = g.conflicts[id].count()
	}
	order := slices.Clone(leaders)
	for rest := order; len(rest) > 0; rest = rest[:len(rest)-1] {
		least := slices.MinFunc(rest, func(a, b int) int { return degree[a] - degree[b] })
		rest[slices.Index(rest, least)], rest[len(rest)-1] = rest[len(rest)-1], least
		for other := range g.conflicts[least].all() {
			degree[other]--
		}
	}
	return order
}

// colour returns each leader's real register, or nil if they run out. It tries the
// one in wishes first.
func (g *graph) colour(order []int, available [2][]int, wishes map[int]int) map[int]int {
	numbers := map[int]int{}
	for _, r := range g.regs {
		if r.isFixed {
			numbers[r.id] = r.number
		}
	}
	for _, id := range order {
		if g.regs[id].isFixed {
			continue
		}
		free := slices.Clone(available[g.regs[id].class])
		for other := range g.conflicts[id].all() {
			if taken, ok := numbers[other]; ok {
				free = slices.DeleteFunc(free, func(n int) bool { return n == taken })
			}
		}
		if len(free) == 0 {
			return nil
		}
		numbers[id] = free[0]
		if wish, ok := wishes[id]; ok && slices.Contains(free, wish) {
			numbers[id] = wish
		}
	}
	return numbers
}
