// Package model maps Go's types to the sorts and node types of package fl.
//
// A pointer to a named struct is a reference to a node. A struct value is
// flattened to its scalar leaves. Booleans and integers are themselves, and
// every other value is an integer code.
//
// Type arguments are erased: all instances of a generic struct share one node
// type, in which a field of type T holds a code. [Coerce] converts between a
// code and the value that it stands for.
package model

import (
	"cmp"
	"fmt"
	"go/types"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Model translates types, and remembers the node types that it has met.
type Model struct {
	sizes types.Sizes
	nodes map[fl.Name]fl.Node
	order []fl.Name // in which they were met
}

// New returns a model in which int, uint and uintptr have the given sizes.
// Nil stands for a 64-bit machine.
func New(sizes types.Sizes) *Model {
	if sizes == nil {
		sizes = types.SizesFor("gc", "amd64")
	}
	return &Model{sizes: sizes, nodes: map[fl.Name]fl.Node{}}
}

// Sort returns the sort of a type that is not flattened: see [Struct].
func (m *Model) Sort(t types.Type) fl.Sort {
	if IsTypeParam(t) {
		return fl.Sort{Kind: fl.Int, Domain: fl.Generic}
	}
	if node := Pointee(t); node != nil {
		return fl.Sort{Kind: fl.Ref, Node: m.declare(node)}
	}
	if b, ok := t.Underlying().(*types.Basic); ok {
		switch info := b.Info(); {
		case info&types.IsBoolean != 0:
			return fl.Sort{Kind: fl.Bool}
		case info&types.IsString != 0:
			return fl.Sort{Kind: fl.Int, Domain: fl.String}
		case info&types.IsInteger != 0:
			return fl.Sort{Kind: fl.Int, Domain: m.domain(b)}
		}
	}
	return fl.Sort{Kind: fl.Int, Domain: fl.Opaque}
}

func (m *Model) domain(b *types.Basic) fl.Domain {
	if b.Info()&types.IsUntyped != 0 {
		return fl.Math
	}
	d := fl.Int8
	if b.Info()&types.IsUnsigned != 0 {
		d = fl.Uint8
	}
	for size := m.sizes.Sizeof(b); size > 1; size /= 2 {
		d++
	}
	return d
}

// Nodes returns the node types met so far and all that they lead to, by name.
func (m *Model) Nodes() []fl.Node {
	return slices.SortedFunc(maps.Values(m.nodes), func(a, b fl.Node) int { return Compare(a.Name, b.Name) })
}

// Compare orders names.
func Compare(a, b fl.Name) int {
	return cmp.Or(cmp.Compare(a.Pkg, b.Pkg), cmp.Compare(a.Local, b.Local))
}

// declare records the node type of t, and returns its name.
func (m *Model) declare(t *types.Named) fl.Name {
	name := nodeName(t.Obj())
	if _, ok := m.nodes[name]; ok {
		return name
	}
	node, start, whole := fl.Node{Name: name}, len(m.order), false
	m.nodes[name], m.order = node, append(m.order, name)
	defer func() {
		if !whole { // it leads to a type that is too large, and so may those met since
			for _, name := range m.order[start:] {
				delete(m.nodes, name)
			}
			m.order = m.order[:start]
		}
	}()
	m.addFields(&node, "", Struct(t.Origin()))
	m.nodes[name], whole = node, true
	return name
}

func (m *Model) addFields(node *fl.Node, path string, s *types.Struct) {
	for i := range s.NumFields() {
		t, name := s.Field(i).Type(), join(path, fieldName(s, i))
		if part := partType(t); part != nil {
			node.Parts = append(node.Parts, fl.Part{Owner: node.Name, Name: name, Node: m.declare(part)})
		} else if inner := Struct(t); inner != nil {
			m.addFields(node, name, inner)
		} else {
			node.Fields = append(node.Fields, fl.Field{Owner: node.Name, Name: name, Sort: m.Sort(t)})
		}
	}
}

// nodeName names a type. For one declared in a function, the package is
// followed by the way to its scope, since another may have the same name.
func nodeName(obj *types.TypeName) fl.Name {
	name := fl.Name{Pkg: obj.Pkg().Path(), Local: obj.Name()}
	for s := obj.Parent(); s != nil && s != obj.Pkg().Scope() && s.Parent() != nil; s = s.Parent() {
		name.Pkg += fmt.Sprintf("#%d", slices.Index(slices.Collect(s.Parent().Children()), s))
	}
	return name
}

// fieldName returns a name that no other field of s has.
func fieldName(s *types.Struct, i int) string {
	if name := s.Field(i).Name(); name != "_" {
		return name
	}
	return fmt.Sprintf("_#%d", i)
}

func join(path, name string) string {
	if path == "" || name == "" {
		return path + name
	}
	return path + "." + name
}

// ProcName returns the name of a function's procedure: Push or Stack.Push.
func ProcName(fn *types.Func) fl.Name {
	fn = fn.Origin()
	name := fl.Name{Local: fn.Name()}
	if fn.Pkg() != nil {
		name.Pkg = fn.Pkg().Path()
	}
	if recv := fn.Signature().Recv(); recv != nil {
		t := types.Unalias(recv.Type())
		if p, ok := t.(*types.Pointer); ok {
			t = types.Unalias(p.Elem())
		}
		if named, ok := t.(*types.Named); ok {
			name.Local = named.Obj().Name() + "." + name.Local
		}
	}
	return name
}
