package support

import "reflect"

// A flvetReads gathers the support of an expression: the nodes that it reads.
type flvetReads struct {
	nodes   []flvetValue
	partial bool            // there may be more
	open    map[string]bool // the applications met, and whether each is under way
	ending  string          // if set, the question is whether this group's recursion ends
	endless bool
}

func (x FlvetExpr) support(h *flvetHeap, ending string) *flvetReads {
	r := &flvetReads{open: map[string]bool{}, ending: ending}
	x.reads(h, r)
	return r
}

func (r *flvetReads) set() flvetCollection { return flvetCollect("set", r.nodes) }

// reading makes x read the node p too.
func (x FlvetExpr) reading(p FlvetExpr) FlvetExpr {
	return FlvetExpr{value: x.value, reads: func(h *flvetHeap, r *flvetReads) {
		x.reads(h, r)
		if v := p.value(h); flvetKnown(v) {
			r.nodes = append(r.nodes, v)
		} else {
			r.partial = true
		}
	}}
}

// Own is own(x).
func (x FlvetExpr) Own() FlvetExpr { return x.Op("!=", FlvetConst(nil)).reading(x) }

// Field is x.path.
func (x FlvetExpr) Field(path string) FlvetExpr {
	return x.then(func(h *flvetHeap, v flvetValue) flvetValue {
		if n, ok := v.(flvetNode); ok {
			return flvetImport(flvetSelect(h.contents(n), path))
		}
		return flvetUnknown{}
	}).reading(x)
}

// Part is &x.path.
func (x FlvetExpr) Part(path string) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue {
		if n, ok := v.(flvetNode); ok {
			return flvetImport(flvetSelect(reflect.ValueOf(n.ptr).Elem(), path).Addr())
		}
		return nil
	})
}

// Old is old(x).
func (x FlvetExpr) Old() FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue { return x.value(h.old) })
}

// Cloud is cloud(x).
func (x FlvetExpr) Cloud() FlvetExpr {
	return FlvetExpr{value: x.value, reads: func(h *flvetHeap, r *flvetReads) {
		if r.ending != "" {
			x.reads(h, r)
		}
	}}
}

// Sp is sp(x).
func (x FlvetExpr) Sp() FlvetExpr {
	return FlvetExpr{
		value: func(h *flvetHeap) flvetValue {
			if r := x.support(h, ""); !r.partial {
				return r.set()
			}
			return flvetUnknown{}
		},
		reads: func(h *flvetHeap, r *flvetReads) {
			if r.ending == "" {
				x.reads(h, r)
			}
		},
	}
}

// Ends is ends(x), where x applies a definition of the given group.
func (x FlvetExpr) Ends(group string) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		if r := x.support(h, group); r.endless || !r.partial {
			return !r.endless
		}
		return flvetUnknown{}
	}, x)
}

// Star is x ** y.
func (x FlvetExpr) Star(y FlvetExpr) FlvetExpr {
	apart := flvetStrict(func(h *flvetHeap) flvetValue {
		r, s := x.support(h, ""), y.support(h, "")
		if shared := flvetKey(r.set().operate("&", s.set())) != "{}"; shared || !r.partial && !s.partial {
			return !shared
		}
		return flvetUnknown{}
	})
	return apart.And(x).And(y)
}

// A FlvetDef describes a definition.
type FlvetDef struct {
	Name  string
	Group string // shared by the definitions that apply each other
	Least bool   // it is a predicate, and so false where it rests on itself
}

// Apply applies the definition. It ends on any heap, since it stops at an
// application that is already under way, and when its budget is spent.
func (d FlvetDef) Apply(args []FlvetExpr, body func(args []FlvetExpr) FlvetExpr) FlvetExpr {
	// enter names the application, unless no more can be found out about it.
	enter := func(h *flvetHeap) (key string, bound []FlvetExpr) {
		values := flvetValues(h, args)
		if h.steps++; h.depth > 100 || h.steps > 200000 || !flvetKnown(values...) {
			return "", nil
		}
		for _, v := range values {
			bound = append(bound, FlvetConst(v))
		}
		return d.Name + flvetCollection{elems: values}.format(flvetKey), bound
	}
	return FlvetExpr{
		value: func(h *flvetHeap) flvetValue {
			k, bound := enter(h)
			switch {
			case h.open[k] && d.Least:
				return false
			case h.open[k] || k == "":
				return flvetUnknown{}
			}
			h.open[k], h.depth = true, h.depth+1
			v := body(bound).value(h)
			h.open[k], h.depth = false, h.depth-1
			return v
		},
		reads: func(h *flvetHeap, r *flvetReads) {
			flvetStrict(nil, args...).reads(h, r)
			k, bound := enter(h)
			open, met := r.open[k]
			r.partial, r.endless = r.partial || k == "", r.endless || open && r.ending == d.Group
			if k != "" && !met {
				r.open[k], h.depth = true, h.depth+1
				body(bound).reads(h, r)
				r.open[k], h.depth = false, h.depth-1
			}
		},
	}
}
