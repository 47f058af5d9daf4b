package lower

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/flow"
	"github.com/flvet/flvet/translate/internal/model"
)

// Type arguments are erased, but the type that an interface holds can depend on them. So a
// generic procedure whose contract speaks of such a type gets their tags as parameters.

// generics returns the type parameters of the frame. Those of an inlined helper have the
// tags of its caller's type arguments.
func (f *frame) generics() model.Generics {
	params := model.TypeParams(f.obj.Signature())
	return model.Generics{Params: params, Tag: f.paramTag}
}

func (f *frame) paramTag(p *types.TypeParam) fl.Expr {
	params := model.TypeParams(f.obj.Signature())
	own := p.Index() < len(params) && params[p.Index()].Obj().Pos() == p.Obj().Pos()
	switch {
	case own && f.caller == nil:
		return model.Ghost(params, p.Index())
	case own && len(f.written) == len(params):
		return f.caller.typeTag(f.written[p.Index()])
	case f.caller == nil:
		f.refuse("the type %s is not known here", f.typeText(p))
	}
	return f.caller.paramTag(p) // the frame is a literal's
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
	for _, t := range v.Call.StaticCallee().TypeArgs() {
		tags = append(tags, f.typeTag(t))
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
	if model.MentionsGhost(fl.Conjoin(slices.Concat(h.Proc.Pre, h.Proc.Post))) {
		h.Proc.Params = append(h.Proc.Params, model.GhostParams(model.TypeParams(h.fn.Signature()))...)
	}
}

// bindTags gives values to the tags that the body mentions, and returns the parameters that this
// adds. A helper's callers pass them. A contract that does not mention them holds for any.
func (b *builder) bindTags() []fl.Var {
	used := false
	note := func(e fl.Expr) fl.Expr {
		used = used || model.MentionsGhost(e)
		return e
	}
	flow.Rewriter{Expr: note}.Blocks(b.blocks)
	params := model.TypeParams(b.header.fn.Signature())
	ghosts := model.GhostParams(params)
	switch {
	case !used && !Tagged(b.header.Proc):
		return nil
	case b.annotations == nil:
		return ghosts
	}

	var start []fl.Cmd
	for i, p := range params {
		if !Tagged(b.header.Proc) {
			start = append(start, fl.Havoc{Var: ghosts[i], Free: true})
		}
		known := b.Model.Constrained(p, model.Ghosts(params))
		if known != nil {
			start = append(start, fl.Assume{Site: fl.Site{Pos: b.header.Proc.Pos}, Cond: known})
		}
	}
	b.blocks[0].Cmds = append(start, b.blocks[0].Cmds...)
	return nil
}
