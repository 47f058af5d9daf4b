package generate

import "github.com/flvet/flvet/logic/fl"

func (c *conversion) slice(p variable, v fl.Value) {
	if !p.isSlice() || v.Offset == 0 {
		return
	}
	c.Views[p.name] = View{}
	if v.Cap == 0 {
		return
	}
	path, offset := c.position(c.witness.Before[v.Ref-1], v.Offset)
	c.Views[p.name] = View{path, offset, v.Len, v.Cap}
	if path == "" {
		c.Vars[p.name] = c.object(v.Ref, p.typ)
	} else {
		c.Vars[p.name] = c.object(v.Ref, "row") // the only type with an array field
	}
}

func (c *conversion) pointerInto(p variable, v fl.Value) {
	if p.typ != pointerType || v.Ref == 0 {
		return
	}
	to := place{int64(v.Ref), c.targetPath(v)}
	if part, ok := c.parts[v.Ref]; ok {
		to = place{part.holder, part.path + to.path}
	}
	if c.Heap[to.holder].Type == "" {
		to = c.alone(v, to)
	}
	c.Vars[p.name] = to.holder
	c.Views[p.name] = View{Path: to.path}
}

// targetPath returns the path of what a pointer leads to, in its holder.
func (c *conversion) targetPath(v fl.Value) string {
	if v.Target.Node != (fl.Name{}) {
		return v.Target.Path
	}
	path := element(c.position(c.witness.Before[v.Ref-1], v.Offset))
	if v.Target.Path != "" {
		path += "." + v.Target.Path
	}
	return path
}

// alone gives a variable of its own to the target of a pointer, whose holder only pointers lead to.
func (c *conversion) alone(v fl.Value, to place) place {
	if known, ok := c.variables[to]; ok {
		return known
	}
	path := element("", 0)
	fields := map[string]int64{path: 0}
	if value, ok := c.scalars(v.Ref, place{holder: to.holder})[to.path]; ok {
		fields[path] = c.value(variable{typ: "int8"}, value)
	}
	c.variables[to] = place{c.add(Object{Type: "[]int8", Len: 1, Fields: fields}), path}
	return c.variables[to]
}
