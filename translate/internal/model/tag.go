package model

import (
	"errors"
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// The tag of a type is a record of a head, the tags of the types that it is made from, and
// a [comparison]. So generic code computes the same tag as an instance does, and two types
// have one tag only if they are identical. The head is a hash, which is negative for an
// interface type.
var tagShape = fl.Shape{Form: fl.RecordForm, N: 3}

const (
	tagHead       = 0
	tagComparison = 2
)

var tagSort = fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: fl.TypeLayout}

// A comparison says how == behaves on a type. A struct has the greatest of its fields'.
type comparison = int64

const (
	reflexive    comparison = iota
	mayBeNaN                // x == x may be false
	mayPanic                // it holds an interface
	incomparable            // == panics
)

// Generics are the type parameters that are in scope, with a way to get their tags.
type Generics struct {
	Params []*types.TypeParam
	Tag    func(*types.TypeParam) fl.Expr
	// Around returns the type parameters of the function that declares a local type.
	Around func(*types.TypeName) []*types.TypeParam
}

// TypeParams returns the type parameters of a function, or of a method's receiver.
func TypeParams(sig *types.Signature) []*types.TypeParam {
	return slices.AppendSeq(slices.Collect(sig.RecvTypeParams().TypeParams()), sig.TypeParams().TypeParams())
}

// Ghosts returns the generics whose tags are the variables that [Ghost] gives.
func Ghosts(params []*types.TypeParam) Generics {
	return Generics{
		Params: params,
		Tag:    func(p *types.TypeParam) fl.Expr { return Ghost(params, indexOf(params, p)) },
		Around: func(*types.TypeName) []*types.TypeParam { return params },
	}
}

// indexOf finds p among params. A type parameter of a definition has no Index of its own.
func indexOf(params []*types.TypeParam, p *types.TypeParam) int {
	return slices.IndexFunc(params, func(q *types.TypeParam) bool {
		return q.Obj().Name() == p.Obj().Name() && q.Obj().Pos() == p.Obj().Pos()
	})
}

// Ghost returns the variable that holds the tag of the argument for params[i].
func Ghost(params []*types.TypeParam, i int) fl.Var {
	v := fl.Var{Name: "type " + params[i].Obj().Name(), ID: -1000 - i, Sort: tagSort}
	if !allowsInt(params[i]) {
		v.Sort.Layout = fl.OtherTypeLayout
	}
	return v
}

func allowsInt(p *types.TypeParam) bool {
	constraint, ok := p.Underlying().(*types.Interface)
	return ok && types.Satisfies(types.Typ[types.Int], constraint)
}

// GhostParams returns the variables for all of params.
func GhostParams(params []*types.TypeParam) []fl.Var {
	var vars []fl.Var
	for i := range params {
		vars = append(vars, Ghost(params, i))
	}
	return vars
}

// MentionsGhost reports whether e depends on a type argument.
func MentionsGhost(e fl.Expr) (found bool) {
	fl.Walk(e, func(e fl.Expr) {
		v, ok := e.(fl.Var)
		found = found || ok && v.Sort.IsTypeTag() && v.ID < 0
	})
	return found
}

// TypeTag returns the tag of t. See [Bounded] for a type that is too large.
func (m *Model) TypeTag(t types.Type, g Generics) fl.Expr {
	m.declareTags()
	return (&tagger{Generics: g}).tag(t)
}

// maxTagSize bounds a tag, since a short declaration can stand for a very large type.
const maxTagSize = 500

type tagger struct {
	Generics
	size int
}

func (g *tagger) tag(t types.Type) fl.Expr {
	g.size++
	if g.size > maxTagSize {
		panic(tooLarge{errors.New("a type that is held in an interface is too large")})
	}
	t = types.Unalias(types.Default(t))
	param, ok := t.(*types.TypeParam)
	if ok {
		return g.Tag(param)
	}

	name, parts := g.split(t)
	head := tag(name)
	if types.IsInterface(t) {
		head = -head
	}
	// The head fixes the number of parts, so the last needs no pair of its own.
	var rest fl.Expr = fl.Num(0)
	for i, part := range slices.Backward(parts) {
		members := []fl.Expr{g.tag(part), rest}
		rest = fl.Pack{Shape: fl.Shape{Form: fl.RecordForm, N: 2}, Members: members, Sort: integer}
		if i == len(parts)-1 {
			rest = members[0]
		}
	}
	return fl.Pack{Shape: tagShape, Members: []fl.Expr{fl.Num(head), rest, g.comparison(t)}, Sort: tagSort}
}

