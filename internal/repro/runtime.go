package repro

import (
	"bytes"
	"embed"
	"fmt"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"regexp"
	"strings"
)

//go:embed support/apply.go support/append.go support/box.go support/build.go support/case.go support/collection.go support/container.go
//go:embed support/expr.go support/function.go support/gather.go support/heap.go support/memory.go support/operator.go support/place.go
//go:embed support/deadline.go support/reads.go support/survey.go support/value.go
var supportFiles embed.FS

var supportName = regexp.MustCompile(`\b[Ff]lvet([A-Z])`)

// copySupport adapts package support to the names that are free in this package.
func (f *file) copySupport() error {
	entries, err := supportFiles.ReadDir("support")
	if err != nil {
		return err
	}
	for _, e := range entries {
		if e.Name() == "append.go" && !f.hidesAppend() || e.Name() == deadlineFile {
			continue
		}
		if err := f.copyFile(e.Name()); err != nil {
			return err
		}
	}
	return nil
}

// deadlineFile is copied only for a test of a call that does not end.
const deadlineFile = "deadline.go"

// hidesAppend reports whether the package has an append of its own, as one of lists well may.
func (f *file) hidesAppend() bool { return f.Pkg.Scope().Lookup("append") != nil }

func (f *file) copyFile(name string) error {
	src, err := supportFiles.ReadFile("support/" + name)
	if err != nil {
		return err
	}
	if f.hidesAppend() {
		src = bytes.ReplaceAll(src, []byte("append("), []byte("FlvetAppend("))
	}
	tree, err := parser.ParseFile(token.NewFileSet(), name, src, 0)
	if err != nil {
		return err
	}
	for _, id := range tree.Unresolved {
		if types.Universe.Lookup(id.Name) != nil && f.Pkg.Scope().Lookup(id.Name) != nil {
			return obstacle("a test needs Go's own " + id.Name + ", which the package hides")
		}
	}
	start := tree.Name.End()
	if len(tree.Imports) > 0 {
		start = tree.Decls[0].End()
	}
	text := string(src[start-tree.FileStart:])
	for _, spec := range tree.Imports {
		importPath := strings.Trim(spec.Path.Value, `"`)
		text = regexp.MustCompile(`\b`+path.Base(importPath)+`\.\b`).ReplaceAllString(text, f.use(importPath)+".")
	}
	f.support += supportName.ReplaceAllString(text, f.prefix+"$1")
	return nil
}

// parts declares the fields that are nodes of their own, if the program has any.
func (f *file) parts() string {
	var rows string
	for _, node := range f.Output.Program.Nodes {
		for _, part := range node.Parts {
			rows += fmt.Sprintf("{Owner: %q, Path: %q, Attached: %t},\n", node.Name.Pkg+"."+node.Name.Local, part.Name, part.Attached)
		}
	}
	if rows == "" {
		return ""
	}
	return fmt.Sprintf("\n// %[1]sParts lists the fields that are nodes of their own.\nvar %[1]sParts = []%[1]sPart{\n%[2]s}\n", f.prefix, rows)
}
