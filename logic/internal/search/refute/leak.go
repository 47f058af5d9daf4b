package refute

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/words"
)

// forgotten returns the postcondition that would hand back some leaked nodes, if the
// function seems to keep what its precondition says of them.
func (s scene) forgotten(leaked concrete.Nodes) string {
	proc := *s.routine.Proc
	var clause fl.Expr
	for _, c := range descriptions(proc) {
		covered := s.among(leaked, fl.Unary{Op: fl.Sp, X: c})
		if covered == 0 || s.refuter.Promises(proc, kept(proc, c)) != Survived {
			continue
		}
		leaked &^= covered
		if clause == nil {
			clause = c
			continue
		}
		both := fl.Binary{Op: fl.Star, X: clause, Y: c}
		if s.refuter.Promises(proc, both) != Survived {
			both.Op = fl.And
		}
		clause = both
	}
	if leaked != 0 {
		return ""
	}
	return s.Expr(clause).String()
}

// descriptions returns what a precondition owns nodes by. One that only reads a field owns its parameter.
func descriptions(proc fl.Proc) []fl.Expr {
	all := slices.DeleteFunc(words.Conjuncts(fl.Conjoin(proc.Pre)), func(c fl.Expr) bool { return !isDescription(c) })
	for _, param := range proc.Params {
		described := slices.ContainsFunc(all, func(c fl.Expr) bool { return words.Mentions(c, param) })
		if param.Sort.Kind == fl.Ref && !described {
			all = append(all, fl.Unary{Op: fl.Own, X: param})
		}
	}
	return all
}

// isDescription reports whether a conjunct is of a kind that is there to own nodes.
func isDescription(c fl.Expr) bool {
	u, _ := unbound(c).(fl.Unary)
	_, isApply := unbound(c).(fl.Apply)
	return isApply || u.Op == fl.Own
}

// kept returns the claim that proc keeps a description. A structure that has lost a node, or of
// which the rest is returned, is not kept: that is a removal, which takes a free. But a function
// that hands back nothing at all needs the postcondition first.
func kept(proc fl.Proc, description fl.Expr) fl.Expr {
	if len(proc.Post)+len(proc.Results) == 0 {
		return description
	}
	var returned []fl.Clause
	for _, c := range words.Conjuncts(fl.Conjoin(proc.Post)) {
		describes := func(v fl.Var) bool { return v.Sort.Kind == fl.Ref && words.Mentions(c, v) }
		if isDescription(c) && slices.ContainsFunc(proc.Results, describes) {
			returned = append(returned, fl.Clause{Expr: c})
		}
	}
	reads := fl.Unary{Op: fl.Sp, X: description}
	whole := fl.Binary{Op: fl.Le, X: fl.Unary{Op: fl.Old, X: reads}, Y: reads}
	return fl.Binary{Op: fl.Star, X: fl.Conjoin(returned), Y: fl.Binary{Op: fl.And, X: description, Y: whole}}
}

// among returns those of the nodes that are in a set.
func (s scene) among(nodes concrete.Nodes, set fl.Expr) (found concrete.Nodes) {
	for r := range nodes.All() {
		if s.m.Eval(fl.Binary{Op: fl.In, X: s.m.Constant(r.Value(), fl.Sort{Kind: fl.Ref}), Y: set}).True() {
			found |= 1 << r
		}
	}
	return found
}
