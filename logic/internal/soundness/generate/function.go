package generate

import (
	"embed"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

//go:embed testdata
var testdata embed.FS

// A Function is a generated body, with what its constructs ask of its signature.
type Function struct {
	Focus      *Construct   // the one that it was written for
	Constructs []*Construct // all that it holds

	alone   bool // it holds nothing but its focus
	shape   *shape
	params  []variable
	grants  []*grant
	typeSet string // of T, if the function is generic
	body    string
}

// everyParam lists the parameters that every function has.
var everyParam = []variable{{"a", "*Node"}, {"b", "*Node"}, {"c", "*Box[int8]"}, {"i", "int8"}, {"j", "uint8"}, {"k", "int"}}

// An Order asks for one function.
type Order struct {
	Focus *Construct
	Alone bool   // so that nothing hides a fault in it; or else among other constructs
	form  string // of the focus; "" for any
}

// EachForm orders a function for each form of c, alone.
func (c *Construct) EachForm() []Order {
	if len(c.forms) == 0 {
		return []Order{{Focus: c, Alone: true}}
	}
	var orders []Order
	for _, form := range c.forms {
		orders = append(orders, Order{c, true, form})
	}
	return orders
}

// Write makes up a function.
func Write(r *rand.Rand, o Order) *Function {
	focus := o.Focus
	f := &Function{Focus: focus, alone: o.Alone, shape: focus.shape, params: slices.Clone(everyParam)}
	for f.shape == nil || focus.onList && !f.shape.list {
		f.shape = pick(r, shapes...)
	}
	f.grants = []*grant{&f.shape.grant}
	w := &writer{Rand: r, Function: f, pointers: f.shape.pointers, form: o.form}
	if o.Alone {
		w.pointers = f.shape.readable
		f.body = w.statement(focus, 0)
		return f
	}
	if !focus.onList && r.IntN(2) == 0 {
		f.body = w.block(2)
	}
	f.body += w.statement(focus, 1)
	for range r.IntN(3) {
		f.body += w.block(2 + r.IntN(2))
	}
	return f
}

// add records that f holds c, and gives f what c needs.
func (f *Function) add(c *Construct, r *rand.Rand) {
	if !slices.Contains(f.Constructs, c) {
		f.Constructs = append(f.Constructs, c)
	}
	for _, p := range c.params {
		if !slices.Contains(f.params, p) {
			f.params = append(f.params, p)
		}
	}
	if c.grant != nil && !slices.Contains(f.grants, c.grant) {
		f.grants = append(f.grants, c.grant)
	}
	if c.typeSets != nil && f.typeSet == "" {
		f.typeSet = pick(r, c.typeSets...)
	}
}

func (f *Function) early() bool {
	return slices.ContainsFunc(f.Constructs, func(c *Construct) bool { return c.early })
}

// declaration spells f under a name, with the invariant of its loops.
func (f *Function) declaration(name, invariant string) string {
	if f.typeSet != "" {
		name += "[T " + f.typeSet + "]"
	}
	var params []string
	for _, p := range f.params {
		params = append(params, p.name+" "+p.typ)
	}
	body := strings.ReplaceAll(f.body, invariantMark, invariant)
	return fmt.Sprintf("func %s(%s) (ret int) {\n%sreturn ret\n}\n", name, strings.Join(params, ", "), body)
}

// instance spells the function value that the harness calls.
func (f *Function) instance(name string) string {
	if f.typeSet != "" {
		return name + "[" + typeArgument + "]"
	}
	return name
}

// Prelude returns, by file name, the rest of a package that declares f under each
// of the names. It has only the files that f needs, since a mere declaration can
// make flvet more careful.
func (f *Function) Prelude(names []string) (map[string]string, error) {
	needed := []string{"base.go"}
	for _, c := range f.Constructs {
		if c.prelude != "" {
			needed = append(needed, c.prelude)
		}
	}
	files := map[string]string{}
	for _, name := range needed {
		text, err := testdata.ReadFile("testdata/prelude/" + name)
		if err != nil {
			return nil, err
		}
		files[name] = string(text)
	}
	if f.early() {
		var instances []string
		for _, name := range names {
			instances = append(instances, f.instance(name))
		}
		files["serve.go"] = "package main\n\nvar run func(...any)\n" + serve(instances)
	}
	return files, nil
}

// serve spells the function that hands the generated ones to the harness.
func serve(instances []string) string {
	return "\nfunc serve() { run(" + strings.Join(instances, ", ") + ") }\n"
}
