package unit

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"

	"github.com/flvet/flvet/translate"
)

// Annotated reports whether the named Go files hold any annotation. It parses
// only those that may. If one of those does not parse, the answer is yes,
// so that the error is reported.
func Annotated(names []string) (bool, error) {
	fset := token.NewFileSet()
	var files []*ast.File
	for _, name := range names {
		src, err := os.ReadFile(name)
		if err != nil {
			return false, err
		}
		if !translate.MayBeAnnotated(src) {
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
