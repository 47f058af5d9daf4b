package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/spec"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A loop with a contract becomes a procedure for the rest of its function. Its parameters
// are the variables at the loop's head, and each jump to the head is a call of it, whose
// results are returned at once. The function is first lowered whole, and then taken apart.

// loopContract checks the contract of a loop at its head, and records it as a procedure
// that has neither parameters nor a body yet.
func (f *frame) loopContract(loop ast.Stmt, annotations []*scan.Annotation) {
	rest := fl.Proc{Pos: fl.Pos(loop.Pos()), Mode: f.header.Proc.Mode, Terminates: f.header.Proc.Terminates}
	results := map[*types.Var][]fl.Var{}
	for v := range f.header.fn.Signature().Results().Variables() {
		for _, like := range f.header.vars[v] {
			f.lastID++
			like.ID = f.lastID
			results[v] = append(results[v], like)
		}
		rest.Results = append(rest.Results, results[v]...)
	}
	calls := f.loopCalls(&rest)
	atHead := func(v *types.Var) (spec.Binding, error) { return f.bind(v, loop) }
	for _, a := range annotations {
		env := f.header.Env(f.annotations)
		env.Loop = loop
		env.Entry = atHead
		env.Calls = calls
		env.Visited = func() (fl.Expr, types.Type, error) { return f.visited(loop) }
		env.Bind = func(v *types.Var) (spec.Binding, error) {
			if a.Keyword != scan.Post {
				return atHead(v)
			}
			if vars, ok := results[v]; ok {
				return spec.Binding{Scalars: exprs(vars)}, nil
			}
			return f.bindInPost(v, loop)
		}
		clause, err := f.Checker.Clause(a, env)
		switch {
		case err != nil:
			panic(&Fault{err, fl.CatSpec})
		case a.Keyword == scan.Pre:
			rest.Pre = append(rest.Pre, clause)
		default:
			rest.Post = append(rest.Post, clause)
		}
	}
	env := f.env(loop)
	env.Contracted = true
	env.Calls = calls
	rest.Decreases = f.decreases(loop, env)
	f.loopContracts = append(f.loopContracts, rest)
}

// bindInPost is [frame.bind] for a loop's post, where a variable has its value at the head. One
// that lies in the heap would be read at the return, which is the rule only for a node's fields.
func (f *frame) bindInPost(v *types.Var, loop ast.Stmt) (spec.Binding, error) {
	b, err := f.bind(v, loop)
	if err == nil && b.Addr != nil && f.Model.Pointee(types.NewPointer(v.Type())) == nil {
		err = fmt.Errorf("%s cannot be used in a loop's post, because its address is taken; read it through a pointer or a slice", v.Name())
	}
	return b, err
}

// isBare reports whether a loop has neither an invariant nor a contract, which would have to hold at its last test too.
func (b *builder) isBare(l *fl.Loop) bool {
	return len(l.Inv) == 0 && !slices.ContainsFunc(b.loopContracts, func(rest fl.Proc) bool { return rest.Pos == l.Pos })
}

// Split returns proc, which [Package.Body] gave last for its function, and then a procedure
// for each of its loops that has a contract.
func (p *Package) Split(proc fl.Proc) ([]fl.Proc, *Fault) {
	rests := slices.Clone(p.rests[proc.Name])
	if len(rests) == 0 || len(proc.Blocks) == 0 {
		return []fl.Proc{proc}, nil
	}
	heads := make([]int, len(rests))
	for i, rest := range rests {
		heads[i] = slices.IndexFunc(proc.Blocks, func(b fl.Block) bool { return b.Loop != nil && b.Loop.Via == "" && b.Loop.Pos == rest.Pos })
		if heads[i] < 0 {
			return nil, specFault(rest.Pos, "this loop never comes round again, so its contract has no use")
		}
	}
	// A loop calls itself and those after it, whose parameters must be known by then.
	calls := map[int]fl.Block{}
	for i := range slices.Backward(rests) {
		rest := &rests[i]
		rest.Name = fl.Name{Pkg: proc.Name.Pkg, Local: fmt.Sprintf("%s#loop%d", proc.Name.Local, i+1)}
		rest.Assumptions, rest.Awaits = proc.Assumptions, proc.Awaits
		calls[heads[i]] = tailCall(*rest)
		rest.Params = restParams(*rest, flow.Rest(proc.Blocks, heads[i], calls))
		calls[heads[i]] = tailCall(*rest)
		rest.Blocks = flow.Rest(proc.Blocks, heads[i], calls)
		for _, e := range flow.Copies(proc, rest.Params) {
			rest.Pre = append(rest.Pre, fl.Clause{Pos: rest.Pos, Expr: e})
		}
		if usesOld(rest.Blocks) {
			return nil, specFault(rest.Pos, "old cannot be used in or after a loop that has a contract, except in its post")
		}
	}
	proc.Blocks = flow.Rest(proc.Blocks, 0, calls)
	return append([]fl.Proc{proc}, rests...), nil
}

func specFault(pos fl.Pos, message string) *Fault {
	return &Fault{&syntax.Error{Pos: token.Pos(pos), Msg: message}, fl.CatSpec}
}

// restParams returns the variables that the contract of rest mentions, or that its blocks need.
func restParams(rest fl.Proc, blocks []fl.Block) []fl.Var {
	mention := fl.Assume{Cond: fl.Conjoin(slices.Concat(rest.Pre, rest.Post, rest.Decreases))}
	blocks[0].Cmds = slices.Concat([]fl.Cmd{mention}, blocks[0].Cmds)
	params := slices.DeleteFunc(flow.Inputs(blocks), func(v fl.Var) bool { return slices.Contains(rest.Results, v) })
	slices.SortStableFunc(params, func(a, b fl.Var) int { return a.ID - b.ID })
	return params
}

// tailCall returns the block that hands the rest of the work to rest.
func tailCall(rest fl.Proc) fl.Block {
	site := fl.Site{Pos: rest.Pos}
	call := fl.Call{Site: site, Results: rest.Results, Proc: rest.Name, Args: exprs(rest.Params)}
	return fl.Block{Cmds: []fl.Cmd{call}, Exit: fl.Return{Site: site, Values: exprs(rest.Results)}}
}

func usesOld(blocks []fl.Block) (found bool) {
	rewrite.Rewriter{Expr: func(e fl.Expr) fl.Expr {
		fl.Walk(e, func(e fl.Expr) {
			u, ok := e.(fl.Unary)
			found = found || ok && u.Op == fl.Old
		})
		return e
	}}.Blocks(blocks)
	return found
}
