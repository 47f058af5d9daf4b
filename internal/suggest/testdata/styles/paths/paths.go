// Package paths has a trie that is its own root.
package paths

// A Trie is a set of paths.
type Trie struct {
	children map[int]*Trie
	ends     bool
}

// New returns an empty trie.
func New() *Trie { return &Trie{children: map[int]*Trie{}} }

// Add adds a path.
func (t *Trie) Add(path []int) {
	if len(path) == 0 {
		t.ends = true
		return
	}
	child := t.children[path[0]]
	if child == nil {
		child = New()
		t.children[path[0]] = child
	}
	child.Add(path[1:])
}

// Has reports whether a path was added.
func (t *Trie) Has(path []int) bool {
	for _, step := range path {
		if t = t.children[step]; t == nil {
			return false
		}
	}
	return t.ends
}
