package model

import (
	"errors"
	"fmt"
	"go/types"
	"hash/fnv"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// A Kind describes the values that a pointer leads to, or that a target holds.
type Kind struct {
	Class fl.Class
	Type  string // the spelling of the underlying type
}

func kindOf(t types.Type) Kind {
	if IsTypeParam(t) || Struct(t) != nil {
		return Kind{ClassOf(t), spelling(t)}
	}
	return Kind{ClassOf(t), spelling(t.Underlying())}
}

// A Target is a field of a node type, or a member of the elements of a struct type.
type Target struct {
	fl.Target
	Holds Kind
	Field fl.Field // the field, or the storage of the elements
	Steps []Step   // to the member
}

// tag returns a positive number for a name, which is the same in every package.
func tag(name string) int64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(name)) // it never fails
	return int64(h.Sum64()>>2) + 1
}

func fieldTag(owner fl.Name, path string) int64 {
	return tag(owner.Pkg + "." + owner.Local + " " + path)
}

func memberTag(whole types.Type, steps []Step) int64 {
	name := "[]" + string(ClassOf(whole))
	for _, s := range steps {
		name += fmt.Sprintf(" %d/%d", s.Member, s.Shape.N)
	}
	return tag(name)
}

func (m *Model) addFieldTarget(field fl.Field, t types.Type) {
	target := fl.Target{Tag: fieldTag(field.Owner, field.Name), Node: field.Owner, Path: field.Name}
	m.targets = append(m.targets, Target{Target: target, Holds: kindOf(t), Field: field})
}

// addMemberTargets adds the members of the struct t, which steps lead to in an element of type whole.
func (m *Model) addMemberTargets(whole, t types.Type, steps []Step) {
	s := Struct(t)
	if s == nil {
		return
	}
	for i := range s.NumFields() {
		way := append(slices.Clip(steps), m.memberStep(s, i))
		target := fl.Target{Tag: memberTag(whole, way), Record: m.layout(whole)}
		for _, step := range way {
			target.Path = join(target.Path, step.Name)
		}
		held := s.Field(i).Type()
		m.targets = append(m.targets, Target{Target: target, Holds: kindOf(held), Field: ClassOf(whole).Elements(), Steps: way})
		m.addMemberTargets(whole, held, way)
	}
}

// PointerMember returns the holder, the offset or the place of a pointer.
func PointerMember(ptr fl.Expr, index int) fl.Expr {
	packed, ok := ptr.(fl.Pack)
	if ok && packed.Shape == pointerShape {
		return packed.Members[index]
	}
	member := fl.Unpack{Shape: pointerShape, X: ptr, Index: index, Sort: integer}
	if index == fl.Holder {
		member.Sort = anyNode
	}
	return member
}

// Pointer returns the address of p as a value. If that takes another layout of the
// package's types, the error is [ErrAgain].
func (m *Model) Pointer(p Place) (fl.Expr, error) {
	t := types.NewPointer(p.Type)
	switch {
	case p.IsNode():
		return p.Ptr, nil
	case p.Root == Behind && p.Steps == nil:
		return p.Ptr, nil
	case m.Pointee(t) != nil:
		return nil, m.wantAddress(p)
	case m.Referent(t) == nil:
		return nil, fmt.Errorf("a pointer to a %s is not modelled", TypeString(p.Type))
	case p.Root == InArray:
		return m.pack(t, p.Ptr, p.At, 0), nil
	case Array(p.Type) != nil:
		return nil, errors.New("the array lies in an element or in a type argument")
	case p.Root == InElement && p.Steps == nil:
		return m.pack(t, p.Ptr, p.At, 0), nil
	case p.Root == InNode && p.Steps == nil && !p.flat():
		return m.pack(t, p.Ptr, fl.Num(0), fieldTag(p.owner, p.path)), nil
	case p.Root == InElement && !slices.ContainsFunc(p.Steps, func(s Step) bool { return s.Index != nil }):
		m.layout(types.NewSlice(p.Whole)) // which has the target
		return m.pack(t, p.Ptr, p.At, memberTag(p.Whole, p.Steps)), nil
	}
	return nil, errors.New("it lies inside a value that is held as a whole")
}

func (m *Model) pack(t types.Type, holder, offset fl.Expr, place int64) fl.Expr {
	return fl.Pack{Shape: pointerShape, Members: []fl.Expr{holder, offset, fl.Num(place)}, Sort: m.Sort(t)}
}

// An Access names the definitions and the commands that go through the pointers of one
// type. Which places those can lead to is known only when a program is linked.
type Access struct {
	Variant string
	Pointer fl.Sort
	Value   fl.Sort // of the scalar, or of the code of a struct
	Class   fl.Class
}

// access records that pointers to elem are followed.
func (m *Model) access(elem types.Type) Access {
	a := Access{Pointer: m.Sort(types.NewPointer(elem)), Value: m.resultSort(elem), Class: ClassOf(elem)}
	a.Variant = a.Pointer.Layout + " " + string(a.Class)
	m.accesses[a.Variant] = a
	return a
}

// standInPkg is the package of the owner of a field that stands for what a pointer leads to.
const standInPkg = "<pointer>"

// StandIn returns the field of a load or store whose Ptr is one of these pointers.
func (a Access) StandIn() fl.Field {
	return fl.Field{Owner: fl.Name{Pkg: standInPkg, Local: a.Variant}, Name: "*", Sort: a.Value}
}

// Name returns the name of the definition of *p or of own(p).
func (a Access) Name(note fl.Notation) fl.Name {
	if note == fl.NoteOwn {
		return note.Name("own(%s)", a.Variant)
	}
	return note.Name("*%s", a.Variant)
}

// through returns *ptr or own(ptr), for a pointer to elem.
func (m *Model) through(note fl.Notation, ptr fl.Expr, elem types.Type) fl.Expr {
	a := m.access(elem)
	apply := fl.Apply{Def: a.Name(note), Args: []fl.Expr{ptr}, Result: a.Value}
	if note == fl.NoteOwn {
		apply.Result = fl.Sort{Kind: fl.Bool}
	}
	return apply
}
