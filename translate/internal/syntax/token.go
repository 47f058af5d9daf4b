package syntax

import (
	"go/token"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds.
const (
	Bad Kind = iota // a stray character or a malformed quotation
	Word
	Number
	Char
	String
	Punct // an operator, bracket or separator
)

// A Token is a word, literal or operator.
type Token struct {
	Span
	Kind Kind
	Text string
}

// puncts lists each operator before its prefixes.
var puncts = strings.Fields(`==> &=& ... ** && || |= := == != <= >= << >> &^ + - * / % & | ^ < > = ! ? : ; , . ~ ( ) [ ] { }`)

// Lex splits one line, which starts at pos, into tokens. It also returns the
// remark that ends the line, from its slashes on.
func Lex(line string, pos token.Pos) (tokens []Token, remark string) {
	for rest := line; ; {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		if rest == "" || strings.HasPrefix(rest, "//") || len(tokens) > MaxTokens {
			return tokens, rest
		}
		kind, text := first(rest)
		from := pos + token.Pos(len(line)-len(rest))
		tokens = append(tokens, Token{Span{from, from + token.Pos(len(text))}, kind, text})
		rest = rest[len(text):]
	}
}

// first returns the token that s starts with.
func first(s string) (Kind, string) {
	if isDigit(s[0]) || len(s) > 1 && s[0] == '.' && isDigit(s[1]) {
		return Number, number(s)
	}
	if word := LeadingWord(s); word != "" {
		return Word, word
	}
	if strings.IndexByte("\"`'", s[0]) >= 0 {
		quoted, err := strconv.QuotedPrefix(s)
		switch {
		case err != nil:
			return Bad, s
		case s[0] == '\'':
			return Char, quoted
		}
		return String, quoted
	}
	for _, p := range puncts {
		if strings.HasPrefix(s, p) {
			return Punct, p
		}
	}
	_, size := utf8.DecodeRuneInString(s)
	return Bad, s[:size]
}

// LeadingWord returns the letters, digits and underscores that s starts with.
func LeadingWord(s string) string {
	end := strings.IndexFunc(s, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if end < 0 {
		return s
	}
	return s[:end]
}

// number returns the numeric literal, well formed or not, that s starts with.
func number(s string) string {
	exponent := "eE"
	if strings.HasPrefix(s, "0x") || strings.HasPrefix(s, "0X") {
		exponent = "pP"
	}
	n := len(LeadingWord(s))
	for n < len(s) && (s[n] == '.' || (s[n] == '+' || s[n] == '-') && strings.IndexByte(exponent, s[n-1]) >= 0) {
		n += 1 + len(LeadingWord(s[n+1:]))
	}
	return s[:n]
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

// Nesting returns 1 for an opening bracket, -1 for a closing one, and otherwise 0.
func (t Token) Nesting() int {
	switch t.Text {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// EndsOperand reports whether an operand can end with t.
func (t Token) EndsOperand() bool { return t.Kind != Punct || t.Nesting() < 0 }