// split returns the types that t is made from, and a name for all else that its identity depends on.
func (g *tagger) split(t types.Type) (name string, parts []types.Type) {
	switch t := t.(type) {
	case *types.Basic:
		return types.Typ[t.Kind()].String(), nil
	case *types.Named:
		return g.splitNamed(t)
	case *types.Array:
		name = fmt.Sprint(t.Len())
	case *types.Chan:
		name = fmt.Sprint(t.Dir())
	case *types.Struct:
		for i := range t.NumFields() {
			name += fmt.Sprintf("%s %t %q;", t.Field(i).Id(), t.Field(i).Embedded(), t.Tag(i))
		}
	case *types.Signature:
		return fmt.Sprint("func ", t.Params().Len(), t.Results().Len(), t.Variadic()), slices.Concat(Parts(t.Params()), Parts(t.Results()))
	case *types.Interface:
		for method := range t.Methods() {
			name += method.Id() + ";"
			parts = append(parts, method.Type())
		}
		return "interface " + name, parts
	}
	return fmt.Sprintf("%T %s", t, name), Parts(t)
}

func (g *tagger) splitNamed(t *types.Named) (string, []types.Type) {
	obj := t.Obj()
	if obj.Pkg() == nil {
		return obj.Name(), nil
	}
	parts := slices.Collect(t.TypeArgs().Types())
	name := nodeName(obj)
	if name.Pkg != obj.Pkg().Path() { // each instance of a generic function has its own local types
		for _, p := range g.Around(obj) {
			parts = append(parts, p)
		}
	}
	return name.Pkg + "." + name.Local, parts
}

// comparison returns the [comparison] of t.
func (g *tagger) comparison(t types.Type) fl.Expr {
	MustFit(t)
	var params []*types.TypeParam
	var worst fl.Expr = fl.Num(fixedComparison(t, &params))
	for _, p := range params {
		worst = binary(fl.Max, worst, tagMember(g.Tag(p), tagComparison))
	}
	return worst
}

// fixedComparison returns the comparison of t without the type parameters that it holds, which it adds to params.
func fixedComparison(t types.Type, params *[]*types.TypeParam) comparison {
	param, ok := types.Unalias(t).(*types.TypeParam)
	if ok {
		if !slices.Contains(*params, param) {
			*params = append(*params, param)
		}
		return reflexive
	}
	worst := reflexive
	switch t := t.Underlying().(type) {
	case *types.Basic:
		if t.Info()&(types.IsFloat|types.IsComplex) != 0 {
			return mayBeNaN
		}
	case *types.Interface:
		return mayPanic
	case *types.Slice, *types.Map, *types.Signature:
		return incomparable
	case *types.Array:
		return fixedComparison(t.Elem(), params)
	case *types.Struct:
		for field := range t.Fields() {
			worst = max(worst, fixedComparison(field.Type(), params))
		}
	}
	return worst
}

// Reflexive reports whether x == x is true of every value of type t, in every instance.
func Reflexive(t types.Type) bool {
	MustFit(t)
	var params []*types.TypeParam
	return fixedComparison(t, &params) == reflexive && len(params) == 0
}

func tagMember(tag fl.Expr, index int) fl.Expr {
	packed, ok := tag.(fl.Pack)
	if ok {
		return packed.Members[index]
	}
	return fl.Unpack{Shape: tagShape, X: tag, Index: index, Name: "(tag)", Sort: integer}
}

// isInterfaceTag returns the condition that a tag is that of an interface type.
func isInterfaceTag(tag fl.Expr) fl.Expr { return binary(fl.Le, tagMember(tag, tagHead), fl.Num(0)) }

// Constrained returns what the constraint of p says of its tag, or nil.
func (m *Model) Constrained(p *types.TypeParam, g Generics) fl.Expr {
	set := TypeSet(p)
	if set == nil {
		return nil
	}
	tag := g.Tag(p)
	var known fl.Expr = fl.Unary{Op: fl.Not, X: isInterfaceTag(tag)}
	if !slices.ContainsFunc(set, func(t types.Type) bool { return !Reflexive(t) }) {
		known = binary(fl.And, known, binary(fl.Eq, tagMember(tag, tagComparison), fl.Num(reflexive)))
	}
	return known
}
