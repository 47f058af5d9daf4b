package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

func (f *frame) load(v *ssa.UnOp) value {
	global, ok := f.constantGlobal(v)
	if ok {
		for _, assumption := range global.Assumptions {
			f.rely(assumption)
		}
		return value{leaves: []fl.Expr{global.Value}, inert: isInterface(v.Type())}
	}
	return f.contents(f.address(v.X), f.text(v), v.Type())
}

// contents returns what is at an address now, as a value of type t with all that is known of it.
func (f *frame) contents(a *address, name string, t types.Type) value {
	if a.content != nil && a.content.static() {
		return *a.content
	}
	val := value{leaves: f.carry(f.read(a, name), a.typ, t)}
	if a.content != nil {
		val.inert, val.given = a.content.inert, a.content.given
		val.turn = a.content.turn
		val.held = a.content.held
		val.tainted = a.content.tainted
	}
	return val
}

// read returns what is at an address now.
func (f *frame) read(a *address, name string) []fl.Expr {
	switch {
	case a.outside != nil:
		return f.unknown(name, a.typ)
	case a.inner != nil:
		return f.decode(name, a.typ, model.Follow(a.vars[0], a.inner.Steps))
	case a.place == nil:
		return f.snapshot(name, exprs(a.vars))
	}
	var leaves []fl.Expr
	for _, cell := range f.cells(a) {
		text := name
		if cell.Root == model.InNode && model.Struct(a.typ) != nil {
			text = f.nodeText(a, cell) + "." + f.Model.FieldOf(cell).Name
		}
		held := f.get(cell.Cell(), f.nodeText(a, cell), text)
		if cell.Root == model.InNode && cell.Steps == nil && model.Struct(cell.Type) == nil {
			leaves = append(leaves, model.Coerce(held, f.Model.Sort(cell.Type)))
			continue
		}
		f.knowMembers(cell, held)
		leaves = append(leaves, f.decode(text, cell.Type, model.Follow(held, cell.Steps))...)
	}
	return leaves
}

// get returns the scalar or the code in a cell, which is good until the next write.
// Node is the user's words for the pointer to its node.
func (f *frame) get(cell model.Place, node, name string) fl.Expr {
	if cell.Lax {
		return f.Model.Read(cell)
	}
	field := f.Model.FieldOf(cell)
	load := fl.Load{Site: f.site(node), Ptr: cell.Ptr, Field: field}
	sort := field.Sort
	switch actual := f.Model.Sort(cell.Type); {
	case cell.Root == model.InElement:
		load.Index = cell.At
		sort = f.Model.CodeSort(cell.Type)
	case cell.Root == model.InNode && actual.Kind == sort.Kind:
		sort = actual // narrower, if the field is generic
	}
	load.Var = f.temp(name, sort)
	switch {
	case f.peeking: // the program does not run it here, so it must not fail
		return f.snapshot(name, []fl.Expr{f.Model.Read(cell)})[0]
	case cell.Root == model.InArray: // one element shows that the node is owned
		load.Index = cell.At
		load.Var = f.temp(name, f.Model.CodeSort(elementOf(cell.Type)))
		f.emit(load)
		return f.Model.Read(cell)
	}
	f.emit(load)
	return load.Var
}

// put sets the scalar or the code in a cell.
func (f *frame) put(cell model.Place, node string, val fl.Expr) {
	store := fl.Store{Site: f.site(node), Ptr: cell.Ptr, Field: f.Model.FieldOf(cell), Index: cell.At, Lax: cell.Lax}
	switch cell.Root {
	case model.InArray:
		store.Value = f.Model.Items(model.Array(cell.Type), val)
	case model.InElement:
		store.Value = model.Coerce(val, f.Model.CodeSort(cell.Type))
	default:
		store.Value = model.Coerce(val, store.Field.Sort)
	}
	if cell.Lax {
		f.keepNodesOut(cell.Type)
	}
	f.emit(store)
}

// cells returns the pieces that an access to a touches. If it has none, the
// access still panics on nil.
func (f *frame) cells(a *address) []model.Place {
	cells := f.Model.Cells(*a.place)
	if len(cells) == 0 {
		f.checkNil(a.place.Ptr, a.node)
	}
	return cells
}

// nodeText returns the user's words for the pointer to the node of a cell of a.
func (f *frame) nodeText(a *address, cell model.Place) string {
	if part, ok := cell.Ptr.(fl.Inner); ok && part.Part.Node != a.place.Ptr.Type().Node {
		return "&" + a.node + "." + part.Part.Name
	}
	return a.node
}

func (f *frame) store(s *ssa.Store) {
	a, val := f.address(s.Addr), f.value(s.Val)
	if a.alloc != nil && (setOnce(s) || val.fn != nil && setsOnlyResult(s)) && !f.has(a.alloc, asValue) {
		a.content = &val
		if val.static() {
			return
		}
	}
	if a.outside != nil && !a.outside.writable {
		f.refuse("storing to %s is not supported, because a node or the array of a slice may lie there", f.target(s.Addr))
	}
	if a.outside != nil && a.outside.constant {
		f.refuse("storing to %s is not supported, because the proofs of its package take it for a constant", f.target(s.Addr))
	}
	if a.literal != nil {
		given, inert := f.inert(s.Val)
		a.literal.tainted = a.literal.tainted || !inert
		a.literal.given = append(a.literal.given, given...)
	}
	f.write(a, f.carry(f.leaves(s.Val), s.Val.Type(), a.typ))
}

// write puts a value at an address.
func (f *frame) write(a *address, leaves []fl.Expr) {
	switch {
	case a.outside != nil:
		f.escape(leaves)
		if a.outside.proviso != "" {
			f.rely(a.outside.proviso)
		}
	case a.place == nil:
		if a.inner != nil {
			leaves = []fl.Expr{model.Replace(a.vars[0], a.inner.Steps, f.Model.Encode(a.typ, leaves))}
		}
		f.assign(a.vars, leaves)
		if a.alloc != nil && a.alloc.Heap {
			f.writes++
		}
		if a.alloc != nil && f.has(a.alloc, released) {
			f.escape(leaves)
		}
	default:
		for _, cell := range f.cells(a) {
			n := len(f.Model.Leaves(cell.Type))
			f.writeCell(cell, f.nodeText(a, cell), leaves[:n])
			leaves = leaves[n:]
		}
	}
}

func (f *frame) writeCell(cell model.Place, node string, leaves []fl.Expr) {
	switch {
	case cell.Steps != nil:
		whole := f.snapshot(node, []fl.Expr{f.get(cell.Cell(), node, node)})[0]
		f.put(cell.Cell(), node, model.Replace(whole, cell.Steps, f.Model.Encode(cell.Type, leaves)))
	case model.Struct(cell.Type) != nil:
		f.put(cell, node, f.Model.Encode(cell.Type, leaves))
	default:
		f.put(cell, node, leaves[0])
	}
}

// setOnce reports whether s initializes a variable that is otherwise only
// loaded, and only after s. Each load then gives the value that s stores.
func setOnce(s *ssa.Store) bool {
	v, ok := s.Addr.(*ssa.Alloc)
	if !ok || v.Comment == "" || v.Block() != s.Block() {
		return false
	}
	instrs := s.Block().Instrs
	return !slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool {
		early := use.Block() == s.Block() && slices.Index(instrs, use) < slices.Index(instrs, ssa.Instruction(s))
		if made, ok := use.(*ssa.MakeClosure); ok && made == s.Val { // it cannot run before it is stored
			early = false
		}
		return use != s && (!onlyReads(use, v) || early)
	})
}
