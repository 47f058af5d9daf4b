package model

import (
	"cmp"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// The value of an interface is a code of [fl.BoxShape], and nil is code 0. Two that Go
// finds equal have one code, so 0.0 and -0.0 are not told apart.

var (
	boolean = fl.Sort{Kind: fl.Bool}
	boxSort = fl.Sort{Kind: fl.Int, Domain: fl.Opaque}
)

// IsInterface reports whether t is an interface, and not a type parameter.
func IsInterface(t types.Type) bool { return types.IsInterface(t) && !IsTypeParam(t) }

// A Dynamic is a type that an interface may hold, or be asserted to, with its tag.
type Dynamic struct {
	m      *Model
	Type   types.Type
	Tag    fl.Expr
	layout string
	// generic says that Type is written with type parameters, even if Tag has their arguments.
	generic bool
}

// Dynamic prepares t for use with interfaces.
func (m *Model) Dynamic(t types.Type, g Generics) Dynamic {
	t = types.Default(t)
	d := Dynamic{m: m, Type: t}
	noting := g
	noting.Tag = func(p *types.TypeParam) fl.Expr {
		d.generic = true
		return g.Tag(p)
	}
	d.Tag = m.TypeTag(t, noting)
	if !IsInterface(t) {
		d.layout = m.declareBox(t, g)
	}
	return d
}

// Box returns the interface that holds the value with the given code. The argument for
// a type parameter may be an interface already.
func (d Dynamic) Box(code fl.Expr) fl.Expr {
	sort := boxSort
	sort.Layout = d.layout
	var box fl.Expr = fl.Pack{Shape: fl.BoxShape, Members: []fl.Expr{d.Tag, code}, Sort: sort}
	if IsTypeParam(d.Type) {
		box = fl.Cond{If: isInterfaceTag(d.Tag), Then: code, Else: box}
	}
	return fl.Convert{X: box, To: boxSort}
}

// In returns the condition that x.(T) succeeds, where T is d.
func (d Dynamic) In(x fl.Expr) fl.Expr {
	same := binary(fl.Eq, TypeOf(x), d.Tag)
	implements := binary(fl.And, binary(fl.Ne, x, fl.Num(0)), d.implementedBy(TypeOf(x)))
	switch {
	case IsTypeParam(d.Type):
		return fl.Cond{If: isInterfaceTag(d.Tag), Then: implements, Else: same}
	case IsInterface(d.Type):
		return implements
	}
	return same
}

// implementedBy returns the condition that the type with a tag implements d.
func (d Dynamic) implementedBy(tag fl.Expr) fl.Expr {
	return fl.Abstract{Name: "unspecified implements", Args: []fl.Expr{tag, d.Tag}, Sort: boolean}
}

// Implementations returns what is known of which types implement the interface d, for
// those that the package has put into an interface or asserted so far.
func (d Dynamic) Implementations(x fl.Expr) []fl.Expr {
	if d.generic || !IsInterface(d.Type) { // a type that does not implement I[T] may implement I[int]
		return nil
	}
	var facts []fl.Expr
	for _, t := range d.m.boxed {
		answer := d.implementedBy(TypeOf(x))
		if !types.Implements(t.Type, d.Type.Underlying().(*types.Interface)) {
			answer = fl.Unary{Op: fl.Not, X: answer}
		}
		facts = append(facts, binary(fl.Implies, t.In(x), answer))
	}
	return facts
}

// Unbox returns the code of x.(T) if ok, which is [Dynamic.In], and otherwise 0. So the code
// that a box holds is never read as one of another type.
func (d Dynamic) Unbox(x, ok fl.Expr) fl.Expr {
	sort := d.m.CodeSort(d.Type)
	var code fl.Expr = fl.Unpack{Shape: fl.BoxShape, X: x, Index: fl.BoxValue, Name: fl.BoxMembers[fl.BoxValue], Sort: sort}
	switch {
	case IsTypeParam(d.Type):
		code = fl.Cond{If: fl.Unary{Op: fl.Not, X: isInterfaceTag(d.Tag)}, Then: code, Else: x}
	case IsInterface(d.Type):
		code = x
	}
	return fl.Cond{If: ok, Then: code, Else: fl.Num(0)}
}

// TypeOf returns the tag of the type that an interface holds.
func TypeOf(x fl.Expr) fl.Expr {
	return fl.Unpack{Shape: fl.BoxShape, X: x, Index: fl.BoxType, Name: fl.BoxMembers[fl.BoxType], Sort: boxSort}
}

// Comparable returns the condition that x == x is true in Go, and does not panic.
func (m *Model) Comparable(x fl.Expr) fl.Expr { return m.comparesAtMost(x, reflexive) }

// Hashable returns the condition that x == x does not panic.
func (m *Model) Hashable(x fl.Expr) fl.Expr { return m.comparesAtMost(x, mayBeNaN) }

// comparesAtMost returns the condition that the type in x is no worse than a limit, or
// else that its value happens to be comparable.
func (m *Model) comparesAtMost(x fl.Expr, limit comparison) fl.Expr {
	m.declareTags()
	m.declareBox(types.NewSlice(types.Typ[types.Int]), Generics{}) // for a search to try

	how := tagMember(TypeOf(x), tagComparison)
	value := fl.Abstract{Name: "unspecified comparable", Args: []fl.Expr{x}, Sort: boolean}
	return binary(fl.Or, binary(fl.Le, how, fl.Num(limit)), binary(fl.And, binary(fl.Lt, how, fl.Num(incomparable)), value))
}

// declareTags records the layouts that any program with tags needs.
func (m *Model) declareTags() {
	m.once("tags", func() {
		m.declareBox(types.Typ[types.String], Generics{})
		box := m.layouts[m.declareBox(types.Typ[types.Int], Generics{})].Box
		m.layouts[fl.TypeLayout] = fl.Layout{Name: fl.TypeLayout, Shape: tagShape, Box: box}
	})
}

// declareBox records the layout of the interfaces that hold a t, and returns its name.
// A search takes int for each type parameter, so there is none if one does not allow that.
func (m *Model) declareBox(t types.Type, g Generics) string {
	generic := false
	inhabited := true
	g.Tag = func(p *types.TypeParam) fl.Expr {
		generic = true
		inhabited = inhabited && allowsInt(p)
		return (&tagger{}).tag(types.Typ[types.Int])
	}
	tag := (&tagger{Generics: g}).tag(t)
	if IsTypeParam(t) {
		t = types.Typ[types.Int]
	}
	if !inhabited {
		return ""
	}

	l := fl.Layout{Name: "<box> " + tag.String(), Shape: fl.BoxShape}
	m.once(l.Name+spelling(t), func() {
		l.Elem = m.Sort(t)
		l.Members = []fl.Member{{Name: fl.BoxMembers[fl.BoxType], Sort: boxSort}, {Name: fl.BoxMembers[fl.BoxValue], Sort: l.Elem}}
		m.dynamic[l.Name] = withInts(t)
		instance := cmp.Or(m.dynamic[l.Name], t)
		l.Box = &fl.Box{Type: spelling(instance), Tag: tag, Methods: Methods(t), Comparable: types.Comparable(instance)}
		m.layouts[l.Name] = l
		if !generic {
			m.boxed = append(m.boxed, Dynamic{m: m, Type: t, Tag: tag, layout: l.Name})
		}
	})
	return l.Name
}

// Methods lists the methods of t, each with its signature.
func Methods(t types.Type) []string {
	var methods []string
	for method := range types.NewMethodSet(t).Methods() {
		sig := method.Type().(*types.Signature)
		text := method.Obj().Id()
		for _, part := range slices.Concat(Parts(sig.Params()), Parts(sig.Results())) {
			text += " " + spelling(part)
		}
		methods = append(methods, text)
	}
	return methods
}
