package spec

import (
	"go/types"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// sort returns the sort of a variable that an annotation binds, or of the
// result of a definition. Their integers are mathematical.
func (c *Checker) sort(t types.Type) fl.Sort {
	if t == nodeType {
		return fl.Sort{Kind: fl.Ref}
	}
	if t, ok := t.(collection); ok {
		return c.collectionSort(t)
	}
	s := c.Model.Sort(t)
	if s.Domain <= fl.Uint64 {
		s.Domain = fl.Math
	}
	return s
}

func (c *Checker) collectionSort(t collection) fl.Sort {
	s := c.Model.CodeSort(t.elem)
	switch {
	case t.kind == fl.Dict:
		return c.Model.DictSort(t.elem, t.val)
	case isCoded(t.elem) && !t.coded:
		s = c.sort(t.elem)
	}
	s.Kind, s.Elem = t.kind, s.Kind
	return s
}

// leaves flattens a type to the sorts that [Checker.sort] gives.
func (c *Checker) leaves(t types.Type) []model.Leaf {
	leaves := []model.Leaf{{Type: t}}
	if isStruct(t) {
		leaves = c.Model.Leaves(t)
	}
	for i := range leaves {
		leaves[i].Sort = c.sort(leaves[i].Type)
	}
	return leaves
}
