package syntax

// A Token is a word, literal or operator.
type Token struct{ Span }
