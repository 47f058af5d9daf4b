package scan

import "bytes"

// Maybe reports whether the text of a Go file can hold an annotation, even a
// faulty one. If it says no, the file need not be parsed: the rest of its
// package is scanned the same without it.
func Maybe(src []byte) bool {
	for _, mark := range marks {
		if maybeMarked(src, []byte(string(mark))) {
			return true
		}
	}
	return false
}

func maybeMarked(src, mark []byte) bool {
	for {
		before, after, found := bytes.Cut(src, mark)
		if !found {
			return false
		}
		// Only slashes, stars and blanks come before the @ that marks a line, or a directive.
		before = bytes.TrimRightFunc(before, func(r rune) bool { return r != '\n' && isBlank(r) })
		if n := len(before); n > 0 && (before[n-1] == '/' || before[n-1] == '*' || before[n-1] == '\n') {
			return true
		}
		start := before[bytes.LastIndexByte(before, '\n')+1:]
		if bytes.Contains(start, []byte("nolint")) || bytes.Contains(start, []byte("//go:")) || bytes.Contains(start, []byte("//lint:")) {
			return true
		}
		src = after
	}
}
