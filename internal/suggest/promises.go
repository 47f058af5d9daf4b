package suggest

import (
	"go/ast"
	"go/types"
	"slices"
	"strings"
)

// isCalled reports whether a function that is verified may depend on the postcondition of f.
func (d *draft) isCalled(f *function) bool {
	if d.pkg.imported {
		return true
	}
	inlined := !f.mayRepeat() && !slices.ContainsFunc(f.reach(), func(g *function) bool { return g.assigns })
	if inlined && f.receiver() != nil && len(d.contracts[f]) == 0 {
		return false
	}
	return slices.ContainsFunc(d.pkg.containers, func(c *container) bool {
		return slices.ContainsFunc(c.api(), func(g *function) bool {
			return slices.ContainsFunc(g.reach(), func(h *function) bool { return slices.Contains(h.callees, f) })
		})
	})
}

// measure returns the number of elements of the container x, or "".
func (c *container) measure(x string) string {
	if size := c.size(); size != "" {
		return about(size, x)
	}
	if storage := filter(c.fields, func(f field) bool { return isStorage(f.Type()) }); len(storage) == 1 && c.linked == nil {
		return apply("len", storage[0].of(x))
	}
	return ""
}

// showsNodes reports whether the exported methods of c take or return the nodes of s.
func (c *container) showsNodes(s *shape) bool {
	return !c.isNode() && s.buckets == nil && slices.ContainsFunc(c.methods, func(f *function) bool {
		return ofType(slices.Concat(f.inputs(), f.results()), s.node.isPointer) != nil
	})
}

// promises guesses what the callers of an exported function need to know, besides the invariant.
func (d *draft) promises(c *container, f *function) (gs guesses) {
	for _, made := range ofType(f.results(), c.isPointer) {
		d.makerPromises(&gs, c, f, made.name)
	}
	if f.receiver() == nil || !isNamed(f.params[0]) {
		return gs
	}
	recv := f.params[0].Name()
	for _, other := range ofType(slices.Concat(f.inputs()[1:], f.results()), c.isPointer) {
		if f.stores {
			gs.post("", "%s", star(about(c.valid(d.level), recv), about(c.valid(d.level), other.name)))
		}
	}
	if text := returned(f); text != "" && !f.stores {
		gs.post("ret", "%s == %s", f.results()[0].name, text)
	}
	d.cursorPromises(&gs, c, f, recv)
	if size := c.measure(recv); size != "" {
		sizePromises(&gs, f, size, c.mode(f).mutates)
	}
	for _, s := range c.chosenShapes() {
		if made := about(s.setUp(), recv); made != "" && f.stores {
			gs.post("", "%s", made)
		}
	}
	for _, s := range filter(c.chosenShapes(), c.showsNodes) {
		d.nodePromises(&gs, s, f, recv)
	}
	return gs
}

// cursorPromises says what is in a struct that a method returns, such as an iterator.
func (d *draft) cursorPromises(gs *guesses, c *container, f *function, recv string) {
	for _, r := range f.results() {
		named, byPointer := held(r.typ)
		if named == nil || named.Obj().Pkg() != d.pkg.types || c.is(r.typ) || c.nodeOf(r.typ) != nil {
			continue
		}
		if byPointer {
			gs.post("", "%s", star(about(c.valid(d.level), recv), own(r.name)))
		}
		for _, member := range d.pkg.nodeFields(named) {
			values := []string{"nil", "0", "-1"}
			for _, v := range ofType(f.inputs(), func(t types.Type) bool { return alike(t, member.Type()) }) {
				values = append(values, v.name)
			}
			for _, source := range filter(c.fields, func(f field) bool { return alike(f.Type(), member.Type()) }) {
				values = append(values, source.of(recv))
			}
			for _, value := range values {
				gs.post(member.of(r.name), "%s == %s", member.of(r.name), value)
			}
		}
	}
}

func (d *draft) makerPromises(gs *guesses, c *container, f *function, made string) {
	if f.receiver() != nil && isNamed(f.params[0]) {
		gs.post(made, "%s == %s", made, f.params[0].Name())
	}
	gs.post(made, "%s != nil", made)
	for _, err := range ofType(f.results(), isInterface) {
		gs.post(made, "%s == nil ==> %s != nil", err.name, made)
	}
	if size := about(c.size(), made); size != "" && f.receiver() == nil {
		gs.post("size", "%s == 0", size)
		for _, values := range ofType(f.inputs(), is[*types.Slice]) {
			gs.post("size", "%s == len(%s)", size, values.name)
		}
		for _, s := range filter(c.chosenShapes(), c.showsNodes) {
			gs.post("", "%s == {}", about(s.members(d.level), made))
		}
	}
}

