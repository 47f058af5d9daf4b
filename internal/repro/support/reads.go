package support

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

// add records that a node is read.
func (r *flvetReads) add(h *flvetHeap, node flvetValue) {
	if !flvetKnown(node) {
		r.partial = true
		return
	}
	r.nodes = append(r.nodes, node)
	for _, part := range h.memory.attached(node) {
		r.add(h, part)
	}
}

// Reading makes x read the node p too.
func (x FlvetExpr) Reading(p FlvetExpr) FlvetExpr {
	return FlvetExpr{value: x.value, reads: func(h *flvetHeap, r *flvetReads) {
		x.reads(h, r)
		r.add(h, p.value(h))
	}}
}

// through makes x read the node that the slice, map or pointer p leads into, if there is one.
func (x FlvetExpr) through(p FlvetExpr) FlvetExpr {
	return FlvetExpr{value: x.value, reads: func(h *flvetHeap, r *flvetReads) {
		x.reads(h, r)
		if holder := h.memory.holder(p.value(h)); holder != nil {
			r.add(h, holder)
		}
	}}
}

// behind makes x read the node that the pointer p leads into, which may be nil.
func (x FlvetExpr) behind(p FlvetExpr) FlvetExpr {
	return x.Reading(p.then(func(h *flvetHeap, v flvetValue) flvetValue { return h.memory.holder(v) }))
}

// Own is own(x), for a node.
func (x FlvetExpr) Own() FlvetExpr { return x.Op("!=", FlvetConst(nil)).Reading(x) }

// OwnTarget is own(x), for any other pointer.
func (x FlvetExpr) OwnTarget() FlvetExpr { return x.Op("!=", FlvetConst(nil)).behind(x) }

// OwnContents is own(x), for a slice or a map.
func (x FlvetExpr) OwnContents() FlvetExpr {
	return flvetStrict(func(*flvetHeap) flvetValue { return true }, x).through(x)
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

// Star is x ** y.
func (x FlvetExpr) Star(y FlvetExpr) FlvetExpr { return flvetApart(x, y).And(x).And(y) }

// flvetApart says that no two of the operands read the same node.
func flvetApart(operands ...FlvetExpr) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		taken := map[string]bool{}
		var apart flvetValue = true
		for _, x := range operands {
			r := x.support(h, "")
			for _, node := range r.set().elems {
				if taken[flvetKey(node)] {
					return false
				}
				taken[flvetKey(node)] = true
			}
			if r.partial && len(operands) > 1 {
				apart = flvetUnknown{}
			}
		}
		return apart
	})
}
