package syntax

import "go/token"

// The limits on one annotation.
const (
	MaxTokens     = 10000 // tokens in all
	MaxDepth      = 250   // expressions inside one another
	MaxTypeTokens = 100   // tokens in one type
	MaxNumber     = 200   // characters in one number
)

// A parser reads the tokens of one annotation. It stops at the first error.
type parser struct {
	tokens []Token // those not yet read
	last   Span    // of the last token read, or at first of the keyword
	depth  int
}

// Catch runs f, and returns the error that f gave to [Error.Throw], if any.
func Catch(f func()) (err *Error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			err = r
		default:
			panic(r)
		}
	}()
	f()
	return nil
}

// Throw abandons the innermost call of [Catch].
func (e *Error) Throw() { panic(e) }

// parse runs rule, which must read all the tokens that follow a keyword.
func parse(keyword Span, tokens []Token, rule func(*parser)) *Error {
	if len(tokens) > MaxTokens {
		return Errorf(keyword, "annotation has more than %d tokens; split it into definitions", MaxTokens)
	}
	return Catch(func() {
		p := &parser{tokens: tokens, last: keyword}
		rule(p)
		if len(p.tokens) > 0 {
			p.unexpected("an operator or the end of the annotation")
		}
	})
}

// peek returns the token n places ahead, or an empty one past the end.
func (p *parser) peek(n int) Token {
	if n < len(p.tokens) {
		return p.tokens[n]
	}
	return Token{Span: p.last}
}

func (p *parser) at(text string) bool { return p.peek(0).Text == text }

func (p *parser) next() Token {
	t := p.tokens[0]
	p.tokens, p.last = p.tokens[1:], t.Span
	return t
}

// accept reads the next token if it is text.
func (p *parser) accept(text string) bool {
	found := p.at(text)
	if found {
		p.next()
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected(text)
	}
}

// since returns the extent from pos to the last token read.
func (p *parser) since(pos token.Pos) extent { return extent{Span{pos, p.last.To}} }

func (p *parser) unexpected(want string) {
	t := p.peek(0)
	switch {
	case t.Text == "":
		Errorf(t, "annotation ends early: expected %s", want).Throw()
	case t.Kind == Bad && len([]rune(t.Text)) == 1:
		Errorf(t, "unexpected character %#U", []rune(t.Text)[0]).Throw()
	case t.Kind == Bad:
		Errorf(t, "string or character literal is malformed or not closed").Throw()
	case t.Text == "=":
		Errorf(t, "expected %s, found = (equality is ==)", want).Throw()
	}
	Errorf(t, "expected %s, found %.40s", want, t.Text).Throw()
}

func (p *parser) name() *Name {
	if p.peek(0).Kind != Word {
		p.unexpected("a name")
	}
	t := p.next()
	return &Name{extent{t.Span}, t.Text}
}

// list reads items separated by commas, and then the closing bracket.
func list[T any](p *parser, closing string, item func() T) []T {
	var items []T
	for !p.accept(closing) {
		items = append(items, item())
		if !p.accept(",") && !p.at(closing) {
			p.unexpected("a comma or " + closing)
		}
	}
	return items
}
