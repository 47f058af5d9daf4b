package vary

import (
	"reflect"
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/words"
)

// A Piece is one of the things that a conjunct says.
type Piece struct {
	Part  fl.Expr // what to call it
	Claim fl.Expr // that Part holds in the case that it is about
}

// Pieces takes a conjunct apart: into its cases, and into the body of its definition.
func Pieces(ix *defs.Index, conjunct fl.Expr) []Piece {
	var split func(e, guard fl.Expr, open bool) []Piece
	split = func(e, guard fl.Expr, open bool) []Piece {
		given := func(c fl.Expr) fl.Expr { return binary(fl.And, guard, c) }
		unless := func(c fl.Expr) fl.Expr { return given(fl.Unary{Op: fl.Not, X: c}) }
		switch x := e.(type) {
		case fl.Let:
			return split(x.Inlined(), guard, open)
		case fl.Cond:
			return append(split(x.Then, given(x.If), open), split(x.Else, unless(x.If), open)...)
		case fl.Apply:
			if d := ix.Def(x.Def); open && !d.Opaque && x.Def.Notation() == "" {
				return split(words.Substitute(d.Body, d.Params, x.Args), guard, false)
			}
		case fl.Binary:
			switch x.Op {
			case fl.And, fl.Star:
				return append(split(x.X, guard, open), split(x.Y, guard, open)...)
			case fl.Implies:
				return split(x.Y, given(x.X), open)
			case fl.Or:
				return split(x.Y, unless(x.X), open)
			default:
			}
		}
		return []Piece{{e, binary(fl.Implies, guard, e)}}
	}
	return split(conjunct, fl.BoolLit{Value: true}, true)
}

// Spelt checks the pieces of a conjunct before it, in the postcondition, the invariants and the assertions.
func Spelt(proc fl.Proc, conjunct fl.Expr, pieces []Piece) fl.Proc {
	var spell func(fl.Expr) fl.Expr
	spell = func(e fl.Expr) fl.Expr {
		if !reflect.DeepEqual(e, conjunct) {
			return fl.Map(e, spell)
		}
		for _, piece := range slices.Backward(pieces) {
			e = binary(fl.And, Hidden(piece), e)
		}
		return e
	}
	spelt := rewrite.Rewriter{Expr: spell}.Proc(proc)
	spelt.Pre = proc.Pre
	return spelt
}

// Hidden returns the conjunct that stands for a piece in [Spelt]. It reads nothing.
func Hidden(piece Piece) fl.Expr { return fl.Unary{Op: fl.Cloud, X: piece.Claim} }
