// Package texts looks into strings.
package texts

import "strings"

type Trie struct {
	kids  map[rune]*Trie
	value int
}

//@def Valid(t *Trie) bool = own(t) ** own(t.kids) ** sep(r in range(t.kids), Valid(t.kids[r]))

//@pre Valid(t)
//@post Valid(t)
func Get(t *Trie, key string) int {
	for _, r := range key {
		t = t.kids[r]
		if t == nil {
			return 0
		}
	}
	return t.value
}

// fault: nil +input
//
//@pre Valid(t)
func BadGet(t *Trie, key string) int {
	for i := 0; i < len(key); i++ {
		t = t.kids[rune(key[i])]
	}
	return t.value
}

//@pre Valid(t)
//@post Valid(t)
func Put(t *Trie, key string, value int) {
	n := t
	//@pre Valid(n)
	//@post Valid(n)
	for _, r := range key {
		if n.kids == nil {
			n.kids = map[rune]*Trie{}
		}
		if n.kids[r] == nil {
			n.kids[r] = &Trie{}
		}
		n = n.kids[r]
	}
	n.value = value
}

type Edge struct{ label string }

//@pre own(e)
//@post len(ret) <= len(s)
func Follow(e *Edge, s string) string {
	if strings.HasPrefix(s, e.label) {
		return s[len(e.label):]
	}
	return s
}

// fault: panic +input
//
//@pre own(e)
func BadFollow(e *Edge, s string) string {
	if strings.HasSuffix(e.label, s) {
		return s[len(e.label):]
	}
	return s
}

func common(a, b string) int {
	i := 0
	for i < len(a) && i < len(b) && a[i] == b[i] {
		i++
	}
	return i
}

//@post len(ret) <= len(a)
func Rest(a, b string) string { return a[common(a, b):] }

// fault: panic +input
//
//@post true
func BadRest(a, b string) byte { return a[common(a, b)] }

//@pre len(s) > 1
//@post ret
func SameByte(s string) bool {
	t := s
	return s[1] == t[1]
}

// fault: post +input
//
//@pre len(s) > 1
//@post ret
func BadSameByte(s string) bool { return s[0] == s[1] }

// The string of a range is evaluated once.
//
//@post true
func Indexes(s string) (sum byte) {
	whole := s
	for i := range s {
		s = ""
		sum += whole[i]
	}
	return sum
}

// fault: panic +input
//
//@post true
func BadIndexes(s string) (sum byte) {
	for i := range s {
		s = s[1:]
		sum += s[i]
	}
	return sum
}

// A rune may take several bytes.
//
// fault: post
//
//@post ret == len(s)
func BadCount(s string) int { return len([]rune(s)) }

//@terminates
func Skip(s string) string {
	for len(s) > 0 && s[0] == ' ' {
		s = s[1:]
	}
	return s
}

// fault: endless
//
//@terminates
func BadSkip(s string) string {
	for len(s) > 0 && s[0] == 'a' {
		s = s[0:]
	}
	return s
}
