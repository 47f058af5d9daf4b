package unit

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"unicode"

	"github.com/flvet/flvet/translate"
)

// Annotated reports whether the named Go files hold any annotation. It parses
// only those that [MayBeAnnotated]. If one of those does not parse, the answer
// is yes, so that the error is reported.
func Annotated(names []string) (bool, error) {
	fset := token.NewFileSet()
	var files []*ast.File
	for _, name := range names {
		src, err := os.ReadFile(name)
		if err != nil {
			return false, err
		}
		if !MayBeAnnotated(src) {
			continue
		}
		f, err := parser.ParseFile(fset, name, src, parseMode)
		if err != nil {
			return true, nil
		}
		files = append(files, f)
	}
	return translate.Annotated(files), nil
}

// MayBeAnnotated reports whether src has an @ that could start an annotation:
// one that follows a slash, a star or the start of a line, with nothing between
// but white space or characters beyond ASCII, which may be invisible.
func MayBeAnnotated(src []byte) bool {
	for {
		before, after, found := bytes.Cut(src, []byte("@"))
		if !found {
			return false
		}
		before = bytes.TrimRightFunc(before, func(r rune) bool { return r != '\n' && unicode.IsSpace(r) || r > unicode.MaxASCII })
		if len(before) > 0 && bytes.ContainsAny(before[len(before)-1:], "/*\n") {
			return true
		}
		src = after
	}
}
