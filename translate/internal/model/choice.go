package model

import (
	"errors"
	"fmt"
	"go/types"
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// Choices are the decisions on layout that a package makes for its own types, and only
// where it needs an address as a value. Its importers follow them.
type Choices struct {
	// Attached lists the struct fields that are nodes of their own. Only Owner and Name are set.
	Attached []fl.Part
	// Records lists the structs that are not nodes, since pointers to them may lead to elements.
	Records []fl.Name
}

// Join returns the choices of both.
func (c Choices) Join(more Choices) Choices {
	return Choices{slices.Concat(c.Attached, more.Attached), slices.Concat(c.Records, more.Records)}
}

// ErrAgain says that a translation must start again with [Model.Wanted].
var ErrAgain = errors.New("its struct is not laid out as a node here")

// Choose sets the choices, before any other use of m. More may be wanted for the types of the package pkg.
func (m *Model) Choose(pkg string, choices Choices) {
	m.pkg = pkg
	m.choices = choices
}

// Wanted returns the further choices that [Model.Pointer] has asked for, if there are any.
func (m *Model) Wanted() (Choices, bool) {
	return m.wanted, len(m.wanted.Attached)+len(m.wanted.Records) > 0
}

// wantAddress asks for a layout in which the struct at p has an address, or says why there is none.
func (m *Model) wantAddress(p Place) error {
	named := types.Unalias(p.Type).(*types.Named)
	name := nodeName(named.Obj())
	switch {
	case p.flat() && p.owner.Pkg != m.pkg && !isLocal(p.owner, m.pkg):
		return fmt.Errorf("the package of %s never takes that address, and so keeps the field in one piece with it", p.owner)
	case p.flat():
		m.wanted.Attached = append(m.wanted.Attached, fl.Part{Owner: p.owner, Name: p.path})
		return ErrAgain
	case p.Root != InElement:
		return errors.New("it lies inside a value that is held as a whole")
	case name.Pkg != m.pkg && !isLocal(name, m.pkg) || partType(named) != nil:
		return fmt.Errorf("a *%s is a node, and an element cannot be one", name)
	}
	m.wanted.Records = append(m.wanted.Records, name)
	return ErrAgain
}

// isLocal reports whether a function of the package pkg declares the named type.
func isLocal(name fl.Name, pkg string) bool {
	return len(name.Pkg) > len(pkg) && name.Pkg[:len(pkg)+1] == pkg+"#"
}

func (m *Model) isRecord(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	return ok && len(m.choices.Records) > 0 && slices.Contains(m.choices.Records, nodeName(named.Obj()))
}

// Pointee returns the node type that t points to, or nil if t is not a reference to one.
func (m *Model) Pointee(t types.Type) *types.Named {
	named := Pointee(t)
	if named == nil || m.isRecord(named) {
		return nil
	}
	return named
}

// part returns the node type of a field of type t, if the field is a node of its own.
func (m *Model) part(owner fl.Name, path string, t types.Type) (node *types.Named, attached bool) {
	if slices.Contains(m.choices.Attached, fl.Part{Owner: owner, Name: path}) {
		return m.Pointee(types.NewPointer(t)), true
	}
	return partType(t), false
}
