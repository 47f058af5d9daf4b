package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// encode returns v, as a value of type t, in one scalar: a code, unless sort is that of a reference.
func (x *context) encode(v value, t types.Type, sort fl.Sort) fl.Expr {
	leaves := x.convert(v, t)
	if sort.Kind == fl.Ref {
		return leaves[0]
	}
	return x.Model.Encode(t, codes(leaves))
}

// recode turns a collection of references into one of codes, of type to, or the reverse.
// Each node type has its own codes, so the references take the type that the codes have.
func (x *context) recode(v value, to collection) fl.Expr {
	if from := v.Type.(collection); from.coded {
		return fl.Convert{X: v.Leaves[0], To: x.sort(collection{kind: to.kind, elem: from.elem})}
	}
	refs := v.Leaves[0]
	if sort := x.sort(collection{kind: to.kind, elem: to.elem}); sort.Node != refs.Type().Node {
		typed := x.newVar(fl.Unspelt, sort)
		refs = fl.Let{Var: typed, Value: refs, Body: typed}
	}
	return fl.Convert{X: refs, To: x.sort(to)}
}

// markRecords marks the records in e, a whole annotation, as written in one piece.
func markRecords(e fl.Expr) fl.Expr {
	e = fl.Map(e, markRecords)
	if record, ok := e.(fl.Pack); ok && record.Shape.Form == fl.RecordForm {
		record.Implicit = true
		return record
	}
	return e
}

// codes replaces each leaf that has been decoded by the code that it came from. The
// prover could not tell that they are equal: it does not know that a boolean's is 0 or 1.
func codes(leaves []fl.Expr) []fl.Expr {
	out := make([]fl.Expr, len(leaves))
	for i, leaf := range leaves {
		out[i] = leaf
		switch leaf := leaf.(type) {
		case fl.Nil:
			out[i] = nilCode()
		case fl.Convert:
			if leaf.To.Kind != fl.Int {
				out[i] = leaf.X
			}
		}
	}
	return out
}

// decode is the inverse of [context.encode].
func (x *context) decode(code fl.Expr, t types.Type) value {
	if t == nodeType { // these are never held as codes
		return scalarValue(t, code)
	}
	return value{Value: model.Value{Type: t, Leaves: x.Model.Decode(t, code)}}
}
