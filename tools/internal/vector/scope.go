package vector

// A scope is a stretch of code whose constants are loaded once, at its start.
type scope struct {
	name      string
	constants map[string]*Reg
	// cheap counts the constants that an instruction could take from memory instead.
	cheap int
	loads []instruction
}

// A quota names the cheap constants of a scope, or the others.
type quota struct {
	scope string
	cheap bool
}

func (s *scope) hoisted(cheap bool) int {
	if cheap {
		return s.cheap
	}
	return len(s.constants) - s.cheap
}

// Hoist records a scope. No branch from outside may lead into it.
func (p *Program) Hoist(name string, record func()) {
	s := &scope{name: name, constants: map[string]*Reg{}}
	p.scope = s
	body := p.capture(record)
	p.scope = nil
	p.body = append(append(p.body, s.loads...), body...)
}

// Constant returns the value that load makes, from a register if it can be hoisted. Where
// registers run out, the cheap ones are the first to stay in memory.
func (p *Program) Constant(key string, cheap bool, load func() *Reg) *Reg {
	s := p.scope
	if s == nil {
		return load()
	}
	if r, ok := s.constants[key]; ok {
		return r
	}
	if limit, limited := p.limits[quota{s.name, cheap}]; p.cold || limited && s.hoisted(cheap) == limit {
		return load()
	}
	s.loads = append(s.loads, p.capture(func() { s.constants[key] = load() })...)
	s.constants[key].hoisted = true
	if cheap {
		s.cheap++
	}
	return s.constants[key]
}
