package syntax

func (p *parser) all() Expr {
	word := p.name()
	p.next()
	name := p.name()
	p.expect("in")
	in := p.expr()
	p.expect(",")
	body := p.expr()
	p.accept(",")
	p.expect(")")
	return &Quantifier{p.since(word.From), word.Text, name, in, body}
}

// AsQuantifier reads c as word(k in c, e), or returns nil if it has another form.
// The parser cannot do so for any word but all, since a definition may have that name.
func (c *Call) AsQuantifier() *Quantifier {
	word, ok := c.Fun.(*Name)
	if !ok || len(c.Types) > 0 || len(c.Args) != 2 {
		return nil
	}
	name, in := splitBinder(c.Args[0])
	if name == nil {
		return nil
	}
	return &Quantifier{c.extent, word.Text, name, in, c.Args[1]}
}

// splitBinder takes "k in" off the front of e. It returns nils if e does not start so.
func splitBinder(e Expr) (*Name, Expr) {
	switch e := e.(type) {
	case *Binary:
		if e.X.Pos() != e.Pos() { // it is in brackets
			break
		}
		if name, ok := e.X.(*Name); ok && e.Op.Text == "in" {
			return name, e.Y
		}
		if name, x := splitBinder(e.X); name != nil {
			return name, &Binary{extent{Span{x.Pos(), e.To}}, e.Op, x, e.Y}
		}
	case *Cond:
		if name, test := splitBinder(e.If); name != nil && name.Pos() == e.Pos() {
			return name, &Cond{extent{Span{test.Pos(), e.To}}, test, e.Then, e.Else}
		}
	}
	return nil, nil
}
