package measure

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A merge sort ends because neither half of its list is empty, which the contract of the
// function that splits the list has no other reason to say.

// Suppliers returns the procedures outside a recursion that it calls before it goes on, and that return a node.
func Suppliers(ix *defs.Index, cycle []*defs.Proc) []*defs.Proc {
	var suppliers []*defs.Proc
	for _, p := range cycle {
		var earlier []*defs.Proc
		for _, call := range read(p.Blocks, 0, nil).calls {
			switch callee := ix.Proc(call.Proc); {
			case slices.Contains(cycle, callee):
				suppliers = defs.AddNew(suppliers, earlier...)
			case len(callee.Blocks) > 0 && len(nodes(callee.Results)) > 0:
				earlier = append(earlier, callee)
			}
		}
	}
	return suppliers
}

func nodes(vars []fl.Var) []fl.Var {
	return slices.DeleteFunc(slices.Clone(vars), func(v fl.Var) bool { return !isNode(v.Sort) })
}

// maxPromises bounds the guesses about one procedure.
const maxPromises = 12

// Promises guesses that a result of p is not nil if a parameter is not, or if that has a successor too.
func Promises(ix *defs.Index, p *defs.Proc) []fl.Expr {
	present := func(e fl.Expr) fl.Expr { return binary(fl.Ne, e, fl.Nil{Node: e.Type().Node}) }
	var conditions, promises []fl.Expr
	for _, x := range nodes(p.Params) {
		conditions = append(conditions, present(x))
		for _, f := range ix.Survey(fl.Conjoin(p.Pre)).Fields {
			if f.Owner == x.Sort.Node && isNode(f.Sort) {
				conditions = append(conditions, binary(fl.And, present(x), present(unary(fl.Old, fl.Read{X: x, Field: f}))))
			}
		}
	}
	for _, when := range conditions {
		for _, result := range nodes(p.Results) {
			promises = append(promises, binary(fl.Implies, when, present(result)))
		}
	}
	return atMost(maxPromises, promises)
}
