package syntax

import (
	"fmt"
	"go/token"
)

// An Error is a fault in an annotation. Its category is always spec.
type Error struct {
	Pos, End token.Pos
	Msg      string
	Fix      string // if not empty, the suggested replacement for the text from Pos to End
}

// A Node is anything that occupies a range of the source.
type Node interface {
	Pos() token.Pos
	End() token.Pos
}

// Errorf returns an error that covers at.
func Errorf(at Node, format string, args ...any) *Error {
	return &Error{Pos: at.Pos(), End: at.End(), Msg: fmt.Sprintf(format, args...)}
}

// Suggest offers word, unless it is empty, in place of the text that e covers.
// It returns e.
func (e *Error) Suggest(word string) *Error {
	if word != "" {
		e.Msg += " (did you mean " + word + "?)"
		e.Fix = word
	}
	return e
}

// A Span is a range of the source.
type Span struct{ From, To token.Pos }

// Pos implements [Node].
func (s Span) Pos() token.Pos { return s.From }

// End implements [Node].
func (s Span) End() token.Pos { return s.To }
