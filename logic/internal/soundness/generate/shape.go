package generate

import (
	"slices"
	"strings"
)

// A grant is a part of a precondition that gives the function nodes.
type grant struct {
	text string
	// owned returns the support, and whether the text holds. It need not check
	// that the support is without nil.
	owned func(*State) ([]int64, bool)
}

// A shape grants c, and the nodes that a and b lead to.
type shape struct {
	grant
	readable []string // the pointers to a Node that it grants
	pointers []string // those that a body dereferences
	list     bool     // a heads a list
}

var (
	justA = []string{"a"}
	both  = []string{"a", "b"}
	three = []string{"a", "b", "a.next"}
)

var shapes = []*shape{
	{grant{"own(c) ** own(a) ** own(b)", separately("c", "a", "b")}, both, both, false},
	{grant{"own(c) ** (own(a) && own(b))", jointly("c", "a", "b")}, both, both, false},
	{grant{"own(c) ** (own(a) && own(b) && own(a.next))", jointly("c", "a", "b", "a.next")}, three, three, false},
	{grant{"own(c) ** own(a)", jointly("c", "a")}, justA, []string{"a", "a", "a", "a", "a", "b"}, false},
	{grant{"own(c) ** ((List(a) ** own(b)) && own(a))", listBeside}, both, both, true},
	{grant{"own(c) ** (List(a) && own(a) && own(b))", listWith}, both, slices.Concat(both, both, three), true},
}

// jointly grants the nodes at some paths, which may be the same.
func jointly(paths ...string) func(*State) ([]int64, bool) {
	return func(s *State) (nodes []int64, ok bool) {
		for _, p := range paths {
			node, _ := s.at(p)
			nodes = append(nodes, node)
		}
		return nodes, true
	}
}

// separately grants the nodes at some paths, which must differ.
func separately(paths ...string) func(*State) ([]int64, bool) {
	return func(s *State) ([]int64, bool) {
		nodes, _ := jointly(paths...)(s)
		return nodes, len(slices.Compact(slices.Sorted(slices.Values(nodes)))) == len(nodes)
	}
}

// unlessNil grants the nodes at those of some paths that are not nil.
func unlessNil(paths ...string) *grant {
	var texts []string
	for _, p := range paths {
		texts = append(texts, "("+p+" == nil || own("+p+"))")
	}
	return &grant{strings.Join(texts, " && "), func(s *State) ([]int64, bool) {
		nodes, _ := jointly(paths...)(s)
		return slices.DeleteFunc(nodes, func(node int64) bool { return node == 0 }), true
	}}
}

// listWith grants c, the list at a, and b, which may be in it.
func listWith(s *State) ([]int64, bool) {
	nodes, ok := s.list(s.Vars["a"])
	return append(nodes, s.Vars["a"], s.Vars["b"], s.Vars["c"]), ok
}

// listBeside grants the same, with b outside the list.
func listBeside(s *State) ([]int64, bool) {
	list, _ := s.list(s.Vars["a"])
	nodes, ok := listWith(s)
	return nodes, ok && !slices.Contains(list, s.Vars["b"])
}

// owned returns the nodes that f is granted in s, and whether its grants hold.
func (f *Function) owned(s *State) (all []int64, ok bool) {
	for _, g := range f.grants {
		nodes, holds := g.owned(s)
		if !holds || slices.Contains(nodes, 0) {
			return nil, false
		}
		all = append(all, nodes...)
	}
	return all, true
}

// granted spells the grants of f.
func (f *Function) granted() string {
	var texts []string
	for _, g := range f.grants {
		texts = append(texts, "("+g.text+")")
	}
	return strings.Join(texts, " && ")
}