// returned returns the expression that is the whole body of f, if it calls nothing but len.
func returned(f *function) string {
	body := f.decl.Body.List
	if len(body) != 1 || len(f.results()) != 1 {
		return ""
	}
	ret, ok := body[0].(*ast.ReturnStmt)
	if !ok || len(ret.Results) != 1 {
		return ""
	}
	text := types.ExprString(ret.Results[0])
	for n := range ast.Preorder(ret) {
		if call, ok := n.(*ast.CallExpr); ok && types.ExprString(call.Fun) != "len" || strings.ContainsAny(text, "{\"`'…") {
			return ""
		}
	}
	if isBool(f.results()[0].typ) {
		return "(" + text + ")"
	}
	return text
}

func sizePromises(gs *guesses, f *function, size string, mutates bool) {
	was := size
	if mutates {
		was = apply("old", size)
		for _, change := range []string{"", " + 1", " - 1"} {
			gs.post("size", "%s == %s%s", size, was, change)
		}
		gs.post("size", "%s == 0", size)
		gs.post("size", "%s == max(%s - 1, 0)", size, was)
		for _, values := range ofType(f.inputs(), is[*types.Slice]) {
			gs.post("size", "%s == %s + len(%s)", size, was, values.name)
		}
		for _, change := range outcomes(f) {
			gs.post("size", "%s == %s %s", size, was, change)
		}
	} else if f.stores {
		gs.post("size", "%s == old(%[1]s)", size)
	}
	for _, r := range f.results() {
		switch t := r.typ; {
		case isInt(t):
			gs.post(r.name, "%s == %s", r.name, size)
		case isBool(t):
			gs.post(r.name, "%s == (%s == 0)", r.name, was)
			gs.post(r.name, "%s == (%s != 0)", r.name, was)
		case is[*types.Slice](t):
			gs.post(r.name, "len(%s) == %s", r.name, was)
		case is[*types.Pointer](t):
			gs.post(r.name, "(%s == nil) == (%s == 0)", r.name, was)
		}
	}
}

// outcomes returns the ways to add or subtract one if a result says so.
func outcomes(f *function) (changes []string) {
	for _, r := range f.results() {
		condition := r.name
		switch {
		case is[*types.Pointer](r.typ) || isInterface(r.typ):
			condition += " != nil"
		case !isBool(r.typ):
			continue
		}
		for _, sign := range []string{"+", "-"} {
			changes = append(changes, sign+" ("+condition+" ? 1 : 0)", sign+" ("+condition+" ? 0 : 1)")
		}
	}
	return changes
}

func (d *draft) nodePromises(gs *guesses, s *shape, f *function, recv string) {
	nodes := about(s.members(d.level), recv)
	given, returned := ofType(f.inputs(), s.node.isPointer), ofType(f.results(), s.node.isPointer)
	if s.c.mode(f).mutates {
		gs.post("nodes", "%s == old(%[1]s)", nodes)
		gs.post("nodes", "%s == {}", nodes)
		for _, x := range slices.Concat(returned, given) {
			gs.post("nodes", "%s == old(%[1]s) | {%s}", nodes, x.name)
			gs.post("nodes", "%s == old(%[1]s) - {%s}", nodes, x.name)
			gs.post("", "%s", star(about(s.c.valid(d.level), recv), own(x.name)))
		}
	}
	for _, r := range returned {
		if !s.c.mode(f).mutates {
			gs.post(r.name+" in", "%s in %s", r.name, nodes)
			gs.post(r.name+" in", "%s == nil ? %s == {} : %[1]s in %[2]s", r.name, nodes)
			gs.post(r.name+" in", "%s == nil || %[1]s in %s", r.name, nodes)
			continue
		}
		gs.post("", "%s !in old(%s)", r.name, nodes)
		for _, value := range s.node.values {
			for _, v := range ofType(f.inputs(), func(t types.Type) bool { return alike(t, value.Type()) }) {
				gs.post("", "%s == %s", value.of(r.name), v.name)
			}
		}
	}
}
