package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// Type arguments are erased, but the type that an interface holds can depend on them. So a
// generic procedure whose contract speaks of such a type gets their tags as parameters.

// generics returns the type parameters of the frame. Those of an inlined helper have the
// tags of its caller's type arguments.
func (f *frame) generics() model.Generics {
	if f.terms != nil {
		return f.terms.generics()
	}
	return model.Generics{Params: model.TypeParams(f.obj.Signature()), Tag: f.paramTag, Around: f.paramsAround}
}

// paramsAround returns the type parameters of the function that declares a local type.
func (f *frame) paramsAround(local *types.TypeName) []*types.TypeParam {
	for active := f; active != nil; active = active.caller {
		if active.obj.Scope().Contains(local.Pos()) {
			return model.TypeParams(active.obj.Signature())
		}
	}
	return nil
}

func (f *frame) paramTag(p *types.TypeParam) fl.Expr {
	params := model.TypeParams(f.obj.Signature())
	own := p.Index() < len(params) && params[p.Index()].Obj().Pos() == p.Obj().Pos()
	switch {
	case own && f.caller == nil:
		return model.Ghost(params, p.Index())
	case own && len(f.given) == len(params):
		return f.caller.typeTag(f.given[p.Index()])
	case f.caller == nil:
		f.refuse("the type %s is not known here", f.typeText(p))
	}
	return f.caller.paramTag(p)
}

func (f *frame) typeTag(t types.Type) fl.Expr { return f.Model.TypeTag(t, f.generics()) }

func (f *frame) dynamic(t types.Type) model.Dynamic { return f.Model.Dynamic(t, f.generics()) }

// tagArguments returns the tags that the callee fn gets after its other arguments.
func (f *frame) tagArguments(v *ssa.Call, fn *types.Func) []fl.Expr {
	callee := f.Callee(fn)
	if !callee.Tagged && (callee.Helper == nil || !Tagged(*callee.Helper)) {
		return nil
	}
	var tags []fl.Expr
	if v.Call.StaticCallee().Parent() != nil { // a literal has the type parameters of its maker
		for _, p := range f.generics().Params {
			tags = append(tags, f.dynamic(p).Tag)
		}
		return tags
	}
	for _, t := range v.Call.StaticCallee().TypeArgs() {
		tags = append(tags, f.dynamic(t).Tag)
	}
	if len(tags) != len(model.TypeParams(fn.Signature())) {
		f.refuse("the type arguments of %s are not known here", f.funcText(fn))
	}
	return tags
}

// Tagged reports whether a procedure takes the tags of its type arguments.
func Tagged(proc fl.Proc) bool {
	return slices.ContainsFunc(proc.Params, func(v fl.Var) bool { return v.Sort.IsTypeTag() })
}

// TakeTags adds parameters for the tags of the type arguments, if the contract needs them.
func (h *Header) TakeTags() {
	if model.MentionsGhost(fl.Conjoin(slices.Concat(h.Proc.Pre, h.Proc.Post, h.Proc.Decreases))) {
		h.Proc.Params = append(h.Proc.Params, model.GhostParams(model.TypeParams(h.declared.Signature()))...)
	}
}

// bindTags gives values to the tags that the body of proc mentions. A helper's callers
// pass them, and a contract that does not mention them must hold for any.
func (b *builder) bindTags(proc *fl.Proc) {
	used := Tagged(*proc)
	note := func(e fl.Expr) fl.Expr {
		used = used || model.MentionsGhost(e)
		return e
	}
	for _, p := range append([]fl.Proc{*proc}, b.loopContracts...) {
		rewrite.Rewriter{Expr: note}.Proc(p)
	}
	if !used {
		return
	}
	params := model.TypeParams(b.header.declared.Signature())
	ghosts := model.GhostParams(params)
	if b.annotations == nil {
		proc.Params = slices.Concat(proc.Params, ghosts)
		return
	}

	start := fl.Block{Exit: fl.Goto{Target: 1}}
	for i, p := range params {
		if !Tagged(*proc) {
			start.Cmds = append(start.Cmds, fl.Havoc{Var: ghosts[i], Free: true})
		}
		known := b.Model.Constrained(p, model.Ghosts(params))
		if known != nil {
			start.Cmds = append(start.Cmds, fl.Assume{Site: fl.Site{Pos: proc.Pos}, Cond: known})
		}
	}
	for i, block := range proc.Blocks {
		proc.Blocks[i].Exit = rewrite.Retarget(block.Exit, func(i int) int { return i + 1 })
	}
	proc.Blocks = slices.Insert(proc.Blocks, 0, start)
}
