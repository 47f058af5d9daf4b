package lower

import (
	"cmp"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/library"
	"github.com/flvet/flvet/translate/internal/model"
)

// A closure is a function value that is known at translation time: a named function, a
// literal, a method value or a method expression. It stays so while it is only called,
// kept in a variable that is set once or passed to or from an inlined helper.
// So it cannot outlive the turn of a loop in which it was made.
type closure struct {
	fn       *ssa.Function
	bindings []value // the addresses of the captured variables, or the receiver
	maker    *frame
	origin   ssa.Value // in the maker's code
}

// declared returns the named function that c is, or nil.
func (c *closure) declared() *types.Func { return declaredCallee(&ssa.CallCommon{Value: c.fn}) }

func (c *closure) isLiteral() bool { return c.fn.Parent() != nil }

func (f *frame) makeClosure(v *ssa.MakeClosure) value {
	c := &closure{fn: v.Fn.(*ssa.Function), maker: f, origin: v}
	for _, binding := range v.Bindings {
		c.bindings = append(c.bindings, f.value(binding))
	}
	return value{fn: c}
}

// knownCallee returns the function that a call runs through a function value, or nil.
func (f *frame) knownCallee(call *ssa.CallCommon) *closure {
	if call.IsInvoke() || declaredCallee(call) != nil {
		return nil
	}
	return f.value(call.Value).fn
}

// callClosure translates a call of c.
func (f *frame) callClosure(v *ssa.Call, c *closure) value {
	var args []value
	for i, arg := range v.Call.Args {
		args = append(args, f.handOver(arg, c.fn.Signature.Params().At(i).Type()))
	}
	if fn := c.declared(); fn != nil {
		return f.callNamed(v, c, fn, args)
	}
	if h := f.contractOf(c); h != nil && iterates(v) == nil {
		return f.callNamed(v, c, h.fn, args)
	}
	results := slices.Collect(c.fn.Signature.Results().Variables())
	var each [][]fl.Var
	for _, r := range results {
		each = append(each, f.tempsFor(f.text(v), r.Type()))
	}
	after := f.newBlock()
	callee := f.frameOf(c)
	callee.borrowWords(v, c)
	callee.passesResult = f.instr == v && len(results) == 1 && !model.IsTypeParam(v.Type())
	callee.run(args, func(values []fl.Expr) {
		f.assign(slices.Concat(each...), values)
		f.exit(fl.Goto{Target: after})
	})
	f.current = after
	if callee.result != nil {
		return value{fn: callee.result}
	}
	i := -1
	return f.results(v, func(t types.Type) []fl.Expr {
		i++
		f.checkCarried(t, results[i].Type())
		return f.carry(exprs(each[i]), results[i].Type(), t)
	})
}

// handOver returns an argument as a value of the type that the closure declares. That
// differs from its own where a generic helper makes the call.
func (f *frame) handOver(arg ssa.Value, to types.Type) value {
	f.checkCarried(arg.Type(), to)
	val := f.value(arg)
	if val.static() && !model.IsTypeParam(to) {
		return val
	}
	return value{leaves: f.carry(f.leaves(arg), arg.Type(), to)}
}

// checkCarried refuses a *T that the closure takes for a pointer to a struct or an array.
func (f *frame) checkCarried(generic, actual types.Type) {
	if isPointer(generic) && model.IsTypeParam(pointee(generic)) && (model.Struct(pointee(actual)) != nil || isArray(pointee(actual))) {
		f.refuse("converting %s to %s is not supported: it gives one value two types", f.typeText(generic), f.typeText(actual))
	}
}

// An operand stands for an argument that has been carried to another type.
type operand struct {
	ssa.Value
	typ types.Type
}

func (o *operand) Type() types.Type { return o.typ }

// callNamed translates v as a call that names fn, which stands for c.
func (f *frame) callNamed(v *ssa.Call, c *closure, fn *types.Func, args []value) value {
	f.checkLibraryResults(v, c, fn)
	call := *v
	call.Call.Value = c.fn
	call.Call.Args = nil
	f.exprs[&call] = f.exprs[v]
	for i, arg := range v.Call.Args {
		o := &operand{arg, c.fn.Signature.Params().At(i).Type()}
		f.values[o] = args[i]
		f.exprs[o] = f.exprs[arg]
		call.Call.Args = append(call.Call.Args, o)
	}
	if c.isLiteral() {
		call.Call.Args = append(call.Call.Args, f.capturedOperands(c)...)
	}
	proxy := *f
	proxy.adoptTerms(c.maker)
	return proxy.dispatch(&call, fn)
}

