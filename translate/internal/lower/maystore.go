package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// mayStore reports whether a function may store to memory that it has not made itself.
func (p *Package) mayStore(fn *types.Func) (stores bool) {
	defer func() { stores = stores || recover() != nil }() // go/ssa cannot build it
	s := &storeSearch{Package: p, shared: map[ssa.Value]bool{}, seen: map[*ssa.Function]bool{}}
	code := p.Code.Func(fn)
	s.add(code)
	for _, param := range code.Params {
		s.shared[param] = true
	}
	for s.changed = true; s.changed && !s.stores; {
		s.changed = false
		for i := 0; i < len(s.funcs); i++ { //nolint:intrange // it grows meanwhile
			s.function(s.funcs[i])
		}
	}
	return s.stores
}

// A storeSearch follows a method into the functions of its package, whatever their order
// of execution, and finds which values may lead directly to memory that it did not make.
type storeSearch struct {
	*Package
	funcs           []*ssa.Function
	seen            map[*ssa.Function]bool
	shared          map[ssa.Value]bool
	changed, stores bool
}

func (s *storeSearch) add(fn *ssa.Function) {
	if !s.seen[fn] {
		s.seen[fn] = true
		s.funcs = append(s.funcs, fn)
		s.changed = true
		s.stores = s.stores || fn.Blocks == nil
	}
}

func (s *storeSearch) share(v ssa.Value, shared bool) {
	s.changed = s.changed || shared && !s.shared[v]
	s.shared[v] = s.shared[v] || shared
}

func (s *storeSearch) isShared(v ssa.Value) bool {
	_, global := v.(*ssa.Global)
	return global || s.shared[v]
}

func (s *storeSearch) function(fn *ssa.Function) {
	for _, literal := range fn.AnonFuncs {
		s.add(literal)
		for _, param := range literal.Params {
			s.share(param, true)
		}
	}
	for _, b := range fn.Blocks {
		for _, instr := range b.Instrs {
			s.instruction(instr)
		}
	}
}

func (s *storeSearch) instruction(instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.Store:
		s.stores = s.stores || s.isShared(instr.Addr)
	case *ssa.MapUpdate:
		s.stores = s.stores || s.isShared(instr.Map)
	case *ssa.Send, *ssa.Select:
		s.stores = true
	case ssa.CallInstruction:
		s.call(instr)
	case *ssa.Alloc, *ssa.MakeMap, *ssa.MakeSlice:
	case *ssa.MakeClosure: // a literal is searched anyway, but a method value is not
		s.share(instr, instr.Fn.(*ssa.Function).Parent() == nil)
	case *ssa.FieldAddr:
		s.share(instr, s.isShared(instr.X))
	case *ssa.IndexAddr:
		s.share(instr, s.isShared(instr.X))
	case *ssa.Slice:
		s.share(instr, s.isShared(instr.X))
	case *ssa.MakeInterface:
		s.share(instr, s.isShared(instr.X))
	case ssa.Value:
		s.share(instr, !isLoad(instr.(ssa.Instruction)) || s.holdsShared(instr.(*ssa.UnOp).X))
	}
}

// holdsShared reports whether what is at an address may be shared. That is known only
// for a variable that is just loaded and stored.
func (s *storeSearch) holdsShared(addr ssa.Value) bool {
	variable, ok := addr.(*ssa.Alloc)
	return !ok || slices.ContainsFunc(uses(variable), func(use ssa.Instruction) bool {
		store, stores := use.(*ssa.Store)
		return !isLoad(use) && (!stores || store.Addr != variable || s.isShared(store.Val) || isFunction(store.Val))
	})
}

// isFunction reports whether v names a function, which the search has not followed.
func isFunction(v ssa.Value) bool {
	fn, ok := v.(*ssa.Function)
	return ok && fn.Parent() == nil
}

func (s *storeSearch) call(instr ssa.CallInstruction) {
	call := instr.Common()
	sharedResult := true
	fn := declaredCallee(call)
	switch builtin, isBuiltin := call.Value.(*ssa.Builtin); {
	case isBuiltin:
		writes := slices.Contains([]string{"append", "clear", "copy", "delete"}, builtin.Name())
		s.stores = s.stores || writes && s.isShared(call.Args[0])
		sharedResult = !writes
	case call.IsInvoke():
		s.stores = s.stores || !slices.Contains(library.FormatMethods, call.Method.Name())
	case fn == nil:
		s.stores = s.stores || s.isShared(call.Value) || isFunction(call.Value)
	case s.Code.Decl(fn) != nil:
		sharedResult = s.enter(s.Code.Func(fn), call.Args)
	default:
		s.stores = s.stores || s.libraryStores(fn, call.Args)
	}
	if instr.Value() != nil {
		s.share(instr.Value(), sharedResult)
	}
}

// enter passes arguments to a function of the package, and reports whether a result may be shared.
func (s *storeSearch) enter(callee *ssa.Function, args []ssa.Value) (shared bool) {
	s.add(callee)
	for i, param := range callee.Params {
		s.share(param, s.isShared(args[i]) || isFunction(args[i]))
	}
	for _, b := range callee.Blocks {
		ret, ok := b.Instrs[len(b.Instrs)-1].(*ssa.Return)
		shared = shared || ok && (slices.ContainsFunc(ret.Results, s.isShared) || slices.ContainsFunc(ret.Results, isFunction))
	}
	return shared
}

func (s *storeSearch) libraryStores(fn *types.Func, args []ssa.Value) bool {
	desc, ok := library.Lookup(fn)
	if !ok || desc.Kind == library.Decodes {
		return true
	}
	if desc.Kind == library.CallsBack && (s.isShared(args[len(args)-1]) || isFunction(args[len(args)-1])) {
		return true
	}
	for i, arg := range args {
		// The library's own values, such as a writer, are no nodes.
		sealed := model.Sealed(pointee(arg.Type())) || isInterface(arg.Type()) && desc.Effect == 0
		if (desc.Writes.Has(i) || i == 0 && desc.Effect.Writes()) && s.isShared(arg) && !sealed {
			return true
		}
	}
	return false
}
