package encode

import (
	"encoding/binary"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

type macroKey struct {
	def    *defs.Def
	heap   *Heap
	args   string
	ending bool
}

// apply returns the value of an application or, for DefEnds, whether its recursion
// ends. A definition that is not recursive stands for its body, and ends if each
// recursion that the body starts does.
func (t *Theory) apply(e fl.Apply, env Env, what Role) Value {
	d := t.Index.Def(e.Def)
	values, args := t.each(e.Args, env)
	var v Value
	switch {
	case d.Group.Recursive:
		v = t.recursive(d, what, args, env)
	case what == DefEnds:
		v = t.macro(d, env.Heap, values, true)
		v.Term = v.calls
		if !env.ending {
			v.calls = t.Bool(true)
		}
	default:
		v = t.macro(d, env.Heap, values, env.ending)
	}
	result := t.from(v.Term, values...)
	if result.varies && d.Group.Recursive {
		return result
	}
	return t.from(v.Term, result, v)
}

func (t *Theory) recursive(d *defs.Def, what Role, args []*Term, env Env) Value {
	t.applied++
	v := t.from(t.byBranch(t.symbol(what, d, env.Heap, args)))
	v.Support = t.byBranch(t.symbol(DefSupport, d, env.Heap, args))
	switch {
	case env.ending:
		v.calls = t.byBranch(t.symbol(DefEnds, d, env.Heap, args))
	case d.Group == env.taint.Group:
		v.calls = t.symbol(call, d, env.Heap, args)
	}
	return v
}

func (t *Theory) macro(d *defs.Def, h *Heap, args []Value, ending bool) Value {
	env := Env{State: State{Heap: h}, ending: ending}
	var ids []byte
	for i, a := range args {
		env.bound = &binding{d.Params[i], t.pure(a), env.bound}
		id := int64(a.Term.ID())
		if a.varies {
			id = -id
		}
		ids = binary.AppendVarint(ids, id)
	}
	key := macroKey{d, h, string(ids), ending}
	v, ok := t.macros[key]
	if !ok {
		v = t.eval(d.Body, env)
		v.Clouded = t.Nodes() // checked once, for the definition
		t.macros[key] = v
	}
	return v
}

func (t *Theory) body(d *defs.Def, h *Heap, args []*Term) Value {
	env := Env{State: Bind(h, d.Params, args)}
	if d.Group.Recursive {
		env.taint = defs.Taint{Index: t.Index, Group: d.Group}
	}
	return t.eval(d.Body, env)
}

// Exposed returns the claim that d reads nothing under cloud that is outside
// its support, for unknown arguments, and the marks for its proof.
func (t *Theory) Exposed(d *defs.Def) (claim, marks *Term) {
	args := make([]*Term, len(d.Params))
	for i, p := range d.Params {
		args[i] = t.Const("v", p.Name, sortOf(p.Sort))
	}
	v := t.body(d, t.Entry, args)
	if claim = t.Subset(v.Clouded, v.Support); term.NewDiagram().Form(claim) == term.Always {
		claim = t.Bool(true)
	}
	return claim, t.MarkReads(t.Nodes(v.Support, v.Clouded))
}
