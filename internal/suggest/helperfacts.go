package suggest

import (
	"go/types"
	"slices"
	"strings"
)

// guessFacts returns what may hold of the arguments and results of a helper that has its frames.
func (h *helper) guessFacts() (gs guesses) {
	h.guessArguments(&gs)
	for _, s := range h.c.chosenShapes() {
		of := func(r root) bool { return r.shape == s }
		in, out := filter(h.in.roots, of), filter(h.out.roots, of)
		switch {
		case h.in.whole && s.buckets == nil:
			h.guessMembers(&gs, s)
		case in == nil:
		case !h.stores:
			h.guessFinds(&gs, s, in[0].expr)
		case out != nil:
			h.guessLinks(&gs, s, in[0].expr, out[0].expr)
			h.guessCounts(&gs, s, in, out)
			h.guessKeys(&gs, s, in, out)
		}
	}
	for _, r := range ofType(h.results(), isInt) {
		gs.post(r.name, "%s >= 0", r.name)
	}
	return gs
}

func (h *helper) guessArguments(gs *guesses) {
	for _, r := range h.roots(h.inputs()) {
		i := slices.IndexFunc(h.params, func(v *types.Var) bool { return v.Name() == r.expr })
		if i >= 0 && !h.in.whole && !strings.Contains(h.in.formula, own(r.expr)+" **") && !h.d.pkg.has(h.params[i], nilChecked) {
			gs.pre("", "%s != nil", r.expr)
		}
	}
	facts := h.c.factsAt(h.d.level)
	for _, p := range facts {
		// Those that apply a definition read more than the container's own fields.
		if h.in.header && h.recursive && p.size == nil && strings.Contains(p.fact, self) && !reference.MatchString(p.fact) && !h.in.isValid(h) {
			gs.pre("", "%s", about(h.c.ordering(p.fact, facts), h.recv))
		}
	}
	var lengths []string
	for _, v := range ofType(h.inputs(), func(t types.Type) bool { return is[*types.Slice](t) || isBasic(t, types.IsString) }) {
		lengths = append(lengths, apply("len", v.name))
	}
	for _, f := range h.c.fields {
		if h.in.header && is[*types.Slice](f.Type()) {
			lengths = append(lengths, apply("len", f.of(h.recv)))
		}
	}
	for _, v := range filter(ofType(h.inputs(), isInt), func(variable) bool { return lengths != nil }) {
		gs.pre("", "0 <= %s", v.name)
		for _, n := range lengths {
			gs.pre(v.name+n, "%s < %s", v.name, n)
			gs.pre(v.name+n, "%s <= %s", v.name, n)
		}
	}
}

// guessMembers is for a helper that is given the whole container.
func (h *helper) guessMembers(gs *guesses, s *shape) {
	nodes, head := about(s.members(h.d.level), h.recv), about(s.head.expr, h.recv)
	given := ofType(h.inputs(), s.node.isPointer)
	for _, v := range given {
		gs.pre(v.name, "%s in %s", v.name, nodes)
		gs.pre(v.name, "%s == nil || %[1]s in %s", v.name, nodes)
		gs.pre(v.name, "%s == %s ? %s == {} : %[1]s in %[3]s", v.name, head, nodes)
		gs.pre(v.name, "%s == %s || %[1]s in %[3]s", v.name, head, nodes)
	}
	if made := about(s.setUp(), h.recv); made != "" {
		gs.pre("", "%s", made)
		gs.post("", "%s", made)
	}
	for _, r := range ofType(h.results(), s.node.isPointer) {
		for _, v := range given {
			gs.post("result "+r.name, "%s == %s", r.name, v.name)
		}
		gs.post("result "+r.name, "%s in %s", r.name, nodes)
		gs.post("result "+r.name, "%s == nil || %[1]s in %s", r.name, nodes)
	}
	if !h.stores {
		return
	}
	gs.post("nodes", "%s == old(%[1]s)", nodes)
	for _, v := range given {
		gs.post("nodes", "%s == old(%[1]s) | {%s}", nodes, v.name)
		gs.post("nodes", "%s == old(%[1]s) - {%s}", nodes, v.name)
	}
	for _, measure := range []string{when(!h.out.isValid(h), about(s.count(), h.recv)), about(h.c.size(), h.recv)} {
		for _, change := range []string{"", " + 1", " - 1"} {
			if h.c.size() != "" && measure != "" {
				gs.post(measure, "%s == old(%[1]s)%s", measure, change)
			}
		}
	}
}

// guessFinds is for a helper that only reads the nodes from x on.
func (h *helper) guessFinds(gs *guesses, s *shape, x string) {
	part := apply("sp", s.partAt(x, h.facts(s)))
	key, sorted := h.key(s)
	for _, r := range h.results() {
		switch {
		case s.node.isPointer(r.typ):
			gs.post(r.name, "%s in %s", r.name, part)
			gs.post(r.name, "%s == nil ? %s == nil : %[1]s in %[3]s", r.name, x, part)
			gs.post(r.name, "%s == nil || %[1]s in %s", r.name, part)
			if sorted {
				h.guessExtreme(gs, s, key.of(r.name), x, s.keysBelow(key, x), r.name+" != nil ==> ")
			}
		case isInt(r.typ) && s.countBelow(x) != "":
			gs.post(r.name, "%s == %s", r.name, s.countBelow(x))
		}
		if sorted && alike(r.typ, key.Type()) {
			h.guessExtreme(gs, s, r.name, x, s.keysBelow(key, x), "")
		}
	}
}

