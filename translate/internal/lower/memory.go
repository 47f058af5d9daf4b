package lower

import (
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

func (f *frame) load(v *ssa.UnOp) value {
	if global, ok := v.X.(*ssa.Global); ok && f.trustSentinel(global.Object()) {
		return value{leaves: f.nonZero(f.text(v)), inert: true}
	}
	a := f.address(v.X)
	if a.content != nil && a.content.addr != nil {
		return *a.content
	}
	val := value{leaves: f.carry(f.read(a, f.text(v)), a.typ, v.Type())}
	if a.content != nil {
		val.inert, val.given = a.content.inert, a.content.given
	}
	return val
}

// read returns what is at an address now.
func (f *frame) read(a *address, name string) []fl.Expr {
	switch {
	case a.outside != nil:
		return f.unknown(name, a.typ)
	case a.place == nil:
		return f.snapshot(name, exprs(a.vars))
	}
	var leaves []fl.Expr
	for _, cell := range f.cells(a) {
		field, text := f.Model.Read(cell).Field, name
		if model.Struct(a.typ) != nil {
			text = f.nodeText(a, cell) + "." + field.Name
		}
		sort := field.Sort
		if actual := f.Model.Sort(cell.Type); actual.Kind == sort.Kind && !cell.Packed() {
			sort = actual // narrower, if the field is generic
		}
		t := f.temp(text, sort)
		f.emit(fl.Load{Site: f.site(f.nodeText(a, cell)), Var: t, Ptr: cell.Ptr, Field: field})
		if cell.Packed() {
			leaves = append(leaves, f.unknown(name, cell.Type)...)
		} else {
			leaves = append(leaves, model.Coerce(t, f.Model.Sort(cell.Type)))
		}
	}
	return leaves
}

// cells returns the fields that an access to a touches. If it has none, the
// access still panics on nil.
func (f *frame) cells(a *address) []model.Place {
	cells := f.Model.Cells(*a.place)
	if len(cells) == 0 {
		f.checkNil(a)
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
	if a.place == nil && a.outside == nil && setOnce(s) {
		if a.content = &val; val.addr != nil {
			return
		}
	}
	if a.outside != nil {
		if !a.outside.writable {
			f.refuse("storing to %s is not supported, because a node may lie there", f.target(s.Addr))
		}
		given, inert := f.inert(s.Val)
		a.outside.tainted, a.outside.given = a.outside.tainted || !inert, append(a.outside.given, given...)
	}
	f.write(a, f.carry(f.leaves(s.Val), s.Val.Type(), a.typ))
}

// write puts a value at an address.
func (f *frame) write(a *address, leaves []fl.Expr) {
	switch {
	case a.outside != nil:
		if f.escape(leaves); a.outside.proviso != "" {
			f.rely(a.outside.proviso)
		}
	case a.place == nil:
		if f.assign(a.vars, leaves); a.shared {
			f.writes++
		}
	default:
		for _, cell := range f.cells(a) {
			field, n := f.Model.Read(cell).Field, len(f.Model.Leaves(cell.Type))
			var val fl.Expr
			if cell.Packed() {
				f.escape(leaves[:n])
				code := f.temp(a.node+"."+field.Name, field.Sort)
				f.emit(fl.Havoc{Var: code})
				val = code
			} else {
				val = model.Coerce(leaves[0], field.Sort)
			}
			f.emit(fl.Store{Site: f.site(f.nodeText(a, cell)), Ptr: cell.Ptr, Field: field, Value: val})
			leaves = leaves[n:]
		}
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
		return use != s && (!isLoad(use) || early)
	})
}
