package syntax

import (
	"slices"
	"strings"
)

// OneEditApart reports whether adding, dropping or changing one letter of a,
// or swapping two neighbours, gives b.
func OneEditApart(a, b string) bool {
	x, y := []rune(a), []rune(b)
	for len(x) > 0 && len(y) > 0 && x[0] == y[0] {
		x, y = x[1:], y[1:]
	}
	for len(x) > 0 && len(y) > 0 && x[len(x)-1] == y[len(y)-1] {
		x, y = x[:len(x)-1], y[:len(y)-1]
	}
	return max(len(x), len(y)) == 1 || len(x) == 2 && len(y) == 2 && x[0] == y[1] && x[1] == y[0]
}

// Closest returns the candidate that word is a misspelling of, or "" unless
// there is exactly one. A difference of case alone is the likeliest slip.
func Closest(word string, candidates []string) string {
	oneEdit := func(a, b string) bool {
		// Any two short names are an edit or so apart.
		return max(len([]rune(a)), len([]rune(b))) > 2 && OneEditApart(a, b)
	}
	oneEditInAnyCase := func(a, b string) bool { return oneEdit(strings.ToLower(a), strings.ToLower(b)) }
	for _, near := range []func(a, b string) bool{strings.EqualFold, oneEdit, oneEditInAnyCase} {
		var found []string
		for _, c := range candidates {
			if c != word && near(word, c) && !slices.Contains(found, c) {
				found = append(found, c)
			}
		}
		if len(found) == 1 {
			return found[0]
		} else if len(found) > 1 {
			break
		}
	}
	return ""
}
