package lower

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// A demand is something that a Go variable turns out to need. Most need nothing, and
// are plain fl variables; so a procedure is lowered again for each demand that it meets.
type demand struct {
	pos  token.Pos
	name string
	kind demandKind
}

type demandKind uint8

const (
	inHeap   demandKind = iota // its address is needed as a value, so it is an array node of its own
	asValue                    // an annotation mentions the pointer that it holds
	released                   // a literal that captures it is needed as a value
	unfit                      // it is no variable, but a function that a [probe] cannot run
)

// need starts the procedure again, unless the demand has been met.
func (f *frame) need(v *ssa.Alloc, kind demandKind) {
	if !f.has(v, kind) {
		panic(demand{v.Pos(), v.Comment, kind})
	}
}

func (f *frame) has(v *ssa.Alloc, kind demandKind) bool {
	return f.demands[demand{v.Pos(), v.Comment, kind}]
}

func (f *frame) alloc(v *ssa.Alloc) value {
	t := pointee(v.Type())
	named := f.declared(v)
	earlier, isCopy := f.earlierCopy(v)
	switch {
	case isCopy:
		return earlier
	case addressTaken(v) && f.sharedByTurns(v):
		f.refuse("taking the address of the loop variable %s is not supported before Go 1.22; copy it first", v.Comment)
	case addressTaken(v) && f.Model.Pointee(v.Type()) != nil:
		return scalar(f.newNode(v))
	case !named && slices.Contains([]string{"varargs", "slicelit", "makeslice"}, v.Comment):
		return value{addr: f.newLiteral(v)}
	case !named && v.Heap && model.Sealed(t):
		return value{leaves: f.nonZero(f.text(v))}
	case model.Sealed(t) && (lent(v) || f.has(v, inHeap)) && f.headerVariable(v) == nil:
		return value{addr: &address{typ: t, outside: &outside{writable: true}}}
	case f.has(v, inHeap):
		f.relyOnSize(t)
		return value{addr: f.heapVariable(v, f.newArray(f.target(v), model.NoItems(), elementOf(t)))}
	}
	a := &address{typ: t, alloc: v}
	obj := f.headerVariable(v)
	switch {
	case obj != nil:
		a.vars = f.header.vars[obj]
	case named && f.written():
		a.vars = f.variable(v.Comment, t)
	default:
		a.vars = f.tempsFor(f.unnamed(v), t)
	}
	if (v.Comment != "" || v.Heap) && !slices.Contains(parameters(f.header.fn), obj) { // an unnamed result is set by each return
		f.assign(a.vars, zeros(a.vars))
	}
	return value{addr: a}
}

// elementOf returns the type of the elements in which a variable of type t is stored.
func elementOf(t types.Type) types.Type {
	array := model.Array(t)
	if array != nil {
		return array.Elem()
	}
	return t
}

// heapVariable returns the address of the variable v, which lies in holder.
func (f *frame) heapVariable(v *ssa.Alloc, holder fl.Expr) *address {
	return at(model.Variable(holder, pointee(v.Type())), f.text(v))
}

func (f *frame) newNode(v *ssa.Alloc) fl.Expr {
	f.relyOnSize(pointee(v.Type()))
	node := f.temp(f.text(v), f.Model.Sort(v.Type()))
	f.emit(fl.Alloc{Site: f.site(node.Name), Var: node})
	for _, cell := range f.Model.Cells(f.Model.Deref(node, v.Type())) {
		if cell.Root == model.InArray {
			f.put(cell, node.Name, fl.Num(0))
		}
	}
	return node
}

// relyOnSize is for a variable, field or element of type t, whose address is taken to differ from all others.
func (f *frame) relyOnSize(t types.Type) {
	if model.MayBeEmpty(t) {
		f.rely("values of type " + f.typeText(t) + " do not have size zero")
	}
}

// unnamed returns a name for a variable that annotations cannot mention.
func (f *frame) unnamed(v *ssa.Alloc) string {
	if v.Comment == "" {
		return "ret"
	}
	if isRangeState(v) {
		return "the state of the range"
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

// setPhi gives a phi node its value on an edge. It is the value of an && or ||, or else
// the address of a loop variable, of which each iteration has a new copy.
func (f *frame) setPhi(phi *ssa.Phi, edge ssa.Value) {
	variable, isVariable := edge.(*ssa.Alloc)
	var val fl.Expr
	if isVariable && f.value(edge).addr.isVariable() { // see [frame.earlierCopy]
		f.values[phi] = f.value(edge)
		return
	}
	if isVariable && f.value(edge).addr != nil {
		if f.value(edge).addr.place == nil {
			f.refuse("taking the address of the loop variable %s is not supported; declare it before the loop", phi.Comment)
		}
		val = f.value(edge).addr.place.Ptr
	} else {
		val = f.scalar(edge)
	}
	_, known := f.phis[phi]
	if !known {
		name := f.text(phi)
		if isVariable {
			name = val.String()
		}
		f.phis[phi] = f.temp(name, val.Type())
		f.values[phi] = scalar(f.phis[phi])
		if f.value(edge).addr != nil {
			f.values[phi] = value{addr: f.heapVariable(variable, f.phis[phi])}
		}
	}
	f.assign([]fl.Var{f.phis[phi]}, []fl.Expr{val})
}
