package fl

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A function value is a code, which is 0 for nil. All that is known of it is said by
// [Abstract] functions, whose first argument is that code. No proof relies on their
// names, but a failing input is told in terms of them.

// FuncLayout is the [Sort.Layout] of a function value. No [Layout] has this name.
const FuncLayout = "func"

// TruthLayout is the [Sort.Layout] of the code of a boolean result. No [Layout] has this name either.
const TruthLayout = "bool"

// The notations for function values. Each fact includes those before it.
const (
	NoteHarmless   Notation = "harmless"   // harmless(f)
	NotePure       Notation = "pure"       // pure(f)
	NoteOrder      Notation = "order"      // order(f)
	NoteTotalOrder Notation = "totalorder" // totalorder(f)
	NoteMethod     Notation = "method"     // T.M: the tag of T
	NoteCall       Notation = "call"       // f(a, b): the function and the codes of the arguments
)

// Facts lists the facts about a function, from the weakest on. A fact holds if the
// function is not nil, and the Abstracts named after it and those before it are true.
var Facts = []Notation{NoteHarmless, NotePure, NoteOrder, NoteTotalOrder}

// IsAboutFunctions reports whether n is one of the notations in this file. They read no node.
func (n Notation) IsAboutFunctions() bool {
	return n == NoteMethod || n == NoteCall || slices.Contains(Facts, n)
}

// These name the Abstracts which say that an order goes by the codes and not by [Rank], and
// that it then reverses them. Ranks can express both, so a failing input needs neither.
const (
	Natural    = "natural"
	Descending = "descending"
)

// Rank names the Abstract that places a value in an order. Values of one rank tie,
// except that a total order puts the smaller code first.
const Rank = "rank"

// MethodPrefix starts the name of the Abstract that gives a type's method as a function
// value. The method's name follows, after its package's path if it is not exported.
const MethodPrefix = "method "

// ResultName names the Abstract that gives the code of result i of a pure function
// with n parameters. For an order, it gives only the size of an integer result.
func ResultName(i, n int) string { return fmt.Sprintf("result %d of %d", i, n) }

// ResultIndex returns the i of a [ResultName], if name is one.
func ResultIndex(name string) (int, bool) {
	var i, n int
	_, err := fmt.Sscanf(name, "result %d of %d", &i, &n)
	return i, err == nil
}

// answerPrefix starts the name of a variable that holds an answer.
const answerPrefix = "the answer of "

// Answer returns a name for the variable of the free [Havoc] that gives a result of
// a call of a function that is not pure.
func Answer(function string) string { return answerPrefix + function }

// IsAnswer reports whether v has a name from [Answer].
func (v Var) IsAnswer() bool { return strings.HasPrefix(v.Name, answerPrefix) }

// callsID less the ID of a parameter is that of the variable for its calls.
const callsID = -2000

// Calls returns the variable calls(f) for the parameter f. It holds a sequence.
func Calls(f Var, sort Sort) Var {
	return Var{Name: "calls(" + f.Name + ")", ID: callsID - f.ID, Sort: sort}
}

// CallsOf returns the ID of the parameter f, if v is calls(f).
func (v Var) CallsOf() (id int, ok bool) { return callsID - v.ID, v.Sort.Kind == Seq && v.ID < callsID }

// A Function is a function value of a [Witness], as far as the run asked about it. What
// one that is not pure returns is among the Choices: see [Answer].
type Function struct {
	Code   *big.Int
	Method string    // the name of the method that it is, if any
	Fact   Notation  // the strongest of Facts that holds, or ""
	Order  [][]Value // for an order, values from the least on; those that tie stand together
	Table  []Point   // the results; of an order, only those other than -1, 0 and 1
	Text   string    // as a message describes it: order(3 < 1 ~ 2)
}
