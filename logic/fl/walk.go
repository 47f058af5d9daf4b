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
	case Spot:
		if e.Index == nil {
			return []Expr{e.X}
		}
		return []Expr{e.X, e.Index}
	case Item:
		return []Expr{e.X, e.Index}
	case Piece:
		return []Expr{e.X, e.From, e.To}
	case Abstract:
		return e.Args
	case Pack:
		return e.Members
	case Unpack:
		return []Expr{e.X}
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
		return Inner{f(e.X), e.Part, e.Reads}
	case Unary:
		return Unary{e.Op, f(e.X), e.Implicit}
	case Convert:
		return Convert{f(e.X), e.To, e.Text}
	case Binary:
		return Binary{e.Op, f(e.X), f(e.Y)}
	case Cond:
		return Cond{f(e.If), f(e.Then), f(e.Else)}
	case Let:
		return Let{e.Var, f(e.Value), f(e.Body)}
	case All:
		return All{e.Var, f(e.In), f(e.Body), e.Quantifier}
	case Apply:
		return Apply{e.Def, each(e.Args), e.Result}
	case Collection:
		return Collection{e.Sort, each(e.Elems)}
	case Spot:
		if e.Index == nil {
			return Spot{X: f(e.X), Field: e.Field}
		}
		return Spot{f(e.X), e.Field, f(e.Index)}
	case Item:
		return Item{f(e.X), f(e.Index), e.Sort}
	case Piece:
		return Piece{f(e.X), f(e.From), f(e.To), e.Sort}
	case Abstract:
		return Abstract{e.Name, each(e.Args), e.Sort}
	case Pack:
		return Pack{e.Shape, each(e.Members), e.Sort, e.Implicit}
	case Unpack:
		e.X = f(e.X)
		return e
	}
	return e
}