// checkLibraryResults refuses a call of the library whose model computes a result, if
// a generic helper takes that for a code. The model goes by the type of the call.
func (f *frame) checkLibraryResults(v *ssa.Call, c *closure, fn *types.Func) {
	desc, ok := library.Lookup(fn)
	if !ok || desc.Kind == library.Ordinary {
		return
	}
	declared := model.Parts(c.fn.Signature.Results())
	for i, t := range model.Parts(v.Call.Signature().Results()) {
		isOwnCode := is(declared[i], types.IsInteger|types.IsString) || model.IsTypeParam(declared[i])
		if model.IsTypeParam(t) && !isOwnCode {
			f.refuse("%s is not supported as a function that returns a %s; pass a function literal that calls it", f.funcText(fn), f.typeText(t))
		}
	}
}

// adoptTerms makes type parameters mean what they do in maker.
func (f *frame) adoptTerms(maker *frame) {
	f.terms = maker
	f.args = maker.args
	f.typeArgs = maker.typeArgs
}

// returnsClosure reports whether ret gives the caller a known function, and records that. A
// result is known only if it is set once, so each return gives the same.
func (f *frame) returnsClosure(ret *ssa.Return) bool {
	if f.passesResult && len(ret.Results) == 1 {
		f.result = f.value(ret.Results[0]).fn
	}
	return f.result != nil
}

// setsOnlyResult reports whether s is the only store to a result that has no name.
func setsOnlyResult(s *ssa.Store) bool {
	v, ok := s.Addr.(*ssa.Alloc)
	return ok && v.Comment == "" && !slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool { return use != s && !isLoad(use) })
}

// maxCopies is how often a literal may be inlined within itself. That need not be
// recursion: the body of a range over an iterator can range over it again.
const maxCopies = 4

// owner returns the frame on whose behalf f runs. A helper that is called again by a
// literal that it was given is not recursive.
func (f *frame) owner() *frame { return cmp.Or(f.maker, f.caller) }

// frameOf returns a frame for a call of a literal, or of the wrapper that go/ssa
// makes for a method value or a method expression.
func (f *frame) frameOf(c *closure) *frame {
	copies := 0
	for active := f; active != nil; active = active.caller {
		if active.fn == c.fn {
			copies++
		}
	}
	if copies >= maxCopies {
		f.refuse("this function literal is recursive; put //@pre and //@post above its statement")
	}
	callee := f.frameFor(c.maker.obj, c.fn, f)
	callee.maker = c.maker
	callee.adoptTerms(c.maker)
	for i, free := range c.fn.FreeVars {
		callee.values[free] = c.bindings[i]
	}
	return callee
}

// borrowWords names the values in a wrapper, which has no syntax, after those of its call.
func (f *frame) borrowWords(v *ssa.Call, c *closure) {
	if c.isLiteral() {
		return
	}
	for i, p := range f.fn.Params {
		f.exprs[p] = f.caller.exprs[v.Call.Args[i]]
	}
	if made, ok := c.origin.(*ssa.MakeClosure); ok {
		f.exprs[f.fn.FreeVars[0]] = c.maker.exprs[made.Bindings[0]]
	}
	for _, instr := range f.fn.Blocks[0].Instrs {
		call, ok := instr.(*ssa.Call)
		if !ok {
			continue
		}
		f.exprs[call] = f.caller.exprs[v]
		if _, checksReceiver := call.Call.Value.(*ssa.Builtin); checksReceiver {
			f.exprs[call] = f.exprs[f.fn.Params[0]]
		}
	}
}

// isWrapper reports whether the frame's code has no syntax.
func (f *frame) isWrapper() bool { return f.maker != nil && f.fn.Parent() == nil }

// written reports whether the frame's code is part of the verified function's text.
func (f *frame) written() bool {
	return f.caller == nil || f.maker != nil && !f.isWrapper() && f.literals[f.Code.Literal(f.fn)] == nil && f.maker.written()
}