// key returns the field by which the draft orders the nodes of s.
func (h *helper) key(s *shape) (key field, ok bool) {
	if o := h.ordering(s); o != nil {
		return o.key, true
	}
	return key, false
}

func (h *helper) ordering(s *shape) *ordering {
	for _, p := range h.c.factsAt(h.d.level) {
		if p.shape == s && p.ordering != nil {
			return p.ordering
		}
	}
	return nil
}

// guessExtreme says that a key comes from below x, and is before or after some keys.
func (h *helper) guessExtreme(gs *guesses, s *shape, key, x, keys, guard string) {
	o := h.ordering(s)
	from := s.keysBelow(o.key, x)
	if h.stores {
		from = apply("old", from)
	}
	gs.post("", "%s%s in %s", guard, key, from)
	for _, strict := range []bool{true, false} {
		for _, comparison := range []string{o.less(key, "each", strict), o.less("each", key, strict)} {
			if o.comparator != nil {
				comparison = strings.Replace(comparison, compare+"(", about(h.comparator(o.comparator.of(self)), h.recv)+"(", 1)
			}
			gs.post("extreme "+key, "%sall(each in %s, %s)", guard, keys, comparison)
		}
	}
}

// guessLinks says what becomes of the root x, if y takes its place.
func (h *helper) guessLinks(gs *guesses, s *shape, x, y string) {
	if x != y {
		gs.post("root", "%s == %s", y, x)
	}
	if x != y || strings.HasPrefix(x, "*") {
		gs.post("root", "%s != nil", y)
	}
	if s.back == nil {
		return
	}
	gs.post("", "%s != nil && old(%s) != nil ==> %s == old(%s)", y, x, s.back.of(y), s.back.of(x))
	gs.post("", "%s != nil && old(%s) == nil ==> %s == nil", y, x, s.back.of(y))
	for _, p := range ofType(h.inputs(), s.node.isPointer) {
		if p.name != x {
			gs.pre("", "%s == nil || %s == %s", x, s.back.of(x), p.name)
			gs.post("", "%s == nil || %s == %s", y, s.back.of(y), p.name)
		}
	}
}

func sum(roots []root, operator string, measure func(x string) string) string {
	var terms []string
	for _, r := range roots {
		terms = append(terms, measure(r.expr))
	}
	return strings.Join(terms, operator)
}

// guessCounts says how the number of nodes and the height change, where the invariant depends on them.
func (h *helper) guessCounts(gs *guesses, s *shape, in, out []root) {
	facts := h.c.factsAt(h.d.level)
	if slices.ContainsFunc(facts, func(p *piece) bool { return p.size != nil && p.needs != nil && p.needs.shape == s }) {
		before, after := sum(in, " + ", s.countBelow), sum(out, " + ", s.countBelow)
		for _, change := range append([]string{"", " + 1", " - 1"}, outcomes(h.function)...) {
			gs.post("count", "%s == old(%s)%s", after, before, when(change != "", " "+strings.TrimSpace(change)))
		}
		gs.post("count", "%s == max(old(%s) - 1, 0)", after, before)
		if size := about(h.c.size(), h.recv); h.in.header {
			gs.post("count", "%s - old(%s) == %s - old(%[3]s)", after, before, size)
		}
		for _, r := range ofType(h.results(), isInt) {
			gs.post("count", "%s == old(%s) + %s", after, before, r.name)
			gs.post("count", "%s == old(%s) - %s", after, before, r.name)
		}
	}
	for _, p := range filter(facts, func(p *piece) bool { return p.shape == s && p.height != nil }) {
		before, after := apply("old", p.height(in[0].expr)), p.height(out[0].expr)
		for _, change := range []string{"", " - 1"} {
			gs.post("lower", "%s%s <= %s", before, change, after)
		}
		for _, change := range []string{"", " + 1"} {
			gs.post("higher", "%s <= %s%s", after, before, change)
		}
	}
}

// guessKeys says how the set of keys changes, if the invariant orders them.
func (h *helper) guessKeys(gs *guesses, s *shape, in, out []root) {
	key, sorted := h.key(s)
	if !sorted {
		return
	}
	keys := func(x string) string { return s.keysBelow(key, x) }
	before, after := apply("old", sum(in, " | ", keys)), sum(out, " | ", keys)
	isKey := func(t types.Type) bool { return alike(t, key.Type()) }
	gs.post("keys", "%s <= %s", after, before)
	for _, k := range ofType(h.inputs(), isKey) {
		gs.post("keys", "%s <= %s | {%s}", after, before, k.name)
		removed := h.ordering(s).less(k.name, "each", true) + " || " + h.ordering(s).less("each", k.name, true)
		if o := h.ordering(s); o.comparator != nil {
			removed = strings.ReplaceAll(removed, compare+"(", about(h.comparator(o.comparator.of(self)), h.recv)+"(")
		}
		gs.post("", "all(each in %s, %s)", after, removed)
	}
	for _, r := range h.results() {
		switch {
		case isKey(r.typ):
			h.guessExtreme(gs, s, r.name, in[0].expr, after, "")
		case s.node.isPointer(r.typ) && r.name != out[0].expr:
			h.guessExtreme(gs, s, key.of(r.name), in[0].expr, after, r.name+" != nil ==> ")
		}
	}
}
