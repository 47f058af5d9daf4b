package spec

import (
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/syntax"
)

// A header is the type of a definition or lemma.
type header struct {
	name    fl.Name
	tparams []*types.TypeParam
	needs   []trait // what the body may assume of each type parameter
	params  []types.Type
	result  types.Type
	tagged  bool  // it takes the tags of its type arguments
	reach   reach // of the body, once all bodies are checked

	generic *types.Signature // lets go/types substitute type arguments
}

// declareHeader checks the header of d, and brings its type parameters into scope.
func (x *context) declareHeader(d *syntax.Decl) *header {
	seen := map[string]bool{}
	for _, p := range slices.Concat(d.TypeParams, d.Params) {
		if seen[p.Name.Text] {
			fail(p.Name, "%s is declared twice", p.Name.Text)
		}
		seen[p.Name.Text] = p.Name.Text != "_"
	}
	h := &header{name: fl.Name{Pkg: x.Pkg.Path(), Local: d.Name.Text}, result: boolType}
	for _, p := range d.TypeParams {
		h.tparams = append(h.tparams, newTypeParam(x.Pkg, p.Name.Text))
	}
	x.tparams = h.tparams
	// A constraint may be valid only once a later one is known.
	for i, p := range slices.Backward(d.TypeParams) {
		_ = syntax.Catch(func() { h.tparams[i].SetConstraint(x.constraint(p.Type)) })
	}
	for i, p := range d.TypeParams {
		h.tparams[i].SetConstraint(x.constraint(p.Type))
		h.needs = append(h.needs, traits(h.tparams[i]))
	}
	for _, p := range d.Params {
		h.params = append(h.params, x.annotationType(p.Type))
	}
	if d.Result != nil {
		if h.result = x.annotationType(d.Result); isStruct(h.result) {
			fail(d.Result, "a definition cannot give a struct; write one for each field")
		}
	}
	return h
}

func newTypeParam(pkg *types.Package, name string) *types.TypeParam {
	return types.NewTypeParam(types.NewTypeName(token.NoPos, pkg, name, nil), types.Universe.Lookup("any").Type())
}

// paramSorts returns the sorts of the flattened parameters.
func (x *context) paramSorts(h *header) []fl.Sort {
	var sorts []fl.Sort
	for _, t := range h.params {
		for _, leaf := range x.leaves(t) {
			sorts = append(sorts, leaf.Sort)
		}
	}
	return sorts
}
