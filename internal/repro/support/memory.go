package support

import (
	"reflect"
	"sort"
	"strings"
)

// A FlvetPart is a struct field that is a node of its own.
type FlvetPart struct {
	Owner, Path string
	Attached    bool // whatever reads the owner reads it too
}

// A flvetMemory knows the node in which each address lies.
type flvetMemory struct {
	parts     []FlvetPart
	blocks    []flvetBlock          // by address, and each before those inside it
	functions map[string]*FlvetFunc // those of the input, by flvetKey
	beyond    bool                  // an index was out of range
}

// survey adds the memory that some pointers lead to.
func (m *flvetMemory) survey(roots []interface{}) *flvetSurvey {
	s := &flvetSurvey{seen: map[[2]interface{}]bool{}}
	s.visit(reflect.ValueOf(&roots).Elem())
	m.blocks = append(m.blocks, s.blocks...)
	sort.SliceStable(m.blocks, func(i, j int) bool {
		a, b := m.blocks[i], m.blocks[j]
		switch {
		case a.start != b.start:
			return a.start < b.start
		case a.end != b.end:
			return a.end > b.end
		}
		return a.nesting() > b.nesting()
	})
	return s
}

// nesting orders blocks of one extent, like a struct and its only field.
func (b flvetBlock) nesting() int {
	if b.array {
		return 1 + flvetNesting(b.value.Type().Elem())
	}
	return flvetNesting(b.value.Type())
}

func flvetNesting(t reflect.Type) int {
	if t.Kind() == reflect.Array {
		return 2 + flvetNesting(t.Elem())
	}
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if t.Field(i).Type.Size() > 0 {
			return 2 + flvetNesting(t.Field(i).Type)
		}
	}
	return 0
}

// holder returns the node that a slice, a map or a pointer leads into, or nil.
func (m *flvetMemory) holder(v flvetValue) flvetValue {
	switch v := v.(type) {
	case flvetPointer:
		return m.around(flvetTarget(reflect.ValueOf(v.ptr).Elem()))
	case flvetSlice:
		return m.around(flvetBacking(v.header))
	}
	if flvetKey(v) == "0" {
		return nil
	}
	return v
}

// around returns the node that holds a block. Blocks that overlap, even through
// others, are one array, which goes by the address of its first element.
func (m *flvetMemory) around(inner flvetBlock) flvetValue {
	if inner.start == inner.end {
		return nil
	}
	var first flvetBlock
	var end uintptr
	for _, b := range m.blocks {
		if b.start > inner.start {
			break
		}
		if b.start >= end {
			first = b
		}
		if b.end > end {
			end = b.end
		}
	}
	if end <= inner.start {
		first = inner
	}
	if first.array {
		return flvetImport(first.value.Index(0).Addr())
	}
	return flvetImport(m.innermost(first.value, inner).Addr())
}

// innermost returns the node, or the part of it at any depth, that holds a block.
func (m *flvetMemory) innermost(node reflect.Value, inner flvetBlock) reflect.Value {
	for _, part := range m.partsOf(node.Type()) {
		field := flvetSelect(node, part.Path)
		if node.Type() != inner.value.Type() && flvetTarget(field).holds(inner) {
			return m.innermost(field, inner)
		}
	}
	return node
}

func (m *flvetMemory) partsOf(t reflect.Type) (parts []FlvetPart) {
	generic, _, _ := strings.Cut(t.Name(), "[")
	for _, part := range m.parts {
		if part.Owner == t.PkgPath()+"."+generic {
			parts = append(parts, part)
		}
	}
	return parts
}

// attached returns the parts that are read with a node.
func (m *flvetMemory) attached(node flvetValue) (parts []flvetValue) {
	p, ok := node.(flvetPointer)
	if !ok {
		return nil
	}
	for _, part := range m.partsOf(reflect.TypeOf(p.ptr).Elem()) {
		if part.Attached {
			parts = append(parts, flvetImport(flvetPlace(p.ptr, part.Path).Addr()))
		}
	}
	return parts
}
