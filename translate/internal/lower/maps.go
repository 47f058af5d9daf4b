package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

var setOfCodes = fl.Sort{Kind: fl.Set, Elem: fl.Int, Domain: fl.Generic}

// mapType returns the type of a map, and whether Go's == on its keys is that of their
// codes. If not, as for floats, nothing is known of its entries. An access needs [frame.checkKey] too.
func (f *frame) mapType(m ssa.Value) (t *types.Map, exact bool) {
	t, ok := model.Under(m.Type()).(*types.Map)
	if !ok {
		f.refuse("a map of type %s is not supported", f.typeText(m.Type()))
	}
	exact = true
	for _, leaf := range f.Model.Leaves(t.Key()) {
		exact = (f.isBox(leaf.Type) || f.exact(leaf.Type)) && exact
	}
	return t, exact
}

func (f *frame) makeMap(v *ssa.MakeMap) value {
	t, ok := model.Under(v.Type()).(*types.Map)
	if !ok {
		f.refuse("%s is not supported", f.text(v))
	}
	return scalar(f.newMap(f.text(v), t, model.NoItems()))
}

func (f *frame) newMap(name string, t *types.Map, entries fl.Expr) fl.Expr {
	ref := f.temp(name, f.Model.Sort(t))
	f.emit(fl.Alloc{Site: f.site(name), Var: ref})
	f.emit(fl.Store{Site: f.site(name), Ptr: ref, Field: model.Entries(t), Value: entries, Lax: true})
	return ref
}

// entry returns the code that a map holds for the code of a key, and whether it has that key.
func (f *frame) entry(t *types.Map, ref, key fl.Expr) (code, present fl.Expr) {
	entries := model.MapContents(t, ref)
	return fl.Item{X: entries, Index: key, Sort: f.Model.CodeSort(t.Elem())}, binary(fl.In, key, entries)
}

func (f *frame) lookup(v *ssa.Lookup) value {
	t, exact := f.mapType(v.X)
	f.checkKey(v.X, v.Index, t)
	if !exact {
		result := f.opaque(v)
		if v.CommaOk {
			f.zeroUnless(result.tuple[1].leaves[0], result.tuple[0])
		}
		return result
	}
	name := f.text(v.X) + "[" + f.text(v.Index) + "]"
	code, present := f.entry(t, f.scalar(v.X), f.code(v.Index))
	element := value{leaves: f.decode(name, t.Elem(), code)}
	if !v.CommaOk {
		return element
	}
	return value{tuple: []value{element, {leaves: f.snapshot("ok", []fl.Expr{present})}}}
}

func (f *frame) mapUpdate(s *ssa.MapUpdate) {
	t, exact := f.mapType(s.Map)
	f.check(notZero(f.scalar(s.Map)), fl.CatPanic, "%s may be a nil map", f.text(s.Map))
	f.checkKey(s.Map, s.Key, t)
	if !exact {
		f.escape(f.leaves(s.Key))
		f.escape(f.leaves(s.Value))
		f.setEntries(s.Map, t, f.unknownItems(f.text(s.Map)))
		return
	}
	key, code := f.code(s.Key), f.code(s.Value)
	if mayRepeatKeys(s.Map) {
		earlier, present := f.entry(t, f.scalar(s.Map), key)
		stays := f.unknown("the order of "+f.text(s.Map), types.Typ[types.Bool])[0]
		code = fl.Cond{If: present, Then: fl.Cond{If: stays, Then: earlier, Else: code}, Else: code}
	}
	f.emit(fl.Store{Site: f.site(f.text(s.Map)), Ptr: f.scalar(s.Map), Field: model.Entries(t), Index: key, Value: code, Lax: true})
}

// mayRepeatKeys reports whether m is a map literal with several keys, of which one is
// not a constant. Go does not say which value stays if two are equal.
func mayRepeatKeys(m ssa.Value) bool {
	_, isLiteral := m.(*ssa.MakeMap)
	if !isLiteral {
		return false
	}
	keys, constants := 0, 0
	for _, use := range uses(m) {
		update, ok := use.(*ssa.MapUpdate)
		if !ok || update.Map != m {
			continue
		}
		keys++
		key, ok := update.Key.(*ssa.Const)
		if ok && key.Value != nil {
			constants++
		}
	}
	return keys > 1 && constants < keys
}

func (f *frame) delete(m, key ssa.Value) {
	t, exact := f.mapType(m)
	f.checkKey(m, key, t)
	if !exact {
		f.setEntries(m, t, f.unknownItems(f.text(m)))
		return
	}
	code := f.value(key).turn
	if code == nil {
		code = f.code(key)
	}
	gone := fl.Collection{Sort: setOfCodes, Elems: []fl.Expr{code}}
	f.setEntries(m, t, binary(fl.Sub, model.MapContents(t, f.scalar(m)), gone))
}

// setEntries replaces the contents of a map. It does nothing to a nil one.
func (f *frame) setEntries(m ssa.Value, t *types.Map, entries fl.Expr) {
	f.emit(fl.Store{Site: f.site(f.text(m)), Ptr: f.scalar(m), Field: model.Entries(t), Value: entries, Lax: true})
}
