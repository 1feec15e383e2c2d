package vector

// A scope is a stretch of code whose constants are loaded once, at its start.
type scope struct {
	name      string
	constants map[string]*Reg
	loads     []instruction
}

// Hoist records a scope. No branch from outside may lead into it.
func (p *Program) Hoist(name string, record func()) {
	s := &scope{name: name, constants: map[string]*Reg{}}
	p.scope = s
	body := p.capture(record)
	p.scope = nil
	p.body = append(append(p.body, s.loads...), body...)
}

// Constant returns the value that load makes, from a register if it can be hoisted.
func (p *Program) Constant(key string, load func() *Reg) *Reg {
	s := p.scope
	if s == nil {
		return load()
	}
	if r, ok := s.constants[key]; ok {
		return r
	}
	if limit, limited := p.limits[s.name]; p.cold || limited && len(s.constants) == limit {
		return load()
	}
	s.loads = append(s.loads, p.capture(func() { s.constants[key] = load() })...)
	s.constants[key].hoisted = true
	return s.constants[key]
}
