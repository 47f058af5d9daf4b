package check

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"unicode"

	"github.com/flvet/flvet/translate"
)

func inTest(fset *token.FileSet, pos token.Pos) bool {
	return strings.HasSuffix(fset.PositionFor(pos, false).Filename, "_test.go")
}

func splitTests(in translate.Input) (own, tests []*ast.File) {
	for _, f := range in.Files {
		if inTest(in.Fset, f.Package) {
			tests = append(tests, f)
		} else {
			own = append(own, f)
		}
	}
	return own, tests
}

// mayAffect reports whether the test files can change what the package's own
// files mean. They can do so only through a name or a method set.
func mayAffect(in translate.Input, own, tests []*ast.File) bool {
	if translate.Annotated(tests) || extendsOwnType(in) {
		return true
	}
	words := annotationWords(own)
	scope := in.Pkg.Scope()
	for _, name := range scope.Names() {
		if inTest(in.Fset, scope.Lookup(name).Pos()) && (words[name] || types.Universe.Lookup(name) != nil) {
			return true
		}
	}
	// An annotation may name a package that any file imports.
	ownImports := imports(in, own)
	return slices.ContainsFunc(imports(in, tests), func(pkg *types.Package) bool {
		return words[pkg.Name()] && !slices.Contains(ownImports, pkg)
	})
}

// extendsOwnType reports whether a test file gives a method to a type of another
// file. That can hide a promoted field or method, or satisfy an interface.
func extendsOwnType(in translate.Input) bool {
	scope := in.Pkg.Scope()
	for _, name := range scope.Names() {
		obj, isType := scope.Lookup(name).(*types.TypeName)
		if !isType || inTest(in.Fset, obj.Pos()) {
			continue
		}
		named, ok := obj.Type().(*types.Named)
		if !ok {
			continue
		}
		for method := range named.Methods() {
			if inTest(in.Fset, method.Pos()) {
				return true
			}
		}
	}
	return false
}

// annotationWords returns the words of the comments that may hold annotations.
func annotationWords(files []*ast.File) map[string]bool {
	words := map[string]bool{}
	isBreak := func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	for _, f := range files {
		for _, group := range f.Comments {
			marked := false
			for _, c := range group.List {
				marked = marked || strings.Contains(c.Text, "@")
				if !marked {
					continue
				}
				for word := range strings.FieldsFuncSeq(c.Text, isBreak) {
					words[word] = true
				}
			}
		}
	}
	return words
}

func imports(in translate.Input, files []*ast.File) []*types.Package {
	var all []*types.Package
	for _, f := range files {
		for _, spec := range f.Imports {
			if name := in.Info.PkgNameOf(spec); name != nil {
				all = append(all, name.Imported())
			}
		}
	}
	return all
}
