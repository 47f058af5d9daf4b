package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/scan"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// Measure checks a decreases, and returns a clause for each of its parts.
func (c *Checker) Measure(a *scan.Annotation, env Env) ([]fl.Clause, *syntax.Error) {
	if len(a.Tokens) == 0 {
		return nil, syntax.Errorf(a, "decreases needs a measure; to have one found, write terminates in the contract")
	}
	es, err := syntax.ParseExprs(a.Span, a.Tokens)
	if err != nil {
		return nil, err
	}
	var parts []fl.Clause
	err = catch(a.Span, func() {
		x := c.clauseContext(a, env)
		for _, e := range es {
			parts = append(parts, fl.Clause{Pos: fl.Pos(a.From), Expr: markRecords(x.measure(e))})
		}
	})
	return parts, err
}

// measure checks one part. The order of strings has endless descents, and so may that of a type parameter.
func (x *context) measure(e syntax.Expr) fl.Expr {
	v := x.expr(e)
	advice := ""
	if isInteger(v.Type) || isCollection(v.Type) {
		part := x.settle(v)[0]
		if fl.IsMeasure(part) {
			return part
		}
	}
	switch {
	case x.Model.Pointee(v.Type) != nil:
		advice = "; take the nodes that it leads to, as in sp(List(x))"
	case isCollection(v.Type), hasLength(v.Type):
		advice = "; take its len"
	}
	fail(e, "a measure is an integer, a set or a bag, not %s%s", x.typeString(settled(v.Type)), advice)
	return nil
}

func hasLength(t types.Type) bool {
	switch model.Under(t).(type) {
	case *types.Slice, *types.Map:
		return true
	}
	return hasInfo(t, types.IsString)
}
