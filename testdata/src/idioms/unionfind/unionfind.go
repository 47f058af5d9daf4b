//@nooverflow

// Package unionfind checks chains that end in a node which points to itself.
package unionfind

type Set struct {
	parent *Set
	rank   int
}

//@def Chain(s *Set) bool = s != nil && (p := s.parent; p == s || own(s) ** Chain(p))
//@def Root(s *Set) *Set = s.parent == s ? s : Root(s.parent)

// @pre Chain(s)
// @post ret == Root(s) && ret.parent == ret
func Find(s *Set) *Set {
	//@inv Chain(s) && Root(s) == old(Root(s))
	for s.parent != s {
		s = s.parent
	}
	return s
}

// BadFind takes one step at most.
//
// @pre Chain(s)
// @post ret == Root(s) && ret.parent == ret
func BadFind(s *Set) *Set {
	//@inv Chain(s) && Root(s) == old(Root(s))
	for s.parent != s {
		return s.parent // want `postcondition ret == Root\(s\) fails for`
	}
	return s
}

// @pre Chain(s)
// @post Chain(s) && ret == old(Root(s)) && Root(s) == ret && ret.parent == ret
// @relaxed
func Compress(s *Set) *Set {
	if s.parent != s {
		s.parent = Compress(s.parent)
	}
	return s.parent
}

// BadCompress returns the node, not its root.
//
// @pre Chain(s)
// @post Chain(s) && ret == old(Root(s)) && Root(s) == ret && ret.parent == ret
// @relaxed
func BadCompress(s *Set) *Set {
	if s.parent != s {
		s.parent = Compress(s.parent)
	}
	return s // want `postcondition ret == old\(Root\(s\)\) fails for`
}
