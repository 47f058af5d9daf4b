// Package model maps Go's types to the sorts and node types of package fl.
//
// A pointer to a named struct is a reference to a node, and so is a map. A struct
// value is flattened to its scalar leaves. Booleans and integers are themselves, and
// every other value is an integer code: see [fl.Shape] for those of slices, arrays
// and other pointers, and [Model.Encode] for a struct that must be one code.
//
// Type arguments are erased: all instances of a generic struct share one node
// type, in which a field of type T holds a code. [Coerce] converts between a
// code and the value that it stands for.
package model

import (
	"go/types"
	"maps"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Model translates types, and remembers the declarations that they need.
type Model struct {
	sizes   types.Sizes
	globals map[fl.Name]Global // the package-level variables whose values are known
	relied  []string

	pkg             string
	choices, wanted Choices

	met       map[string]bool // the node types and layouts, finished or not
	order     []string        // in which they were met
	nodes     map[fl.Name]fl.Node
	layouts   map[string]fl.Layout
	pointers  map[string]Kind // by layout
	targets   []Target
	accesses  map[string]Access
	notations map[fl.Name]fl.Def
	boxed     []Dynamic             // the types without type parameters that interfaces hold
	dynamic   map[string]types.Type // by layout: see [Model.DynamicType]
	tested    []Dynamic             // those that an annotation tests for
}

// New returns a model in which int, uint and uintptr have the given sizes.
// Nil stands for a 64-bit machine.
func New(sizes types.Sizes) *Model {
	if sizes == nil {
		sizes = types.SizesFor("gc", "amd64")
	}
	return &Model{
		sizes: sizes, globals: map[fl.Name]Global{}, met: map[string]bool{}, nodes: map[fl.Name]fl.Node{}, layouts: map[string]fl.Layout{},
		pointers: map[string]Kind{}, accesses: map[string]Access{}, notations: map[fl.Name]fl.Def{}, dynamic: map[string]types.Type{},
	}
}

// Sort returns the sort of a scalar type, or that of the code of a struct.
func (m *Model) Sort(t types.Type) fl.Sort {
	switch Under(t).(type) {
	case *types.Map:
		return fl.Sort{Kind: fl.Ref, Node: fl.MapNode, Layout: m.layout(t)}
	case *types.Signature:
		return funcSort
	case *types.Interface:
		if IsTypeParam(t) {
			return anyCode
		}
	}
	if node := m.Pointee(t); node != nil {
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
	return fl.Sort{Kind: fl.Int, Domain: fl.Opaque, Layout: m.layout(t)}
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
	nodes := slices.SortedFunc(maps.Values(m.nodes), func(a, b fl.Node) int { return Compare(a.Name, b.Name) })
	return slices.DeleteFunc(nodes, func(n fl.Node) bool { return !m.met[nodeKey(n.Name)] })
}

// Node returns the node type that has a name.
func (m *Model) Node(name fl.Name) fl.Node { return m.nodes[name] }

// once runs describe, unless it has been started for the same key.
func (m *Model) once(key string, describe func()) {
	if m.met[key] {
		return
	}
	start := len(m.order)
	m.met[key] = true
	m.order = append(m.order, key)
	whole := false
	defer func() {
		if !whole { // it leads to a type that is too large, and so may those met since
			for _, key := range m.order[start:] {
				delete(m.met, key)
			}
			m.order = m.order[:start]
		}
	}()
	describe()
	whole = true
}

// declare records the node type of t, and returns its name.
func (m *Model) declare(t *types.Named) fl.Name {
	node := fl.Node{Name: nodeName(t.Obj())}
	m.once(nodeKey(node.Name), func() {
		m.addFields(&node, "", Struct(t.Origin()))
		m.nodes[node.Name] = node
	})
	return node.Name
}

func nodeKey(name fl.Name) string { return "node " + name.Pkg + "." + name.Local }

func (m *Model) addFields(node *fl.Node, path string, s *types.Struct) {
	for i := range s.NumFields() {
		t := s.Field(i).Type()
		name := join(path, fieldName(s, i))
		part, attached := m.part(node.Name, name, t)
		switch {
		case part != nil:
			node.Parts = append(node.Parts, fl.Part{Owner: node.Name, Name: name, Node: m.declare(part), Attached: attached})
		case Struct(t) != nil:
			m.addFields(node, name, Struct(t))
		case Array(t) != nil:
			m.addArray(node, name, Array(t))
		default:
			field := fl.Field{Owner: node.Name, Name: name, Sort: m.Sort(t)}
			node.Fields = append(node.Fields, field)
			m.addFieldTarget(field, t)
		}
	}
}

func (m *Model) addArray(node *fl.Node, name string, t *types.Array) {
	array := fl.Array{Name: name, Start: 1, Len: t.Len(), Class: ClassOf(t.Elem()), Elem: m.Sort(t.Elem())}
	for _, earlier := range node.Arrays {
		array.Start += earlier.Len
	}
	node.Arrays = append(node.Arrays, array)
	m.layout(t)
}
