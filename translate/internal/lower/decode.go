package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// unmarshal translates a call that decodes its first argument into what its second points to.
// That becomes unknown, and so do the arrays and maps that it may hold, which are used again.
func (f *frame) unmarshal(v *ssa.Call, fn *types.Func) value {
	target, ok := v.Call.Args[1].(*ssa.MakeInterface)
	if !ok || !isPointer(target.X.Type()) || !inertType(pointee(target.X.Type()), 0) {
		f.refuse("%s may reach verified nodes through an argument, by a pointer or a method such as UnmarshalJSON; "+
			"pass the address of plain data, or call it in a function with a contract and //@trusted", f.funcText(fn))
	}
	a := f.address(target.X)
	if a.outside != nil && !a.outside.writable {
		f.refuse("storing to %s is not supported, because a node or the array of a slice may lie there", f.target(target.X))
	}
	fields := f.storageBehind(a.typ)
	if len(fields) > 0 {
		f.emit(fl.Disturb{Site: f.site(f.text(v)), Fields: fields})
	}
	f.write(a, f.unknown(f.target(target.X), a.typ))
	return f.opaque(v)
}

// storageBehind returns the fields that hold the slices and maps to which a plain value leads.
func (f *frame) storageBehind(t types.Type) []fl.Field {
	if model.Sealed(pointee(t)) {
		f.refuse("decoding into a %s is not supported", f.typeText(t))
	}
	var fields []fl.Field
	switch u := t.Underlying().(type) {
	case *types.Slice:
		f.keepNodesOut(u.Elem())
		fields = append(fields, model.ClassOf(u.Elem()).Elements())
	case *types.Map:
		fields = append(fields, model.Entries(u))
	}
	for _, part := range model.Parts(t.Underlying()) {
		for _, field := range f.storageBehind(part) {
			if !slices.Contains(fields, field) {
				fields = append(fields, field)
			}
		}
	}
	return fields
}
