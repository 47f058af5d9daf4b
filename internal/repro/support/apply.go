package support

// A FlvetDef describes a definition.
type FlvetDef struct {
	Name  string
	Group string // shared by the definitions that apply each other; empty if it is not recursive
	Least bool   // it is a predicate, and so false where it rests on itself
}

// flvetAnyGroup asks whether each recursion that an expression starts ends.
const flvetAnyGroup = "*"

// Apply applies the definition. It ends on any heap, since it stops at an
// application that is already under way, and when its budget is spent.
func (d FlvetDef) Apply(args []FlvetExpr, body func(args []FlvetExpr) FlvetExpr) FlvetExpr {
	// enter names the application, unless no more can be found out about it.
	enter := func(h *flvetHeap) (key string, bound []FlvetExpr) {
		values := flvetValues(h, args)
		h.steps++
		if h.depth > 100 || h.steps > 200000 || d.Group != "" && !flvetKnown(values...) {
			return "", nil
		}
		for _, v := range values {
			bound = append(bound, FlvetConst(v))
		}
		return d.Name + flvetCollection{elems: values}.format(flvetKey), bound
	}
	var e FlvetExpr
	e.value = func(h *flvetHeap) flvetValue {
		k, bound := enter(h)
		switch {
		case h.open[k] && d.Least:
			return false
		case h.open[k] || k == "":
			return flvetUnknown{}
		}
		h.open[k], h.depth = d.Group != "", h.depth+1
		v := body(bound).value(h)
		h.open[k], h.depth = false, h.depth-1
		return v
	}
	e.inside = func(h *flvetHeap, r *flvetReads) {
		if r.ending == flvetAnyGroup && d.Group != "" {
			own := FlvetExpr{reads: e.inside}.support(h, d.Group)
			r.partial = r.partial || own.partial
			r.endless = r.endless || own.endless
			return
		}
		k, bound := enter(h)
		open, met := r.open[k]
		r.partial = r.partial || k == ""
		r.endless = r.endless || open && r.ending == d.Group
		if k != "" && (!met || d.Group == "") {
			r.open[k], h.depth = d.Group != "", h.depth+1
			body(bound).reads(h, r)
			r.open[k], h.depth = false, h.depth-1
		}
	}
	e.reads = func(h *flvetHeap, r *flvetReads) {
		flvetStrict(nil, args...).reads(h, r)
		e.inside(h, r)
	}
	return e
}

// Ends is ends(x), where x applies a definition.
func (x FlvetExpr) Ends() FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		r := FlvetExpr{reads: x.inside}.support(h, flvetAnyGroup)
		if r.endless || !r.partial {
			return !r.endless
		}
		return flvetUnknown{}
	}, x)
}
