package syntax

import "go/token"

// ParseDef parses the tokens after the keyword def. Despite an error, the
// result holds the parts that came before it.
func ParseDef(keyword Span, tokens []Token) (*Decl, *Error) { return parseDecl(keyword, tokens, true) }

// ParseLemma is like [ParseDef], for a lemma.
func ParseLemma(keyword Span, tokens []Token) (*Decl, *Error) {
	return parseDecl(keyword, tokens, false)
}

// ParseNames parses a list of names, each of which may have a package.
func ParseNames(keyword Span, tokens []Token) (names []Expr, err *Error) {
	err = parse(keyword, tokens, func(p *parser) {
		for more := true; more; more = p.accept(",") {
			var e Expr = p.name()
			if p.accept(".") {
				e = p.selector(e)
			}
			names = append(names, e)
		}
		if len(p.tokens) > 0 {
			p.unexpected("a comma")
		}
	})
	return names, err
}

func parseDecl(keyword Span, tokens []Token, hasResult bool) (*Decl, *Error) {
	d := new(Decl)
	if len(tokens) > 0 && tokens[0].Kind == Word {
		d.Name = &Name{extent{tokens[0].Span}, tokens[0].Text}
	}
	return d, parse(keyword, tokens, func(p *parser) {
		p.name()
		if p.accept("[") {
			d.TypeParams = p.params("]")
		}
		p.expect("(")
		d.Params = p.params(")")
		if hasResult {
			if p.at("=") {
				Errorf(p.peek(0), "%s needs a result type, such as bool, before =", d.Name.Text).Throw()
			}
			d.Result = p.typ()
		}
		p.expect("=")
		d.Body = p.expr()
	})
}

// params reads "a, b T, c U" and the closing bracket.
func (p *parser) params(closing string) []Param {
	params := list(p, closing, func() Param {
		param := Param{Name: p.name()}
		if !p.at(",") && !p.at(closing) {
			param.Type = p.typ()
		}
		return param
	})
	var typ Type
	for i := len(params) - 1; i >= 0; i-- {
		if params[i].Type != nil {
			typ = params[i].Type
		} else if typ == nil {
			Errorf(params[i].Name, "parameter %s needs both a name and a type", params[i].Name.Text).Throw()
		}
		params[i].Type = typ
	}
	return params
}

// typ reads up to the comma, = or closing bracket that ends a type.
func (p *parser) typ() Type {
	var t Type
	for depth := 0; ; {
		next := p.peek(0)
		depth += next.Nesting()
		if next.Kind == Bad || next.Text == "=" || depth < 0 || depth == 0 && next.Text == "," {
			if len(t) == 0 || depth > 0 {
				p.unexpected("a type")
			}
			return t
		}
		if t = append(t, p.next()); len(t) > MaxTypeTokens {
			Errorf(t, "type has more than %d tokens; give it a name", MaxTypeTokens).Throw()
		}
	}
}

// Arguments returns the arguments of a type of the form name[A, B, …], and nil for any other.
func (t Type) Arguments() (args []Type) {
	err := parse(Span{}, t[1:], func(p *parser) {
		p.expect("[")
		args = list(p, "]", p.typ)
	})
	if err != nil {
		return nil
	}
	return args
}

// Pos implements [Node].
func (t Type) Pos() token.Pos { return t[0].From }

// End implements [Node].
func (t Type) End() token.Pos { return t[len(t)-1].To }
