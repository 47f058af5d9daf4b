package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

func (s scene) witness() *fl.Witness {
	w := &fl.Witness{Path: s.m.Path}
	var roots []root
	for i, p := range s.routine.Proc.Params {
		w.Args = append(w.Args, fl.Binding{Var: p, Value: s.export(s.in.Args[i], p.Sort)})
		if p.Name != "" && p.Name != "_" {
			roots = append(roots, root{p, s.in.Args[i]})
		}
	}
	w.Input = s.entry.draw(roots)
	for i, n := range s.in.Nodes {
		r := concrete.Ref(i + 1)
		w.Before = append(w.Before, s.object(n, s.m.Given.Has(r)))
		w.After = append(w.After, s.object(s.m.Node(r), s.m.Owned().Has(r)))
	}
	for _, r := range s.allocated() {
		w.After = append(w.After, s.object(s.m.Node(r), s.m.Owned().Has(r)))
	}
	if s.m.Failure.Returned {
		for _, v := range s.routine.Proc.Results {
			w.Results = append(w.Results, fl.Binding{Var: v, Value: s.export(s.m.Eval(v), v.Sort)})
		}
	}
	return w
}

func (s scene) object(n concrete.Node, owned bool) fl.Object {
	o := fl.Object{Node: n.Type.Name, Owned: owned}
	for i, place := range n.Type.Places {
		if v := s.export(n.Values[i], place.Sort); place.Part {
			o.Parts = append(o.Parts, v.Ref)
		} else {
			o.Fields = append(o.Fields, v)
		}
	}
	return o
}

// export converts v. A value that the run left unknown becomes zero.
func (s scene) export(v value, sort fl.Sort) fl.Value {
	if !v.Known() {
		v = value{}
	}
	out := fl.Value{Sort: sort}
	switch sort.Kind {
	case fl.Bool:
		out.Bool = v.True()
	case fl.Int:
		if out.Int = v.N.Big(); sort.Domain == fl.String {
			out.Text = s.in.texts[v.N]
		} else if sort.Domain == fl.Generic {
			out.Text = s.in.asString(v.N)
			if _, spelled := s.in.texts[v.N]; spelled && s.in.ofStrings {
				out.Sort.Domain = fl.String // as the message shows it
			}
		}
	case fl.Ref:
		out.Ref = int(v.Ref())
		if i := slices.Index(s.allocated(), v.Ref()); i >= 0 {
			out.Ref = len(s.in.Nodes) + 1 + i
		}
	default:
	}
	return out
}
