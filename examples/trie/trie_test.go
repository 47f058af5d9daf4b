package trie_test

import (
	"fmt"
	"testing"

	"github.com/flvet/flvet/examples/trie"
)

func Example() {
	t := trie.New()
	t.Add([]byte("tea"))
	fmt.Println(t.Contains([]byte("tea")), t.Contains([]byte("te")))
	// Output: true false
}

func TestPrefixesAreWordsOfTheirOwn(t *testing.T) {
	words := trie.New()
	for _, w := range []string{"", "a", "abc"} {
		words.Add([]byte(w))
	}
	for w, want := range map[string]bool{"": true, "a": true, "ab": false, "abc": true, "abcd": false, "b": false} {
		if got := words.Contains([]byte(w)); got != want {
			t.Errorf("Contains(%q) = %t, want %t", w, got, want)
		}
	}
}
