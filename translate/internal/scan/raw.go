package scan

import "bytes"

// Maybe reports whether the text of a Go file can hold an annotation, even a
// faulty one. If it says no, the file need not be parsed: the rest of its
// package is scanned the same without it.
func Maybe(src []byte) bool {
	for {
		before, after, found := bytes.Cut(src, []byte("@"))
		if !found {
			return false
		}
		// Only slashes, stars and blanks come before the @ that marks a line.
		before = bytes.TrimRightFunc(before, func(r rune) bool { return r != '\n' && isBlank(r) })
		if n := len(before); n > 0 && (before[n-1] == '/' || before[n-1] == '*' || before[n-1] == '\n') {
			return true
		}
		src = after
	}
}
