package scan

import "strings"

// maxMentions bounds the @s that are looked at after one directive.
const maxMentions = 16

// isDirective reports whether the text of a comment is for the compiler or a linter.
func isDirective(text string) bool {
	first, _, _ := strings.Cut(strings.TrimLeft(text, " "), " ")
	return strings.HasPrefix(text, "go:") || strings.HasPrefix(text, "lint:") || first == "nolint" || strings.HasPrefix(first, "nolint:")
}

// afterDirective returns the annotation that follows a directive on its line, if
// one does. Unless it has slashes of its own, only its text tells it from prose.
func afterDirective(l line) (line, bool) {
	for range maxMentions {
		i := strings.IndexAny(l.text, marks)
		if i <= 0 {
			break
		}
		before := strings.TrimRightFunc(l.text[:i], isBlank)
		l = l.from(l.text[i:])
		found := newLine(l.split())
		_, _, rest := found.word()
		l = l.skip(marks)
		if k := found.keyword(); k != "" && (strings.HasSuffix(before, "//") && stands(k, rest) || len(before) < i && fits(k, rest)) {
			found.odd, found.trailing = true, true
			return found, true
		}
	}
	return line{}, false
}
