package repro

import (
	"cmp"
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// A test is the body of one test function in the making.
type test struct {
	*file
	strings.Builder
	witness *fl.Witness
	run     string // the variable of its support.FlvetCase
	input
	opaque map[string]string // the variables that hold values of interface and function types
}

func (t *test) line(format string, args ...any) { fmt.Fprintf(&t.Builder, format+"\n", args...) }

// A variable is a Go parameter or result, with the scalars that it is flattened to.
type variable struct {
	name   string
	typ    types.Type
	leaves []fl.Binding
}

// test returns statements that run fn on w and check the postcondition.
func (f *file) test(fn *types.Func, proc *fl.Proc, w *fl.Witness) (body string, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case obstacle:
			err = r
		default:
			err = fmt.Errorf("internal error in the test for %s: %v", proc.Name, r)
		}
	}()
	if fn.Name() == "_" || fn.Name() == "init" && fn.Signature().Recv() == nil {
		return "", obstacle("Go code cannot call " + fn.Name())
	}
	f.locals = maps.Clone(f.names)
	t := &test{file: f, witness: w, input: newInput(), opaque: map[string]string{}}
	t.run = t.locals.fresh("run")
	sig, callee := t.instantiate(fn)
	inputs := slices.Collect(sig.Params().Variables())
	if sig.Recv() != nil {
		inputs = slices.Insert(inputs, 0, sig.Recv())
	}
	params := t.variables(inputs, 1, w.Args, "arg")
	declared, calls := splitResults(proc)
	results := t.variables(slices.Collect(sig.Results().Variables()), len(inputs)+1,
		each(declared, func(v fl.Var) fl.Binding { return fl.Binding{Var: v} }), "ret")

	retry := rangesOverMap(f.Output.Program, w)
	if retry {
		t.line("// Each range over a map takes its own order, and one that fails is enough.")
		t.line("for %s := 0; %[1]s < %d; %[1]s++ {", t.locals.fresh("try"), tries)
	}
	start := "t"
	if f.parts() != "" {
		start += ", " + f.prefix + "Parts..."
	}
	t.line("%s := %sStart(%s)", t.run, f.prefix, start)
	t.build(params)
	t.script()
	if retry {
		t.shuffle()
	}
	// No call can change the test's own variables, so they keep their values at entry.
	c := &compiler{definitions: f.defs, locals: t.locals, vars: map[fl.Var]string{}, circular: map[fl.Var]bool{}}
	for _, v := range slices.Concat(params, results) {
		for _, leaf := range v.leaves {
			c.vars[leaf.Var] = fmt.Sprintf("%sVar(&%s, %q)", f.prefix, v.name, leafPath(leaf.Var))
		}
	}
	for _, v := range calls {
		id, _ := v.CallsOf()
		c.vars[v] = c.vars[params[id-1].leaves[0].Var] + ".Calls()"
	}
	args := each(params, func(v variable) string { return v.name })
	if sig.Recv() != nil {
		callee, args = args[0]+"."+callee, args[1:]
	}
	if sig.Variadic() {
		args[len(args)-1] += "..."
	}
	t.line("")
	t.call(callee+"("+strings.Join(args, ", ")+")", params, results, fl.Conjoin(proc.Post))
	t.line("")
	for _, clause := range proc.Post {
		for _, e := range conjuncts(clause.Expr) {
			t.line("%s.Post(%q,\n%s)", t.run, e.String(), c.expr(e))
		}
	}
	t.line("%s.Done()", t.run)
	if retry {
		t.line("}")
	}
	f.defs.finish()
	return t.String(), nil
}

// variables names Go variables, whose scalars have IDs from first on.
func (t *test) variables(vars []*types.Var, first int, scalars []fl.Binding, otherwise string) []variable {
	all := make([]variable, len(vars))
	for i, v := range vars {
		all[i] = variable{name: t.locals.fresh(cmp.Or(v.Name(), otherwise)), typ: v.Type()}
	}
	for _, s := range scalars {
		all[s.Var.ID-first].leaves = append(all[s.Var.ID-first].leaves, s)
	}
	return all
}

// leafPath returns the fields that lead from a Go variable to one of its scalars.
func leafPath(v fl.Var) string {
	_, path, _ := strings.Cut(v.Name, ".")
	return path
}

// call makes the call, and keeps the results that post mentions.
func (t *test) call(call string, params, results []variable, post fl.Expr) {
	addresses := each(params, func(v variable) string { return ", &" + v.name })
	names := each(results, func(v variable) string {
		if !slices.ContainsFunc(v.leaves, func(leaf fl.Binding) bool { return mentions(post, leaf.Var) }) {
			return "_"
		}
		t.line("var %s %s", v.name, t.typeName(v.typ))
		addresses = append(addresses, ", &"+v.name)
		return v.name
	})
	if len(names) > 0 {
		call = strings.Join(names, ", ") + " = " + call
	}
	t.line("%s.Call(func() { %s }%s)", t.run, call, strings.Join(addresses, ""))
}
