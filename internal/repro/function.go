package repro

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// function returns what the witness tells of the function value v, or nil.
func (t *test) function(v fl.Value) *fl.Function {
	i := slices.IndexFunc(t.witness.Functions, func(f fl.Function) bool { return v.Int != nil && f.Code.Cmp(v.Int) == 0 })
	if i < 0 {
		return nil
	}
	return &t.witness.Functions[i]
}

// eachRow calls visit with the method of package support and the operands for each row of f.
func eachRow(f *fl.Function, sig *types.Signature, visit func(start string, operands []store)) {
	typed := func(v *types.Var, value fl.Value) store {
		return store{place{byValue: true, typ: v.Type(), direct: true}, value}
	}
	for _, tied := range f.Order {
		visit("Next(", each(tied, func(v fl.Value) store { return typed(sig.Params().At(0), v) }))
	}
	for _, point := range f.Table {
		i, _ := fl.ResultIndex(point.Name)
		if len(point.Args) != 1+sig.Params().Len() || i >= sig.Results().Len() {
			continue // it is about a function of another type that has the same code
		}
		operands := []store{typed(sig.Results().At(i), point.Result)}
		for j, arg := range point.Args[1:] {
			operands = append(operands, typed(sig.Params().At(j), arg))
		}
		visit(fmt.Sprintf("Row(%d, ", i), operands)
	}
}

// followFunction records the nodes in the rows of the function v.
func (t *test) followFunction(sig *types.Signature, v fl.Value) {
	f := t.function(v)
	if f == nil {
		return
	}
	eachRow(f, sig, func(_ string, operands []store) {
		for _, s := range operands {
			if !isFunction(s.typ) { // it may be v again
				t.scalars(s.place, s.value, t.follow)
			}
		}
	})
}

func isFunction(t types.Type) bool {
	_, ok := t.Underlying().(*types.Signature)
	return ok
}

// functionOperand declares the function v, unless the witness tells nothing of it.
func (t *test) functionOperand(sig *types.Signature, v fl.Value) operand {
	f := t.function(v)
	if f == nil {
		return operand{}
	}
	key := fmt.Sprint(sig, v.Int)
	if t.opaque[key] != "" {
		return operand{t.opaque[key], true}
	}
	name := t.locals.fresh("fn")
	t.opaque[key] = name
	t.line("var %s %s // %s", name, t.typeName(sig), f.Text)
	rows := ""
	eachRow(f, sig, func(start string, operands []store) {
		rows += "." + start + strings.Join(each(operands, t.rowOperand), ", ") + ")"
	})
	t.line("%s.Func(&%s, %q)%s", t.run, name, f.Fact, rows)
	return operand{t.opaque[key], true}
}

// rowOperand spells a value, by way of a variable if it has no expression.
func (t *test) rowOperand(s store) string {
	x := t.operand(s.typ, s.value, true)
	if x.text != "" {
		return x.text
	}
	s.variable = t.locals.fresh("operand")
	t.line("var %s %s", s.variable, t.typeName(s.typ))
	t.store(s.place, s.value)
	return s.variable
}

// answer spells what a function that is not pure returns, or returns "" if a test cannot.
func answer(c fl.Choice) string {
	switch v := c.Value; {
	case !c.Var.IsAnswer():
		return ""
	case v.Sort.Kind == fl.Bool:
		return strconv.FormatBool(v.Bool)
	case isZero(v):
		return "nil"
	case v.Sort.Domain == fl.String:
		return strconv.Quote(v.Text)
	case v.Sort.Domain == fl.Opaque || !v.Int.IsInt64():
		return ""
	default:
		return "int64(" + v.Int.String() + ")"
	}
}

// script tells the input's functions what to return.
func (t *test) script() {
	for _, f := range t.witness.Functions {
		if f.Method != "" && f.Fact != "" {
			panic(obstacle("the counterexample needs a type whose method " + f.Method + " is " + f.Text))
		}
	}
	var answers []string
	for _, c := range t.witness.Choices {
		if c.Var.IsAnswer() {
			answers = append(answers, cmp.Or(answer(c), "nil"))
		}
	}
	if answers != nil {
		t.line("%s.Answers(%s)", t.run, strings.Join(answers, ", "))
	}
}

// splitResults returns the results that Go has, and those for calls(f).
func splitResults(proc *fl.Proc) (results, calls []fl.Var) {
	for _, v := range proc.Results {
		_, isCalls := v.CallsOf()
		if isCalls {
			calls = append(calls, v)
		} else {
			results = append(results, v)
		}
	}
	return results, calls
}

// aboutFunction compiles a notation for a function value.
func (c *compiler) aboutFunction(e fl.Apply) string {
	switch note := e.Def.Notation(); note {
	case fl.NoteMethod:
		return c.call("NoValue")
	case fl.NoteCall:
		return c.method(e.Args[0], "Result", each(e.Args[1:], c.expr)...)
	default:
		return c.method(e.Args[0], "Fact", quote(string(note)))
	}
}
