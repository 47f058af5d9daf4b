package lower

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/model"
)

// A function literal that has a contract is a procedure, whose parameters are its own and
// then the variables that it captures. A made-up function with that signature stands for it.

// LiteralHeader is [NewHeader] for a literal in outer. The header is nil if go/ssa has no code for it.
func (p *Package) LiteralHeader(outer *types.Func, lit *ast.FuncLit) (h *Header, fault *Fault) {
	defer func() {
		if r := recover(); r != nil {
			fault = refusal(lit.Pos(), fmt.Sprintf("internal error while translating a function literal: %v", r))
		}
	}()
	code := p.findLiteral(p.Code.Func(outer), lit)
	if code == nil {
		return nil, refusal(lit.Pos(), "this function literal is never evaluated, so its contract has no use")
	}
	params := slices.Collect(code.Signature.Params().Variables())
	for _, free := range code.FreeVars {
		if !holdsItself(free) {
			params = append(params, p.variableIn(lit, free))
		}
	}
	name := model.ProcName(outer).Local
	n := 1
	for _, other := range p.literals {
		if model.ProcName(other.declared).Local == name {
			n++
		}
	}
	sig := types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), code.Signature.Results(), false)
	h, fault = NewHeader(p.Model, types.NewFunc(lit.Pos(), outer.Pkg(), fmt.Sprintf("%s#func%d", name, n), sig))
	h.declared = outer
	h.literal = code
	if p.literals == nil {
		p.literals = map[*ast.FuncLit]*Header{}
	}
	p.literals[lit] = h
	return h, fault
}

// findLiteral returns the code of a literal in fn, or nil if that is dead code.
func (p *Package) findLiteral(fn *ssa.Function, lit *ast.FuncLit) *ssa.Function {
	for _, inner := range fn.AnonFuncs {
		switch {
		case inner.FreeVars != nil && len(uses(inner)) == 0:
		case p.Code.Literal(inner) == lit:
			return inner
		default:
			if found := p.findLiteral(inner, lit); found != nil {
				return found
			}
		}
	}
	return nil
}

// variableIn returns the Go variable that a literal captures as free.
func (p *Package) variableIn(lit *ast.FuncLit, free *ssa.FreeVar) *types.Var {
	for n := range ast.Preorder(lit) {
		id, _ := n.(*ast.Ident)
		v, ok := p.Code.Info().Uses[id].(*types.Var)
		if ok && v.Pos() == free.Pos() && v.Name() == free.Name() {
			return v
		}
	}
	panic("a captured variable is not mentioned")
}

// holdsItself reports whether free is a variable that is set once, to the literal
// that captures it. That is how a literal is made recursive.
func holdsItself(free *ssa.FreeVar) bool {
	stores := usageOf(declarationOf(free)).stores
	if len(stores) != 1 || !setOnce(stores[0]) {
		return false
	}
	made, ok := stores[0].Val.(*ssa.MakeClosure)
	return ok && made.Fn == free.Parent()
}

// contractOf returns the header of c, or nil if it is not a literal that has a contract.
func (p *Package) contractOf(c *closure) *Header { return p.literals[p.Code.Literal(c.fn)] }

// topFrame returns the frame of the verified function. It takes from args those that are captured variables.
func (b *builder) topFrame(args []value) *frame {
	h := b.header
	if h.literal == nil {
		return b.newFrame(h.fn, nil)
	}
	f := b.frameFor(h.declared, h.literal, nil)
	f.bindCaptured(args[len(h.literal.Params):])
	return f
}

// bindCaptured makes variables of the last parameters of a literal's procedure.
func (f *frame) bindCaptured(args []value) {
	self := &closure{fn: f.fn, maker: f, origin: f.fn}
	for _, free := range f.fn.FreeVars {
		f.values[free] = value{addr: &address{typ: pointee(free.Type()), alloc: allocOf(declarationOf(free))}}
		self.bindings = append(self.bindings, f.values[free])
	}
	params := parameters(f.header.fn)[len(f.fn.Params):]
	for i, captured := range self.captures() {
		a := captured.value.addr
		if holdsItself(f.fn.FreeVars[i]) {
			a.content = &value{fn: self}
			continue
		}
		if captured.addressed {
			f.refuse("a function literal with a contract cannot capture %s, whose address is taken; capture a pointer to it", captured.name)
		}
		a.vars = f.header.vars[params[0]]
		f.keepApart(a.typ)
		f.knowTypeSet(args[0], a.typ)
		if captured.fixed {
			a.content = &args[0]
		} else { // what it calls may run another literal that shares the variable, or this one again
			f.need(a.alloc, released)
			f.loseTrack(a.vars)
			if args[0].through != nil { // only a variable that is set once keeps a recorder
				f.lose(args[0].through)
			}
		}
		params = params[1:]
		args = args[1:]
	}
}

// allocOf returns the declaration of a variable, or of the first copy of a loop variable.
func allocOf(variable ssa.Value) *ssa.Alloc {
	if copies, ok := variable.(*ssa.Phi); ok {
		variable = copies.Edges[0]
	}
	return variable.(*ssa.Alloc)
}

// capturedOperands returns the last arguments of a call of c's procedure. The
// procedure gets copies, so the variables that it assigns are unknown after it.
func (f *frame) capturedOperands(c *closure) []ssa.Value {
	var operands []ssa.Value
	for i, captured := range c.captures() {
		a := captured.value.addr
		if captured.addressed {
			f.refuse("not checked, because the function literal has a contract and captures %s, whose address is taken", captured.name)
		}
		if holdsItself(c.fn.FreeVars[i]) {
			continue
		}
		o := &operand{c.fn.FreeVars[i], a.typ}
		f.values[o] = f.contents(a, captured.name, a.typ)
		f.exprs[o] = ast.NewIdent(captured.name)
		operands = append(operands, o)
	}
	f.release(c)
	return operands
}

// checkAnnotated refuses to let go of a literal whose annotations only a call would check.
func (f *frame) checkAnnotated(c *closure) {
	if f.annotations == nil || f.contractOf(c) != nil {
		return
	}
	lit := f.Code.Literal(c.fn)
	inside := func(n ast.Node) bool { return lit.Pos() < n.Pos() && n.Pos() < lit.End() }
	annotated := false
	for _, s := range f.annotations.Stmts {
		annotated = annotated || inside(s.Annotation)
	}
	for loop := range f.annotations.Invs {
		annotated = annotated || inside(loop)
	}
	for loop := range f.annotations.Measures {
		annotated = annotated || inside(loop)
	}
	if annotated && c.maker.written() {
		f.refuse("this function literal is passed on, so the annotations in it would not be checked; put //@pre and //@post above its statement")
	}
}
