package encode

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A Walk is a way through the heap. Recursive definitions that read the same
// nodes and recur at the same places share one, and with it their support and
// whether their recursion ends. List, Keys and Sorted all follow next to nil.
type Walk struct {
	Fields    []fl.Field // those that steer it
	AvoidsNil bool       // its support never holds nil

	leader *defs.Def // the definition whose body unfolds it
	twin   *Walk     // a simpler walk that is proved to have its support, or nil
	size   int       // of its equations
	sorts  []fl.Sort // of the nodes that it can reach
}

// Walks assigns a walk to each well-formed recursive definition.
type Walks struct {
	Index *defs.Index

	defs []*defs.Def
	of   map[*defs.Def]*Walk
	kept map[*defs.Def][]bool // the parameters that steer its walk
}

// Of returns the walk of d, and which of d's parameters are those of the walk.
func (ws *Walks) Of(d *defs.Def) (*Walk, []bool) { return ws.of[d], ws.kept[d] }

// NewWalks finds the walks of the given definitions, which must be well formed
// and include those that they use.
//
// It starts from the boldest guess and weakens it until the equations of each
// walk's definitions are the same as boolean functions, given the guess. Least
// solutions of the same equations are equal.
func NewWalks(ix *defs.Index, valid []*defs.Def) *Walks {
	ws := &Walks{Index: ix, of: map[*defs.Def]*Walk{}, kept: map[*defs.Def][]bool{}}
	for _, d := range valid {
		if d.Group.Recursive {
			ws.defs = append(ws.defs, d)
			ws.of[d], ws.kept[d] = &Walk{leader: d}, make([]bool, len(d.Params))
		}
	}
	for ws.keepMore() {
	}
	ws.regroup(ws.signature)
	for ws.split() {
	}
	for _, d := range ws.defs {
		ws.of[d].AvoidsNil = true
		ws.of[d].sorts = defs.AddNew(ws.of[d].sorts, ws.reached(d)...)
	}
	for ws.describe() {
	}
	return ws
}

// signature identifies the sorts of the parameters of d's walk.
func (ws *Walks) signature(d *defs.Def) string {
	var sorts []fl.Sort
	for _, p := range pick(d.Params, ws.kept[d]) {
		sorts = append(sorts, fl.Sort{Kind: p.Sort.Kind, Elem: p.Sort.Elem, Node: p.Sort.Node})
	}
	return fmt.Sprintf("%#v", sorts)
}

// equations are a definition's support and ends, as boolean functions.
type equations struct {
	args          []*Term
	support, ends term.Form
	holdsNil      term.Form
}

// solve returns the equations of each definition under the current guess.
func (ws *Walks) solve() (*Theory, *term.Diagram, map[*defs.Def]equations) {
	t, diagram, all := New(Config{Walks: ws}, false), term.NewDiagram(), map[*defs.Def]equations{}
	u := t.Var(term.Ref)
	shared := map[slot]*Term{}
	for _, d := range ws.defs {
		args, n := t.vars(d.Params), 0
		for i, x := range args {
			if key := (slot{n, x.Sort}); ws.kept[d][i] {
				if shared[key] == nil {
					shared[key] = x
				}
				args[i], n = shared[key], n+1
			}
		}
		body := t.body(d, t.Entry, args)
		all[d] = equations{args, diagram.Form(t.Mem(u, body.Support)), diagram.Form(body.calls), diagram.Form(t.Mem(t.Nil(), body.Support))}
	}
	return t, diagram, all
}

// keepMore keeps the parameters that the equations depend on, and reports
// whether it found new ones.
func (ws *Walks) keepMore() (found bool) {
	_, diagram, all := ws.solve()
	for _, d := range ws.defs {
		atoms := diagram.Atoms(all[d].support, all[d].ends)
		for i, x := range all[d].args {
			if !ws.kept[d][i] && slices.ContainsFunc(atoms, term.Mentions(x)) {
				ws.kept[d][i], found = true, true
			}
		}
	}
	return found
}

// regroup gives definitions the same walk if they have the same key, and
// reports whether that changed anything.
func (ws *Walks) regroup(key func(*defs.Def) string) (changed bool) {
	walks, of := map[string]*Walk{}, map[*defs.Def]*Walk{}
	for _, d := range ws.defs {
		k := key(d)
		if walks[k] == nil {
			walks[k] = &Walk{leader: d}
		}
		of[d], changed = walks[k], changed || walks[k].leader != ws.of[d].leader
	}
	ws.of = of
	return changed
}

func (ws *Walks) split() bool {
	_, _, all := ws.solve()
	return ws.regroup(func(d *defs.Def) string { return fmt.Sprintf("%p %d %d", ws.of[d], all[d].support, all[d].ends) })
}

// describe finds more fields that steer the walks, and more walks that can
// reach nil. It reports whether there were any.
func (ws *Walks) describe() (found bool) {
	t, diagram, all := ws.solve()
	for _, d := range ws.defs {
		w, n := ws.of[d], len(ws.of[d].Fields)
		w.Fields = defs.AddNew(w.Fields, t.fieldsOf(diagram.Atoms(all[d].support, all[d].ends)...)...)
		w.size = len(diagram.Atoms(all[d].support))
		reachesNil := w.AvoidsNil && all[d].holdsNil != term.Never
		w.AvoidsNil, found = w.AvoidsNil && !reachesNil, found || reachesNil || len(w.Fields) > n
	}
	return found
}

// fieldsOf returns the fields that the terms depend on, also through the symbols
// for definitions and quantifiers.
func (t *Theory) fieldsOf(terms ...*Term) (all []fl.Field) {
	term.Walk(func(x *Term) bool {
		if f, ok := t.fieldOf[x.Fn]; ok {
			all = defs.AddNew(all, f)
		} else if s, ok := t.meaning[x.Fn]; ok {
			_, _, fields := t.params(s)
			all = defs.AddNew(all, fields...)
		} else if body, ok := t.bodies[x.Fn]; ok {
			all = defs.AddNew(all, t.fieldsOf(body)...)
		}
		return true
	}, terms...)
	return all
}

// reached returns the sorts of the nodes that d can read.
func (ws *Walks) reached(d *defs.Def) []fl.Sort {
	var sorts []fl.Sort
	var add func(fl.Name)
	add = func(node fl.Name) {
		sorts = defs.AddNew(sorts, fl.Sort{Kind: fl.Ref, Node: node})
		for _, p := range ws.Index.Attached(node) {
			add(p.Node)
		}
	}
	for _, used := range d.Uses {
		fl.Walk(used.Body, func(e fl.Expr) {
			if x, ok := nodeRead(e); ok {
				add(x)
			}
		})
	}
	return sorts
}

// nodeRead returns the type of the node that e itself reads. It is zero for any type.
func nodeRead(e fl.Expr) (fl.Name, bool) {
	switch e := e.(type) {
	case fl.Read:
		if !e.Field.IsStorage() && e.Field.Owner != e.X.Type().Node {
			return fl.Name{}, true
		}
		return e.X.Type().Node, true
	case fl.Spot:
		return e.X.Type().Node, true
	case fl.Inner:
		return e.X.Type().Node, e.Reads
	case fl.Unary:
		return e.X.Type().Node, e.Op == fl.Own
	case fl.All: // a collection may hold nodes of any type
		return fl.Name{}, e.Var.Sort.Kind == fl.Ref
	case fl.Item:
		return fl.Name{}, e.Sort.Kind == fl.Ref
	}
	return fl.Name{}, false
}
