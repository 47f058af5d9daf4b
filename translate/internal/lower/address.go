package lower

import (
	"cmp"
	"go/ast"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// An address is a location that is known at translation time.
type address struct {
	typ     types.Type   // what it holds
	place   *model.Place // in the heap,
	outside *outside     // or in memory that is not modelled,
	vars    []fl.Var     // or else in a local variable
	inner   *model.Place // the part of vars, an array, that it is

	node    string     // the user's words for the pointer to the node
	alloc   *ssa.Alloc // the local variable
	literal *literal   // the slice literal that it is, or is an element of
	content *value     // what a variable that is only ever set once holds
}

// An outside is a package-level variable, or a value that the library holds. Reading
// it gives an unknown value.
type outside struct {
	writable bool   // no node can lie in it
	constant bool   // the proofs of its package rely on its value
	proviso  string // the assumption under which it is writable, if any
}

// at returns the address of a place.
func at(place model.Place, node string) *address {
	return &address{typ: place.Type, place: &place, node: node}
}

// address returns the location that a pointer leads to. One that is not to a node
// is checked for nil here, since the accesses through it do not show that.
func (f *frame) address(ptr ssa.Value) *address {
	val := f.value(ptr)
	if val.addr != nil {
		return val.addr
	}
	if !f.Model.CanDeref(ptr.Type()) {
		f.refuse("cannot follow %s, of type %s: a pointer to a value of size zero, to a struct with no name or to a value of the library is not modelled",
			f.text(ptr), f.typeText(ptr.Type()))
	}
	if f.Model.Pointee(ptr.Type()) == nil {
		actual := types.NewPointer(f.actual(pointee(ptr.Type())))
		if f.Model.Pointee(actual) != nil {
			f.refuse("cannot follow %s: generic code takes a %s for a pointer to a field or an element, and a %s is a node",
				f.text(ptr), f.typeText(ptr.Type()), f.typeText(actual))
		}
		f.checkNil(val.leaves[0], f.text(ptr))
		f.rely("a " + f.typeText(ptr.Type()) + " from elsewhere does not point into an array or struct that is held as one value")
	}
	place := f.Model.Deref(val.leaves[0], ptr.Type())
	if place.Root == model.InArray {
		f.know(binary(fl.Ge, place.At, fl.Num(1))) // the first position
	}
	return at(place, f.text(ptr))
}

// pointer returns an address as a value.
func (f *frame) pointer(a *address, v ssa.Value) fl.Expr {
	reason := "the variable is not modelled"
	switch {
	case a.place != nil:
		ptr, err := f.Model.Pointer(*a.place)
		if err == nil {
			f.relyOnSize(a.typ)
			return model.Coerce(ptr, f.Model.Sort(v.Type()))
		}
		reason = err.Error()
	case a.outside == nil:
		f.need(a.alloc, inHeap)
	case a.outside.writable && model.Sealed(a.typ): // nothing is known of what it holds
		return f.nonZero(f.text(v))[0]
	}
	f.refuse("the pointer %s can only be followed, kept in a variable that is set once, "+
		"or passed to a helper that has no contract: %s", f.text(v), reason)
	return nil
}

func (f *frame) fieldAddr(v *ssa.FieldAddr) value {
	a := f.address(v.X)
	val := f.member(a, v)
	if a.place != nil && a.place.IsNode() && (val.addr == nil || !f.accessed(v)) {
		f.checkNil(a.place.Ptr, a.node)
	}
	return val
}

// member returns the address of a field of the struct at a.
func (f *frame) member(a *address, v *ssa.FieldAddr) value {
	s := model.Struct(a.typ)
	if s == nil {
		f.refuseFields(a.typ)
	}
	field := a.part(s.Field(v.Field).Type())
	switch {
	case a.place != nil:
		place := f.Model.Field(*a.place, v.Field)
		if place.IsNode() {
			return scalar(place.Ptr)
		}
		field.place = &place
	case a.inner != nil:
		inner := f.Model.Field(*a.inner, v.Field)
		field.inner = &inner
	case a.outside == nil:
		from, to := f.Model.Span(s, v.Field)
		field.vars = a.vars[from:to]
	}
	return value{addr: field}
}

// part starts the address of a part, of type t, of what is at a.
func (a *address) part(t types.Type) *address {
	return &address{typ: t, outside: a.outside, vars: a.vars, node: a.node, alloc: a.alloc, literal: a.literal}
}

func (f *frame) indexAddr(v *ssa.IndexAddr) value {
	slice, ok := model.Under(v.X.Type()).(*types.Slice)
	if ok {
		f.checkIndex(v.X, v.Index)
		return value{addr: at(f.window(v.X).Element(f.integer(v.Index), slice.Elem()), f.text(v.X))}
	}
	a := f.arrayAddress(v.X)
	if a.isLiteral() {
		return value{addr: f.literalElement(a, v)}
	}
	f.checkIndex(v.X, v.Index)
	return value{addr: f.arrayElement(a, f.integer(v.Index))}
}

// arrayElement returns the address of element i of the array at a.
func (f *frame) arrayElement(a *address, i fl.Expr) *address {
	element := a.part(a.typ.Underlying().(*types.Array).Elem())
	switch {
	case a.place != nil:
		place := f.Model.Element(*a.place, i)
		element.place = &place
	case a.outside == nil:
		array := cmp.Or(a.inner, &model.Place{Root: model.InValue, Type: a.typ})
		inner := f.Model.Element(*array, i)
		element.inner = &inner
	}
	return element
}

// arrayAddress returns the array that x points to.
func (f *frame) arrayAddress(x ssa.Value) *address {
	_, ok := pointee(x.Type()).Underlying().(*types.Array)
	if !ok || !isPointer(x.Type()) {
		f.refuse("the elements of a %s are not modelled", f.typeText(pointee(x.Type())))
	}
	return f.address(x)
}

func (f *frame) refuseFields(t types.Type) {
	f.refuse("the fields of %s are not modelled", f.typeText(t))
}

// accessed reports whether v serves only to load or store, which checks its node.
func (f *frame) accessed(v *ssa.FieldAddr) bool {
	for _, use := range uses(v) {
		store, stores := use.(*ssa.Store)
		inner, selects := use.(*ssa.FieldAddr)
		if ok := isLoad(use) || stores && store.Val != v || selects && f.accessed(inner); !ok || use.Block() != v.Block() {
			return false
		}
	}
	return len(uses(v)) > 0
}

// readdress checks p where the address of *p is taken, as in (*p).Method(). Go
// panics there if p is nil, but go/ssa leaves only a debugging record.
func (f *frame) readdress(ref *ssa.DebugRef) {
	star, ok := ref.Expr.(*ast.StarExpr)
	if !ok || !ref.IsAddr || f.value(ref.X).addr != nil {
		return
	}
	f.pos = star.Pos()
	f.checkNil(f.scalar(ref.X), types.ExprString(star.X))
}

func (f *frame) checkNil(ptr fl.Expr, text string) {
	f.emit(fl.Assert{Site: f.site(text), Cond: notZero(ptr), Category: fl.CatNil, Message: text + " may be nil"})
}
