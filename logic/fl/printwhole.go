package fl

import "strings"

// This file prints what a front end has spelt out in the way that it was written.

func (e Pack) String() string {
	if e.Implicit {
		if whole := unselect(e.Members[0]); whole != nil {
			return whole.String()
		}
	}
	return "{" + list(e.Members) + "}"
}

// unselect returns something that prints as the struct of which e is a field, or nil.
func unselect(e Expr) Expr {
	switch e := e.(type) {
	case Var:
		if dot := strings.LastIndex(e.Name, "."); dot >= 0 {
			return Var{Name: e.Name[:dot]}
		}
	case Read:
		if _, inPart := e.X.(Inner); !inPart && !strings.Contains(e.Field.Name, ".") {
			return Var{Name: "*" + selectee(e.X)}
		}
		return unselect(Var{Name: e.String()})
	case Unpack:
		return e.X
	case Convert:
		return unselect(e.X)
	case Pack:
		return unselect(unselect(e.Members[0]))
	case Unary:
		if e.X = unselect(e.X); e.X != nil {
			return e
		}
	case Cond:
		then, otherwise := unselect(e.Then), unselect(e.Else)
		if then != nil && otherwise != nil {
			return Var{Name: "(" + Cond{e.If, then, otherwise}.String() + ")"}
		}
	}
	return nil
}

// container returns the slice or map of which e is the contents, if those are of the
// given kind, and otherwise e.
func container(e Expr, kind Kind) Expr {
	if hidden, ok := e.(Unary); ok && hidden.Implicit {
		return container(hidden.X, kind)
	}
	apply, ok := e.(Apply)
	if ok && apply.Def.Notation() == NoteContents && apply.Result.Kind == kind {
		return apply.Args[0]
	}
	return e
}
