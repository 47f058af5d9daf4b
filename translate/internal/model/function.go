package model

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

var funcSort = fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: fl.FuncLayout}

// Func returns the signature of t, if its values are functions, or else nil.
func Func(t types.Type) *types.Signature {
	set := TypeSet(t)
	if len(set) == 1 {
		t = set[0]
	}
	sig, _ := t.Underlying().(*types.Signature)
	return sig
}

// Orders reports whether a function can be an order: it takes two values of one
// type, and returns a boolean or a signed integer.
func Orders(sig *types.Signature) bool {
	params := sig.Params()
	if params.Len() != 2 || sig.Results().Len() != 1 || !types.Identical(params.At(0).Type(), params.At(1).Type()) {
		return false
	}
	result, ok := sig.Results().At(0).Type().Underlying().(*types.Basic)
	return ok && result.Info()&(types.IsBoolean|types.IsInteger) != 0 && result.Info()&types.IsUnsigned == 0
}

// Fact returns one of [fl.Facts] about the function f.
func (m *Model) Fact(fact fl.Notation, f fl.Expr) fl.Expr {
	return m.note(fact.Name(string(fact)+"(%s)", ""), boolean, []fl.Expr{f}, func(p []fl.Expr) fl.Expr { return holds(fact, p[0]) })
}

// holds spells out a fact. It is no conjunction, since a message would name the part that fails.
func holds(fact fl.Notation, f fl.Expr) fl.Expr {
	var all []fl.Clause
	for _, included := range fl.Facts[:slices.Index(fl.Facts, fact)+1] {
		all = append(all, fl.Clause{Expr: fl.Abstract{Name: string(included), Args: []fl.Expr{f}, Sort: boolean}})
	}
	return fl.Cond{If: binary(fl.Eq, f, fl.Num(0)), Then: fl.BoolLit{}, Else: fl.Conjoin(all)}
}

// AnswerSort returns the sort of a result of type t: a boolean, or else a code.
func (m *Model) AnswerSort(t types.Type) fl.Sort {
	if m.Sort(t).Kind == fl.Bool {
		return boolean
	}
	return m.CodeSort(t)
}

// Result returns result i of the function f, if that is pure, given the codes of its arguments.
func (m *Model) Result(sig *types.Signature, i int, f fl.Expr, args []fl.Expr) fl.Expr {
	return m.result(sig, i, f, args, false)
}

// Sign is like [Model.Result], for a result that is only compared with 0. It spares
// a proof the size of what an order returns.
func (m *Model) Sign(sig *types.Signature, f fl.Expr, args []fl.Expr) fl.Expr {
	return m.result(sig, 0, f, args, true)
}

func (m *Model) result(sig *types.Signature, i int, f fl.Expr, args []fl.Expr, signOnly bool) fl.Expr {
	t := sig.Results().At(i).Type()
	format := "%s(" + strings.TrimSuffix(strings.Repeat("%s, ", len(args)), ", ") + ")"
	sort := m.AnswerSort(t)
	variant := fmt.Sprint(i, signOnly, Orders(sig), sort)
	for param := range sig.Params().Variables() {
		variant += fmt.Sprint(m.CodeSort(param.Type()))
	}
	return m.note(fl.NoteCall.Name(format, variant), sort, slices.Concat([]fl.Expr{f}, args), func(p []fl.Expr) fl.Expr {
		code := fl.Abstract{Name: fl.ResultName(i, len(args)), Args: p, Sort: m.CodeSort(t)}
		if sort == boolean { // it stays a code, as it is to generic code
			code.Sort.Layout = fl.TruthLayout
		}
		free := Coerce(code, sort)
		if !Orders(sig) {
			return free
		}
		return fl.Cond{If: holds(fl.NoteOrder, p[0]), Then: ordered(p[0], p[1], p[2], free, signOnly), Else: free}
	})
}

// ordered returns f(a, b) for an order. An integer result takes its size from free.
func ordered(f, a, b, free fl.Expr, signOnly bool) fl.Expr {
	if free.Type().Kind == fl.Bool {
		return before(f, a, b)
	}
	var negative, positive fl.Expr = fl.Num(-1), fl.Num(1)
	if !signOnly {
		negative = binary(fl.Min, free, negative)
		positive = binary(fl.Max, free, positive)
	}
	return fl.Cond{If: before(f, a, b), Then: negative, Else: fl.Cond{If: before(f, b, a), Then: positive, Else: fl.Num(0)}}
}

// before says that the order f puts a before b. A type has finitely many values, so each
// strict weak order on it is that of some ranks, and proofs need no axioms about orders.
func before(f, a, b fl.Expr) fl.Expr {
	x := rank(f, a)
	y := rank(f, b)
	total := fl.Abstract{Name: string(fl.NoteTotalOrder), Args: []fl.Expr{f}, Sort: boolean}
	tieBroken := binary(fl.And, binary(fl.And, total, binary(fl.Eq, x, y)), binary(fl.Lt, a, b))
	byRank := binary(fl.Or, binary(fl.Lt, x, y), tieBroken)
	byCode := fl.Cond{If: direction(f, fl.Descending), Then: binary(fl.Lt, b, a), Else: binary(fl.Lt, a, b)}
	return fl.Cond{If: direction(f, fl.Natural), Then: byCode, Else: byRank}
}

func rank(f, a fl.Expr) fl.Expr {
	return fl.Abstract{Name: fl.Rank, Args: []fl.Expr{f, a}, Sort: integer}
}

// Natural says that the order f is that of the codes, or else its reverse.
func Natural(f fl.Expr, descending bool) fl.Expr {
	return binary(fl.And, direction(f, fl.Natural), binary(fl.Eq, direction(f, fl.Descending), fl.BoolLit{Value: descending}))
}

func direction(f fl.Expr, name string) fl.Expr {
	return fl.Abstract{Name: name, Args: []fl.Expr{f}, Sort: boolean}
}

// CallsSort returns the sort of calls(f), for a function of type t that has a parameter.
func (m *Model) CallsSort(t types.Type) fl.Sort {
	first := Func(t).Params().At(0).Type()
	if m.Pointee(first) != nil {
		return fl.Sort{Kind: fl.Seq, Elem: fl.Ref, Node: m.Sort(first).Node}
	}
	return m.SeqSort(first)
}
