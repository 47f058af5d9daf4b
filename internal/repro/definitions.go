package repro

import (
	"fmt"
	"maps"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// definitions compiles the definitions that a file's tests lead to.
type definitions struct {
	prefix  string
	names   namer
	all     map[fl.Name]*fl.Def
	order   []fl.Name
	reaches map[fl.Name]map[fl.Name]bool // what each body leads to
	funcs   map[fl.Name]string           // the Go functions of those in use
	pending []fl.Name                    // those of them that have no source yet
	source  string
	errors  errorVariables
}

func newDefinitions(prog *fl.Program, prefix string, names namer, errors errorVariables) *definitions {
	ds := &definitions{
		prefix: prefix, names: names, errors: errors,
		all: map[fl.Name]*fl.Def{}, reaches: map[fl.Name]map[fl.Name]bool{}, funcs: map[fl.Name]string{},
	}
	for _, d := range prog.Defs {
		ds.all[d.Name], ds.order = &d, append(ds.order, d.Name)
	}
	for _, d := range prog.Defs {
		ds.reaches[d.Name] = ds.reach(d.Body, map[fl.Name]bool{})
	}
	return ds
}

// reach adds to seen the definitions that e leads to.
func (ds *definitions) reach(e fl.Expr, seen map[fl.Name]bool) map[fl.Name]bool {
	fl.Walk(e, func(e fl.Expr) {
		if app, ok := e.(fl.Apply); ok && !seen[app.Def] {
			seen[app.Def] = true
			ds.reach(ds.all[app.Def].Body, seen)
		}
	})
	return seen
}

// recursive reports whether e leads to a recursive definition.
func (ds *definitions) recursive(e fl.Expr) bool {
	for name := range ds.reach(e, map[fl.Name]bool{}) {
		if ds.reaches[name][name] {
			return true
		}
	}
	return false
}

// group returns the definitions that lead to name and back.
func (ds *definitions) group(name fl.Name) (members []fl.Name) {
	for _, other := range ds.order {
		if other == name || ds.reaches[name][other] && ds.reaches[other][name] {
			members = append(members, other)
		}
	}
	return members
}

// function returns the name of the Go function for a definition.
func (ds *definitions) function(name fl.Name) string {
	if ds.funcs[name] == "" {
		ds.funcs[name] = ds.names.fresh(ds.prefix + "Def_" + name.Local)
		ds.pending = append(ds.pending, name)
	}
	return ds.funcs[name]
}

// groupName is the same for the definitions of a recursive group, and empty for any other.
func (ds *definitions) groupName(name fl.Name) string {
	if !ds.reaches[name][name] {
		return ""
	}
	first := ds.group(name)[0]
	return first.Pkg + "." + first.Local
}

// finish compiles the definitions that have come into use.
func (ds *definitions) finish() {
	for len(ds.pending) > 0 { // it grows meanwhile
		d := ds.all[ds.pending[0]]
		ds.pending = ds.pending[1:]
		ds.source += ds.compile(d)
	}
}

func (ds *definitions) compile(d *fl.Def) string {
	ds.errors.prepare(d.Body)
	c := &compiler{definitions: ds, locals: maps.Clone(ds.names), vars: map[fl.Var]string{}, group: ds.group(d.Name), circular: map[fl.Var]bool{}}
	least := true
	for _, member := range c.group {
		least = least && ds.all[member].Result.Kind == fl.Bool
	}
	c.locals["args"] = true
	var binds string
	for i, p := range d.Params {
		if mentions(d.Body, p) && !p.Sort.IsTypeTag() {
			c.vars[p] = c.locals.fresh(p.Name)
			binds += fmt.Sprintf("%s := args[%d]\n", c.vars[p], i)
		}
	}
	params := strings.Join(each(d.Params, fl.Var.String), ", ")
	comment := fmt.Sprintf("\n// %s stands for:\n//\n//\t%s\n", ds.funcs[d.Name], oneLine(fmt.Sprintf("%s(%s) = %s", d.Name, params, d.Body)))
	return comment + fmt.Sprintf("func %[1]s(args ...%[2]sExpr) %[2]sExpr {\ndef := %[2]sDef{Name: %[3]q, Group: %[4]q, Least: %[5]t}\n"+
		"return def.Apply(args, func(args []%[2]sExpr) %[2]sExpr {\n%[6]sreturn %[7]s\n})\n}\n",
		ds.funcs[d.Name], ds.prefix, d.Name.Pkg+"."+d.Name.Local, ds.groupName(d.Name), least, binds, c.expr(d.Body))
}

func mentions(e fl.Expr, v fl.Var) (found bool) {
	fl.Walk(e, func(e fl.Expr) {
		w, ok := e.(fl.Var)
		found = found || ok && w == v
	})
	return found
}
