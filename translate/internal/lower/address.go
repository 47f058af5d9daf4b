package lower

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// An address is a location that is known at translation time.
type address struct {
	typ     types.Type   // what it holds
	place   *model.Place // in a node,
	outside *outside     // or in memory that is not modelled,
	vars    []fl.Var     // or else in a local variable
	node    string       // the user's words for the pointer to the node
	shared  bool         // the local variable's address is taken
	content *value       // what a variable that is only ever set once holds
}

// An outside is a package-level variable or the elements of a slice. Reading
// it gives an unknown value.
type outside struct {
	writable bool     // no node can lie in it
	proviso  string   // the assumption under which it is writable, if any
	tainted  bool     // it has been given a value that is not inert
	given    []string // the assumptions under which its values are inert
}

func (f *frame) alloc(v *ssa.Alloc) value {
	t, named := pointee(v.Type()), f.declared(v)
	_, array := t.Underlying().(*types.Array)
	switch {
	case v.Heap && f.rangeVariable(v):
		f.refuse("taking the address of the loop variable %s is not supported; copy it first", v.Comment)
	case v.Heap && model.Pointee(v.Type()) != nil:
		if model.MayBeEmpty(t) {
			f.rely("values of type " + f.typeText(t) + " do not have size zero")
		}
		node := f.temp(f.text(v), f.Model.Sort(v.Type()))
		f.emit(fl.Alloc{Site: f.site(node.Name), Var: node})
		return scalar(node)
	case !named && array && slices.Contains([]string{"varargs", "slicelit", "makeslice"}, v.Comment):
		if v.Comment == "makeslice" {
			f.rely(makeFits)
		}
		return value{addr: &address{typ: t, outside: &outside{writable: true}}}
	case !named && v.Heap && model.Sealed(t):
		return value{leaves: f.nonZero(f.text(v))}
	case model.Sealed(t) && lent(v) && f.headerVariable(v) == nil:
		return value{addr: &address{typ: t, outside: &outside{writable: true}}}
	}
	a := &address{typ: t, shared: v.Heap}
	obj := f.headerVariable(v)
	switch {
	case obj != nil:
		a.vars = f.header.vars[obj]
	case named && f.caller == nil:
		a.vars = f.variable(v.Comment, t)
	default:
		a.vars = f.tempsFor(f.unnamed(v), t)
	}
	if v.Comment != "" && !slices.Contains(parameters(f.obj), obj) { // an unnamed result is set by each return
		f.assign(a.vars, zeros(a.vars))
	}
	return value{addr: a}
}

// unnamed returns a name for a variable that annotations cannot mention.
func (f *frame) unnamed(v *ssa.Alloc) string {
	if v.Comment == "" {
		return "ret"
	}
	return f.target(v)
}

// headerVariable returns the named parameter or result of the verified
// function that v stands for, or nil.
func (f *frame) headerVariable(v *ssa.Alloc) *types.Var {
	for obj := range f.header.vars {
		if f.caller == nil && obj.Name() != "" && stands(v, obj) {
			return obj
		}
	}
	return nil
}

func stands(v *ssa.Alloc, obj *types.Var) bool {
	return v.Pos() == obj.Pos() && v.Comment == obj.Name()
}

// address returns the location that a pointer leads to.
func (f *frame) address(ptr ssa.Value) *address { return f.follow(f.value(ptr), ptr) }

func (f *frame) follow(val value, ptr ssa.Value) *address {
	if val.addr != nil {
		return val.addr
	}
	if model.Pointee(ptr.Type()) == nil {
		f.refuse("cannot follow %s, of type %s: only a pointer to a named struct of non-zero size is modelled",
			f.text(ptr), f.typeText(ptr.Type()))
	}
	place := f.Model.Deref(val.leaves[0], ptr.Type())
	return &address{typ: place.Type, place: &place, node: f.text(ptr)}
}

func (f *frame) fieldAddr(v *ssa.FieldAddr) value {
	a := f.address(v.X)
	val := f.member(a, v)
	if a.place != nil && a.place.IsNode() && (val.addr == nil || !f.accessed(v)) {
		f.checkNil(a)
	}
	return val
}

// member returns the address of a field of the struct at a.
func (f *frame) member(a *address, v *ssa.FieldAddr) value {
	s := model.Struct(a.typ)
	if s == nil {
		f.refuseFields(a.typ)
	}
	field := &address{typ: s.Field(v.Field).Type(), outside: a.outside, node: a.node, shared: a.shared}
	switch {
	case a.place != nil:
		place := f.Model.Field(*a.place, v.Field)
		if field.place = &place; place.IsNode() {
			return scalar(place.Ptr)
		}
	case a.outside == nil:
		from, to := f.Model.Span(s, v.Field)
		field.vars = a.vars[from:to]
	}
	return value{addr: field}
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
	text := types.ExprString(star.X)
	f.emit(fl.Assert{Site: f.site(text), Cond: notZero(f.scalar(ref.X)), Category: fl.CatNil, Message: text + " may be nil"})
}

func (f *frame) checkNil(a *address) {
	f.emit(fl.Assert{Site: f.site(a.node), Cond: notZero(a.place.Ptr), Category: fl.CatNil, Message: a.node + " may be nil"})
}
