package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// Invariant checks one line of a type's invariant, with self standing for a receiver
// or a result of the function at env. Other names mean what they do at the type.
func (c *Checker) Invariant(a *scan.Annotation, s scan.Subject, env Env) (fl.Clause, *syntax.Error) {
	e, err := syntax.ParseExpr(a.Span, a.Tokens)
	if err != nil {
		return fl.Clause{}, err
	}
	clause := fl.Clause{Pos: fl.Pos(a.From), Of: s.Type.Spec.Name.Name}
	err = catch(a.Span, func() {
		x := &context{Checker: c, keyword: "type's invariant", scope: c.fileScope(a.From), env: Env{Func: env.Func}}
		x.typeArgs = typeArguments(s.Var.Type())
		self, err := env.Bind(s.Var)
		leaves := must(a, self, err).Scalars
		x.locals = []local{{scan.Self, value{Value: model.Value{Type: s.Var.Type(), Leaves: leaves}}}}
		clause.Expr = markRecords(x.formula(e))
	})
	return clause, err
}

// typeArguments returns the type arguments of what ptr points to, under the names of its type parameters.
func typeArguments(ptr types.Type) []*types.TypeName {
	named := types.Unalias(types.Unalias(ptr).(*types.Pointer).Elem()).(*types.Named)
	var names []*types.TypeName
	for i := range named.TypeArgs().Len() {
		param := named.Origin().TypeParams().At(i).Obj()
		names = append(names, types.NewTypeName(param.Pos(), param.Pkg(), param.Name(), named.TypeArgs().At(i)))
	}
	return names
}
