// Package trie provides a set of byte strings, as a tree with a map of children in each node.
package trie

// A Trie is a set of words.
type Trie struct {
	kids map[byte]*Trie
	end  bool // the way to this node spells a word
}

// A set cannot hold sequences, so the contracts take each word as a number: its bytes,
// plus 1, are the digits in base 257. Different words have different numbers.

//@def Number(w []byte) int = len(w) == 0 ? 0 : 1 + w[0] + 257*Number(w[1:])
//@def Words(t *Trie) set[int] = (t.end ? {0} : {}) | union(c in range(t.kids), union(n in Words(t.kids[c]), {1 + c + 257*n}))
//@def Under(t *Trie, c byte) set[int] = c in t.kids ? Words(t.kids[c]) : {}
//@def Valid(t *Trie) bool = t != nil && t.kids != nil && all(c in range(t.kids), 0 <= c && c < 256) &&
//@    (own(t) ** own(t.kids) ** sep(c in range(t.kids), Valid(t.kids[c])))

// New returns an empty trie.
//
// @post Valid(ret) && Words(ret) == {}
func New() *Trie {
	return &Trie{kids: map[byte]*Trie{}}
}

// Contains reports whether word is in t.
//
// @pre Valid(t) && own(word)
// @post ret == (Number(word) in Words(t))
func (t *Trie) Contains(word []byte) bool {
	if len(word) == 0 {
		return t.end
	}
	kid, ok := t.kids[word[0]]
	return ok && kid.Contains(word[1:])
}

// Add puts word into t.
//
// @pre Valid(t) ** own(word)
// @post Valid(t) && Words(t) == old(Words(t) | {Number(word)})
func (t *Trie) Add(word []byte) {
	if len(word) == 0 {
		t.end = true
		return
	}
	kid, ok := t.kids[word[0]]
	if !ok {
		kid = New()
		t.kids[word[0]] = kid
	}
	kid.Add(word[1:])
	//@assert Valid(t) && range(t.kids) == old(range(t.kids) | {word[0]})
	//@assert all(c in range(t.kids), Under(t, c) == old(c == word[0] ? Under(t, c) | {Number(word[1:])} : Under(t, c)))
}
