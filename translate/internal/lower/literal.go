package lower

import (
	"go/types"
	"maps"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// A literal is the array that go/ssa makes for a slice literal, a variadic call or a
// make of constant size. Its elements are temporaries until it is sliced, since the
// arguments of append and of the library need no array at all.
type literal struct {
	array   *address
	items   map[int64][]fl.Var // those that are not left zero
	tainted bool               // it has been given a value that is not inert
	given   []string           // the assumptions under which its values are inert
}

func (a *address) isLiteral() bool { return a.literal != nil && a.literal.array == a }

func (f *frame) newLiteral(v *ssa.Alloc) *address {
	if v.Comment == "makeslice" {
		f.rely(makeFits)
	}
	a := &address{typ: pointee(v.Type())}
	a.literal = &literal{array: a, items: map[int64][]fl.Var{}}
	return a
}

// literalElement returns the address of an element, which go/ssa takes once, with a constant index.
func (f *frame) literalElement(a *address, v *ssa.IndexAddr) *address {
	element := a.part(pointee(v.Type()))
	element.vars = f.tempsFor("an element", element.typ)
	f.assign(element.vars, zeros(element.vars))
	a.literal.items[v.Index.(*ssa.Const).Int64()] = element.vars
	return element
}

func (f *frame) literalSlice(v *ssa.Slice) value {
	a := f.value(v.X).addr
	array := a.typ.Underlying().(*types.Array)
	var val value
	var codes, pairs []fl.Expr
	for _, i := range slices.Sorted(maps.Keys(a.literal.items)) {
		code := f.Model.Encode(array.Elem(), exprs(a.literal.items[i]))
		codes = append(codes, code)
		pairs = append(pairs, fl.Num(i+1), code)
	}
	if v.X.(*ssa.Alloc).Comment == "varargs" {
		val = value{inert: !a.literal.tainted, tainted: a.literal.tainted, given: a.literal.given}
		if f.takesItems(uses(v)[0]) {
			val.items = codes
			return val
		}
	}
	holder := f.newArray(f.text(v), fl.Collection{Sort: model.NoItems().Type(), Elems: pairs}, array.Elem())
	size := fl.Num(array.Len())
	val.leaves = []fl.Expr{f.Model.Close(v.Type(), f.cut(v, fresh(holder, size, size)))}
	return val
}

// takesItems reports whether instr, which has variadic arguments, calls append or the library.
func (f *frame) takesItems(instr ssa.Instruction) bool {
	call, ok := instr.(*ssa.Call)
	if !ok {
		return false
	}
	_, builtin := call.Call.Value.(*ssa.Builtin)
	_, inTable := described(call)
	if !inTable {
		return builtin
	}
	fn := declaredCallee(&call.Call)
	return f.Callee(fn) == Callee{} && f.Code.Decl(fn) == nil
}
