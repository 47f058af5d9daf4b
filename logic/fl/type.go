package fl

// Type implements [Expr].
func (e Var) Type() Sort { return e.Sort }

// Type implements [Expr].
func (BoolLit) Type() Sort { return Sort{Kind: Bool} }

// Type implements [Expr].
func (IntLit) Type() Sort { return Sort{Kind: Int} }

// Type implements [Expr].
func (StringLit) Type() Sort { return Sort{Kind: Int, Domain: String} }

// Type implements [Expr].
func (e Nil) Type() Sort { return Sort{Kind: Ref, Node: e.Node} }

// Type implements [Expr].
func (e Read) Type() Sort { return e.Field.Sort }

// Type implements [Expr].
func (e Inner) Type() Sort { return Sort{Kind: Ref, Node: e.Part.Node} }

// Type implements [Expr].
func (e Unary) Type() Sort {
	switch e.Op {
	case Neg, Len:
		return Sort{Kind: Int}
	case Indexes:
		if s := e.X.Type(); s.Kind == Dict {
			return Sort{Kind: Set, Elem: Int, Domain: s.Domain}
		}
		return Sort{Kind: Set, Elem: Int}
	case SetOf, BagOf:
		s := e.X.Type()
		s.Kind = map[UnaryOp]Kind{SetOf: Set, BagOf: Bag}[e.Op]
		return s
	case Sp:
		return Sort{Kind: Set, Elem: Ref}
	case Cloud, Old:
		return e.X.Type()
	}
	return Sort{Kind: Bool}
}

// Type implements [Expr].
func (e Binary) Type() Sort {
	if e.Op < Add {
		return Sort{Kind: Bool}
	}
	if e.Op == Range {
		return Sort{Kind: Set, Elem: Int}
	}
	s := e.X.Type()
	if s.Kind == Int && s.Domain <= Uint64 {
		s.Domain = Math
	}
	return s
}

// Type implements [Expr].
func (e Cond) Type() Sort {
	switch e.Then.(type) {
	case Nil, IntLit:
		return e.Else.Type()
	}
	return e.Then.Type()
}

// Type implements [Expr].
func (e Let) Type() Sort { return e.Body.Type() }

// Type implements [Expr].
func (e Apply) Type() Sort { return e.Result }

// Type implements [Expr].
func (e All) Type() Sort {
	if e.Quantifier == Union {
		return e.Body.Type()
	}
	return Sort{Kind: Bool}
}

// Type implements [Expr].
func (e Item) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Piece) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Abstract) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Spot) Type() Sort {
	if e.Index != nil {
		return Sort{Kind: Int, Domain: Generic}
	}
	return e.Field.Sort
}

// Type implements [Expr].
func (e Collection) Type() Sort { return e.Sort }

// Type implements [Expr].
func (e Convert) Type() Sort { return e.To }

func (Var) expr()        {}
func (BoolLit) expr()    {}
func (IntLit) expr()     {}
func (StringLit) expr()  {}
func (Nil) expr()        {}
func (Read) expr()       {}
func (Inner) expr()      {}
func (Unary) expr()      {}
func (Binary) expr()     {}
func (Cond) expr()       {}
func (Let) expr()        {}
func (Apply) expr()      {}
func (All) expr()        {}
func (Collection) expr() {}
func (Convert) expr()    {}
func (Item) expr()       {}
func (Piece) expr()      {}
func (Abstract) expr()   {}
func (Spot) expr()       {}
