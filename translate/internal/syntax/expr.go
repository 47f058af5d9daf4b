package syntax

import "go/token"

// The precedences of the binary operators, lowest first.
const (
	precImplies = 1 + iota
	precOr
	precStar
	precAnd
	precCompare
	precAdd
	precMul
)

var precedences = map[string]int{
	"==>": precImplies, "|=": precImplies,
	"||": precOr,
	"**": precStar,
	"&&": precAnd, "&=&": precAnd,
	"==": precCompare, "!=": precCompare, "<": precCompare, "<=": precCompare, ">": precCompare, ">=": precCompare,
	"in": precCompare, "!in": precCompare,
	"+": precAdd, "-": precAdd, "|": precAdd, "^": precAdd,
	"*": precMul, "/": precMul, "%": precMul, "<<": precMul, ">>": precMul, "&": precMul, "&^": precMul,
}

// IsLogical reports whether t is a connective or a comparison.
func (t Token) IsLogical() bool {
	return t.Kind == Punct && 0 < precedences[t.Text] && precedences[t.Text] <= precCompare
}

// ParseExpr parses the tokens after a keyword as an expression.
func ParseExpr(keyword Span, tokens []Token) (e Expr, err *Error) {
	err = parse(keyword, tokens, func(p *parser) { e = p.expr() })
	return e, err
}

// ParseExprs parses them as one or more expressions, with commas between.
func ParseExprs(keyword Span, tokens []Token) (es []Expr, err *Error) {
	err = parse(keyword, tokens, func(p *parser) {
		for more := true; more; more = p.accept(",") {
			es = append(es, p.expr())
		}
	})
	return es, err
}

// nested runs rule one level deeper.
func (p *parser) nested(rule func() Expr) Expr {
	if p.depth++; p.depth > MaxDepth {
		Errorf(p.peek(0), "expression is nested more than %d deep; split it into definitions", MaxDepth).Throw()
	}
	e := rule()
	p.depth--
	return e
}

func (p *parser) expr() Expr { return p.nested(p.cond) }

func (p *parser) cond() Expr {
	start := p.peek(0).From
	e := p.binary(precImplies)
	if !p.accept("?") {
		return e
	}
	then := p.expr()
	p.expect(":")
	otherwise := p.expr()
	return &Cond{p.since(start), e, then, otherwise}
}

// binary reads operands joined by operators of at least the given precedence.
func (p *parser) binary(least int) Expr {
	start := p.peek(0).From
	x := p.unary()
	for {
		op := p.peek(0)
		if op.Text == "!" && p.peek(1).Text == "in" {
			op.Text, op.To = "!in", p.peek(1).To
		}
		prec := precedences[op.Text]
		if prec < least {
			return x
		}
		if p.next().Text == "!" {
			p.next()
		}
		var y Expr
		if prec == precImplies {
			y = p.nested(func() Expr { return p.binary(prec) })
		} else {
			y = p.binary(prec + 1)
		}
		x = &Binary{p.since(start), op, x, y}
	}
}

func (p *parser) unary() Expr {
	switch t := p.peek(0); t.Text {
	case "!", "-", "+", "^", "&", "*":
		p.next()
		x := p.nested(p.unary)
		return &Unary{p.since(t.From), t.Text, x}
	case "**": // where an operand starts, this is two indirections
		p.next()
		x := p.nested(p.unary)
		return &Unary{p.since(t.From), "*", &Unary{p.since(t.From + 1), "*", x}}
	}
	if p.peek(1).Text == ":=" {
		return p.let()
	}
	return p.postfix(p.operand())
}

// let reads a binding, whose body extends as far to the right as it can.
func (p *parser) let() Expr {
	name := p.name()
	p.next()
	value := p.expr()
	p.expect(";")
	body := p.expr()
	return &Let{p.since(name.From), name, value, body}
}

func (p *parser) operand() Expr {
	t := p.peek(0)
	switch {
	case t.Text == "all" && p.peek(1).Text == "(":
		return p.all()
	case t.Kind == Word:
		return p.name()
	case t.Kind == Number && len(t.Text) > MaxNumber:
		Errorf(t, "number has more than %d characters", MaxNumber).Throw()
	case t.Kind == Number, t.Kind == Char, t.Kind == String:
		p.next()
		return &Literal{extent{t.Span}, t.Kind, t.Text}
	case p.accept("{"):
		return p.braces(t.From)
	case !p.accept("("):
		p.unexpected("an expression")
	}
	e := p.expr()
	p.expect(")")
	return e
}

// braces reads the elements or entries of a literal, and the closing brace.
func (p *parser) braces(start token.Pos) Expr {
	var values []Expr
	first := true
	elems := list(p, "}", func() Expr {
		elem := p.expr()
		if values != nil || first && p.at(":") {
			p.expect(":")
			values = append(values, p.expr())
		}
		first = false
		return elem
	})
	return &Braces{p.since(start), elems, values}
}
