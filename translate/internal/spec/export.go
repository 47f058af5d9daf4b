package spec

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Signature is the Go type of an exported definition. It can be sent through
// encoding/gob, and encodes deterministically.
type Signature struct {
	Name       string
	TypeParams []TypeParam
	Params     []Type
	Result     Type
	Reach      reach
	Tagged     bool
}

// A TypeParam is a type parameter, with as much of its constraint as matters
// to annotations.
type TypeParam struct {
	Name       string
	Needs      trait
	Comparable bool
	Core       *Type // the one slice or map type that it allows, if any
}

// A Type spells a type without the help of a scope.
type Type struct {
	Form form
	Pkg  string // the path of a named type's package
	Text string // the name of a named type, or all of a literal one
	N    int64  // the index of a type parameter, length of an array or kind of a collection
	Args []Type // type arguments, or key and element types
}

type form uint8

const (
	literalForm form = iota
	paramForm
	namedForm
	pointerForm
	sliceForm
	arrayForm
	mapForm
	collectionForm
	dictForm
	funcForm // N is the number of parameters, and Text is "..." if the last is variadic
)

func (h *header) export() Signature {
	s := Signature{Name: h.name.Local, Params: h.encodeAll(h.params...), Result: h.encode(h.result), Reach: h.reach, Tagged: h.tagged}
	for i, t := range h.tparams {
		p := TypeParam{Name: t.Obj().Name(), Needs: h.needs[i], Comparable: types.Comparable(t)}
		if core(t) != nil {
			encoded := h.encode(core(t))
			p.Core = &encoded
		}
		s.TypeParams = append(s.TypeParams, p)
	}
	return s
}

func (h *header) encodeAll(ts ...types.Type) []Type {
	var all []Type
	for _, t := range ts {
		all = append(all, h.encode(t))
	}
	return all
}

func (h *header) encode(t types.Type) Type {
	switch t := types.Unalias(t).(type) {
	case collection:
		if t.kind == fl.Dict {
			return Type{Form: dictForm, Args: h.encodeAll(t.elem, t.val)}
		}
		return Type{Form: collectionForm, N: int64(t.kind), Args: h.encodeAll(t.elem)}
	case *types.TypeParam:
		return Type{Form: paramForm, N: int64(slices.Index(h.tparams, t))}
	case *types.Named:
		if pkg := t.Obj().Pkg(); pkg != nil {
			args := h.encodeAll(slices.Collect(t.TypeArgs().Types())...)
			return Type{Form: namedForm, Pkg: pkg.Path(), Text: t.Obj().Name(), Args: args}
		}
	case *types.Pointer:
		return Type{Form: pointerForm, Args: h.encodeAll(t.Elem())}
	case *types.Slice:
		return Type{Form: sliceForm, Args: h.encodeAll(t.Elem())}
	case *types.Array:
		return Type{Form: arrayForm, N: t.Len(), Args: h.encodeAll(t.Elem())}
	case *types.Map:
		return Type{Form: mapForm, Args: h.encodeAll(t.Key(), t.Elem())}
	case *types.Signature:
		return h.encodeFunc(t)
	}
	return Type{Text: types.TypeString(types.Unalias(t), nil)}
}

// resolve returns the header of a definition of pkg, in terms of the importing
// package's own view of the types.
func (c *Checker) resolve(pkg *types.Package, s Signature) (*header, error) {
	h := &header{name: fl.Name{Pkg: pkg.Path(), Local: s.Name}, reach: s.Reach, tagged: s.Tagged}
	for _, p := range s.TypeParams {
		h.tparams, h.needs = append(h.tparams, newTypeParam(pkg, p.Name)), append(h.needs, p.Needs)
	}
	all, err := c.decodeAll(h, append(slices.Clone(s.Params), s.Result))
	if err == nil {
		err = c.restoreConstraints(h, s.TypeParams)
	}
	if err != nil {
		return nil, fmt.Errorf("%s.%s cannot be used here: %w", pkg.Name(), s.Name, err)
	}
	h.params, h.result = all[:len(s.Params)], all[len(s.Params)]
	return h, nil
}

// restoreConstraints gives the type parameters of h what is known of their constraints, besides their traits.
func (c *Checker) restoreConstraints(h *header, params []TypeParam) error {
	for i, p := range params {
		if p.Comparable {
			h.tparams[i].SetConstraint(types.Universe.Lookup("comparable").Type())
		}
		if p.Core == nil {
			continue
		}
		t, err := c.decode(h, *p.Core)
		if err != nil {
			return err
		}
		union := types.NewUnion([]*types.Term{types.NewTerm(true, t)})
		h.tparams[i].SetConstraint(types.NewInterfaceType(nil, []types.Type{union}))
	}
	return nil
}

func (c *Checker) decodeAll(h *header, ts []Type) (all []types.Type, err error) {
	all = make([]types.Type, len(ts))
	for i := 0; i < len(ts) && err == nil; i++ {
		all[i], err = c.decode(h, ts[i])
	}
	return all, err
}

func (c *Checker) decode(h *header, t Type) (types.Type, error) {
	args, err := c.decodeAll(h, t.Args)
	if err != nil {
		return nil, err
	}
	switch t.Form {
	case paramForm:
		return h.tparams[t.N], nil
	case pointerForm:
		return types.NewPointer(args[0]), nil
	case sliceForm:
		return types.NewSlice(args[0]), nil
	case arrayForm:
		return types.NewArray(args[0], t.N), nil
	case mapForm:
		return types.NewMap(args[0], args[1]), nil
	case funcForm:
		return decodeFunc(t, args), nil
	case collectionForm:
		return collection{kind: fl.Kind(t.N), elem: args[0]}, nil
	case dictForm:
		return collection{kind: fl.Dict, elem: args[0], val: args[1]}, nil
	case namedForm:
		if obj := findType(c.Pkg, t, map[*types.Package]bool{}); obj != nil && len(args) > 0 {
			return types.Instantiate(nil, obj.Type(), args, false)
		} else if obj != nil {
			return obj.Type(), nil
		}
	case literalForm:
		if tv, err := types.Eval(token.NewFileSet(), nil, token.NoPos, t.Text); err == nil {
			return tv.Type, nil
		}
	}
	return nil, fmt.Errorf("its type %s is not visible from this package", t.Text)
}

// findType looks for a named type in pkg and all that it imports. A package
// that was read from export data has only the types that its API leads to.
func findType(pkg *types.Package, t Type, seen map[*types.Package]bool) types.Object {
	if seen[pkg] {
		return nil
	}
	if seen[pkg] = true; pkg.Path() == t.Pkg {
		return pkg.Scope().Lookup(t.Text)
	}
	for _, imported := range pkg.Imports() {
		if obj := findType(imported, t, seen); obj != nil {
			return obj
		}
	}
	return nil
}
