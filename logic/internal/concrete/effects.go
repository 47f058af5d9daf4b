package concrete

import "github.com/flvet/flvet/logic/fl"

// writers returns the procedures that may store, allocate or free.
func writers(procs []fl.Proc) map[fl.Name]bool {
	found, callers := map[fl.Name]bool{}, map[fl.Name][]fl.Name{}
	var direct []fl.Name
	for _, p := range procs {
		writes := len(p.Blocks) == 0 || p.Mode == fl.Heapless
		for _, b := range p.Blocks {
			writes = writes || changesNodes(b)
			for _, c := range b.Cmds {
				if call, ok := c.(fl.Call); ok {
					callers[call.Proc] = append(callers[call.Proc], p.Name)
				}
			}
		}
		if writes {
			direct = append(direct, p.Name)
		}
	}
	for work := direct; len(work) > 0; work = work[1:] {
		if name := work[0]; !found[name] {
			found[name] = true
			work = append(work, callers[name]...)
		}
	}
	return found
}

// changesNodes reports whether b stores, allocates or frees. To make an array or a map,
// to fill it at once, or to write one laxly, is none of those.
func changesNodes(b fl.Block) bool {
	made := map[fl.Var]bool{}
	isMade := func(e fl.Expr) bool {
		v, ok := e.(fl.Var)
		return ok && made[v]
	}
	for _, c := range b.Cmds {
		sets, _ := operands(c)
		now := make([]bool, len(sets))
		switch c := c.(type) {
		case fl.Alloc:
			if !c.Var.Sort.Node.IsStorage() {
				return true
			}
			now[0] = true
		case fl.Assign:
			for i, e := range c.Values {
				now[i] = isMade(e)
			}
		case fl.Store:
			if !c.Lax && !isMade(c.Ptr) {
				return true
			}
		case fl.Free:
			return true
		}
		for i, v := range sets {
			made[v] = now[i]
		}
	}
	return false
}

// takesHolder reports whether e, or a definition that it leads to, takes the
// holder of a slice or a pointer.
func (p *Program) takesHolder(e fl.Expr) (found bool) {
	scan := func(e fl.Expr) {
		u, ok := e.(fl.Unpack)
		found = found || ok && u.Sort.Kind == fl.Ref
	}
	fl.Walk(e, scan)
	reached := map[*def]bool{}
	p.reach(e, reached)
	for d := range reached {
		fl.Walk(d.Body, scan)
	}
	return found
}

// leaked returns those of the dropped nodes that r must not drop. Arrays and maps may
// go, and so may a node that r could have been given just for an array in it.
func (m *Machine) leaked(r *Routine, dropped Nodes) Nodes {
	for n := range dropped.All() {
		if t := m.TypeOf(n); t.Name.IsStorage() || r.takesHolder && len(t.Arrays) > 0 {
			dropped &^= m.withParts(n.Value())
		}
	}
	return dropped
}

// withParts returns the set of the reference v and the parts attached to it.
func (m *Machine) withParts(v Value) Nodes {
	s := singleton(v)
	if !v.Known() || isZero(v) {
		return s
	}
	for _, part := range m.TypeOf(v.Ref()).attached {
		s |= m.withParts(m.read(v, part))
	}
	return s
}

func (sc scope) free(c fl.Free) func(*Machine) {
	x, single := sc.value(c.X), c.X.Type().Kind == fl.Ref
	return func(m *Machine) {
		v := x(m)
		nodes := v.nodes()
		if !v.Known() || single {
			nodes = singleton(v)
		}
		for r := range nodes.All() {
			nodes |= m.withParts(r.Value())
		}
		m.access(c.Site, c.X, nodes)
		m.act.owned &^= nodes
	}
}
