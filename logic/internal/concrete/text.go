package concrete

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A run looks into only the strings that are in [Program.Strings]. So that it has some to
// choose from, a program that looks into strings gets these too, and all their pieces.
var sampleTexts = []string{"abaa", "bb"}

// maxCut is the length of the longest literal whose pieces are added.
const maxCut = 4

// withPieces returns texts, the samples, and the pieces of all that are short.
func withPieces(texts []string) []string {
	for _, s := range slices.Concat(texts, sampleTexts) {
		for i := 0; i < len(s) && len(s) <= maxCut; i++ {
			for j := i + 1; j <= len(s); j++ {
				texts = append(texts, s[i:j])
			}
		}
	}
	return texts
}

// LooksIntoStrings reports whether the program does, and so has the samples among its strings.
func (p *Program) LooksIntoStrings() bool { return p.looksInside }

// SampleString returns the code of piece number n of the samples, or of "".
func (p *Program) SampleString(n int) Value { return p.stringCode(samplePieces[n%len(samplePieces)]) }

var samplePieces = slices.Compact(slices.Sorted(slices.Values(withPieces([]string{""}))))

var textOps = []string{
	fl.TextLength, fl.TextByte, fl.TextPiece, fl.TextRunes, fl.TextRune, fl.TextRuneStart, fl.TextHasPrefix, fl.TextHasSuffix,
}

func isTextOp(e fl.Expr) bool {
	op, ok := e.(fl.Abstract)
	return ok && slices.Contains(textOps, op.Name)
}

// text returns the string that a code stands for. A symbol is settled on one, the shortest first.
func (m *Machine) text(p *Program, code Value) (string, bool) {
	if !code.Known() || code.Packed() {
		return "", false
	}
	for _, s := range p.byLength {
		if m.equal(code, p.stringCode(s)) {
			return s, true
		}
	}
	if code.Sym > 0 {
		m.Stop(Rejected)
	}
	return "", false
}

// textOp compiles an operation on a string. Out of range, it is unknown.
func (sc scope) textOp(e fl.Abstract) valueFunc {
	subject, rest := sc.value(e.Args[0]), make([]valueFunc, len(e.Args)-1)
	for i := range rest {
		rest[i] = sc.value(e.Args[1+i])
	}
	return func(m *Machine) Value {
		s, ok := m.text(sc.prog, subject(m))
		if !ok {
			return unknown
		}
		switch e.Name {
		case fl.TextLength:
			return small(len(s))
		case fl.TextRunes:
			return small(len([]rune(s)))
		case fl.TextHasPrefix, fl.TextHasSuffix:
			return m.hasAffix(sc.prog, e.Name, s, rest[0](m))
		case fl.TextPiece:
			i, j := m.offset(rest[0](m), len(s)), m.offset(rest[1](m), len(s))
			if i < 0 || j < i {
				return unknown
			}
			return sc.prog.stringCode(s[i:j])
		}
		return inText(e.Name, s, m.offset(rest[0](m), len(s)-1))
	}
}

func (m *Machine) hasAffix(p *Program, op, s string, code Value) Value {
	affix, ok := m.text(p, code)
	switch {
	case !ok:
		return unknown
	case op == fl.TextHasPrefix:
		return boolean(strings.HasPrefix(s, affix))
	}
	return boolean(strings.HasSuffix(s, affix))
}

// offset returns v if it lies from 0 to last, and otherwise -1.
func (m *Machine) offset(v Value, last int) int {
	for i := 0; i <= last && v.Known(); i++ {
		if m.equal(v, small(i)) {
			return i
		}
	}
	return -1
}

// inText returns byte n of s, or what turn n of a range over s has.
func inText(op, s string, n int) Value {
	if op == fl.TextByte && n >= 0 {
		return small(int(s[n]))
	}
	for start, r := range s {
		switch {
		case n != 0:
			n--
		case op == fl.TextRune:
			return small(int(r))
		default:
			return small(start)
		}
	}
	return unknown
}
