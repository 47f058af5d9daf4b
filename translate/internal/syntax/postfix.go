package syntax

// postfix reads the selectors, indexes and arguments that follow x.
func (p *parser) postfix(x Expr) Expr {
	for {
		switch {
		case p.at(".") && p.peek(1).Text == "(":
			x = p.assertion(x)
		case p.accept("."):
			x = p.selector(x)
		case p.at("(") || p.atTypeArguments():
			x = p.call(x)
		case p.accept("["):
			x = p.index(x)
		default:
			return x
		}
	}
}

func (p *parser) selector(x Expr) Expr {
	sel := p.name()
	return &Selector{p.since(x.Pos()), x, sel}
}

func (p *parser) assertion(x Expr) Expr {
	p.expect(".")
	p.expect("(")
	t := p.typ()
	p.expect(")")
	return &Assertion{p.since(x.Pos()), x, t}
}

// atTypeArguments tells F[T](x) from s[i], by what follows the closing bracket.
func (p *parser) atTypeArguments() bool {
	if !p.at("[") {
		return false
	}
	depth := 0
	for i, t := range p.tokens {
		depth += t.Nesting()
		if depth == 0 {
			return p.peek(i+1).Text == "("
		}
	}
	return false
}

func (p *parser) call(fun Expr) Expr {
	var types []Type
	if p.accept("[") {
		if p.at("]") {
			p.unexpected("a type")
		}
		types = list(p, "]", p.typ)
	}
	p.expect("(")
	args := list(p, ")", p.expr)
	return &Call{p.since(fun.Pos()), fun, types, args}
}

// index reads an index or the bounds of a slice, and the closing bracket.
func (p *parser) index(x Expr) Expr {
	var low, high, limit Expr
	if !p.at(":") {
		low = p.expr()
	}
	if !p.accept(":") {
		p.expect("]")
		return &Index{p.since(x.Pos()), x, low}
	}
	if !p.at("]") {
		high = p.expr()
	}
	if p.accept(":") {
		limit = p.expr()
	}
	p.expect("]")
	return &Slice{p.since(x.Pos()), x, low, high, limit}
}
