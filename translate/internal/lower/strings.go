package lower

import (
	"go/types"
	"unicode/utf8"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
)

// Strings never change, so each operation on one is a function of its operands. A proof
// knows that, and the bounds that are stated here.

// ofText returns a new variable of type t that holds an operation on strings.
func (f *frame) ofText(name string, t types.Type, op string, args ...fl.Expr) fl.Var {
	v := f.temp(name, f.Model.Sort(t))
	f.assign([]fl.Var{v}, []fl.Expr{fl.Abstract{Name: op, Args: args, Sort: v.Sort}})
	return v
}

// textLength returns len(s).
func (f *frame) textLength(s ssa.Value) fl.Expr {
	n := f.count("len("+f.text(s)+")", f.Model.TextLength(f.scalar(s)))
	f.know(binary(fl.Le, n, f.maxInt()))
	return n
}

// textByte returns s[i], whose index has been checked.
func (f *frame) textByte(v *ssa.Index) value {
	b := f.ofText(f.text(v), v.Type(), fl.TextByte, f.scalar(v.X), f.integer(v.Index))
	f.know(between(fl.Num(0), b, fl.Le, fl.Num(255)))
	return scalar(b)
}

// textPiece translates s[i:j].
func (f *frame) textPiece(v *ssa.Slice) value {
	size := f.length(v.X)
	w := f.cut(v, fresh(nil, size, size))
	var low fl.Expr = fl.Num(0)
	if v.Low != nil {
		low = f.integer(v.Low)
	}
	piece := f.ofText(f.text(v), v.Type(), fl.TextPiece, f.scalar(v.X), low, binary(fl.Add, low, w.Len))
	f.know(binary(fl.Ge, piece, fl.StringLit{}))
	f.know(binary(fl.Eq, f.Model.TextLength(piece), w.Len))
	return scalar(piece)
}

// runeCount returns how many runes a string has.
func (f *frame) runeCount(s ssa.Value) fl.Expr {
	size := f.length(s)
	name := "the runes of " + f.text(s)
	var n fl.Expr
	if is(s.Type(), types.IsString) {
		n = f.ofText(name, types.Typ[types.Int], fl.TextRunes, f.scalar(s))
	} else {
		n = f.unknown(name, types.Typ[types.Int])[0]
	}
	f.know(between(binary(fl.Min, size, fl.Num(1)), n, fl.Le, size))
	return n
}

// nextRune sets the key and the value for a turn of a range over a string. Each
// earlier turn has taken at least one byte.
func (f *frame) nextRune(it *iteration) {
	s := f.scalar(it.x)
	start := f.ofText("an index of "+f.text(it.x), types.Typ[types.Int], fl.TextRuneStart, s, it.count)
	f.know(between(it.count, start, fl.Lt, f.length(it.x)))
	r := f.ofText("a rune of "+f.text(it.x), types.Typ[types.Rune], fl.TextRune, s, it.count)
	f.know(between(fl.Num(0), r, fl.Le, fl.Num(utf8.MaxRune)))
	it.key, it.element = scalar(start), scalar(r)
}

// hasAffix translates strings.HasPrefix or HasSuffix.
func (f *frame) hasAffix(v *ssa.Call, op string) value {
	s, affix := v.Call.Args[0], v.Call.Args[1]
	has := f.ofText(f.text(v), v.Type(), op, f.scalar(s), f.scalar(affix))
	f.know(binary(fl.Implies, has, binary(fl.Le, f.length(affix), f.length(s))))
	return scalar(has)
}
