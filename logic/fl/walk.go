package fl

// Operands returns the expressions directly inside e, from left to right.
func Operands(e Expr) []Expr {
	switch e := e.(type) {
	case Read:
		return []Expr{e.X}
	case Inner:
		return []Expr{e.X}
	case Unary:
		return []Expr{e.X}
	case Convert:
		return []Expr{e.X}
	case Binary:
		return []Expr{e.X, e.Y}
	case Cond:
		return []Expr{e.If, e.Then, e.Else}
	case Let:
		return []Expr{e.Value, e.Body}
	case All:
		return []Expr{e.In, e.Body}
	case Apply:
		return e.Args
	case Collection:
		return e.Elems
	}
	return nil
}

// Walk calls visit on e and on every expression inside it, outermost first.
func Walk(e Expr, visit func(Expr)) {
	visit(e)
	for _, x := range Operands(e) {
		Walk(x, visit)
	}
}

// Map returns e with each of its operands x replaced by f(x).
func Map(e Expr, f func(Expr) Expr) Expr {
	each := func(xs []Expr) []Expr {
		ys := make([]Expr, len(xs))
		for i, x := range xs {
			ys[i] = f(x)
		}
		return ys
	}
	switch e := e.(type) {
	case Read:
		return Read{f(e.X), e.Field}
	case Inner:
		return Inner{f(e.X), e.Part}
	case Unary:
		return Unary{e.Op, f(e.X), e.Implicit}
	case Convert:
		return Convert{f(e.X), e.To}
	case Binary:
		return Binary{e.Op, f(e.X), f(e.Y)}
	case Cond:
		return Cond{f(e.If), f(e.Then), f(e.Else)}
	case Let:
		return Let{e.Var, f(e.Value), f(e.Body)}
	case All:
		return All{e.Var, f(e.In), f(e.Body)}
	case Apply:
		return Apply{e.Def, each(e.Args), e.Result}
	case Collection:
		return Collection{e.Sort, each(e.Elems)}
	}
	return e
}
