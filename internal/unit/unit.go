// Package unit reads one package from its files, as the compiler does.
package unit

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"

	"golang.org/x/tools/go/gcexportdata"

	"github.com/flvet/flvet/translate"
)

const parseMode = parser.ParseComments | parser.SkipObjectResolution

// A Unit is the source of one package, and what the compiler made of its imports.
type Unit struct {
	Path      string
	GoVersion string // of the language, such as "go1.26"; the latest if empty
	Files     []string
	Sizes     types.Sizes
	Imports   map[string]Import // by the path in the import declaration
	Overlay   map[string][]byte // what to read in the place of some files
}

// An Import is a compiled package.
type Import struct {
	Path   string
	Export string // the name of the file with its export data
}

// NewInfo returns an Info that records all that translation needs.
func NewInfo() *types.Info {
	return &types.Info{
		Types:        map[ast.Expr]types.TypeAndValue{},
		Instances:    map[*ast.Ident]types.Instance{},
		Defs:         map[*ast.Ident]types.Object{},
		Uses:         map[*ast.Ident]types.Object{},
		Implicits:    map[ast.Node]types.Object{},
		Selections:   map[*ast.SelectorExpr]*types.Selection{},
		Scopes:       map[ast.Node]*types.Scope{},
		FileVersions: map[*ast.File]string{},
	}
}

// TypeCheck parses and type-checks the unit. The caller fills in the facts.
func (u Unit) TypeCheck() (translate.Input, error) {
	in := translate.Input{Fset: token.NewFileSet(), Sizes: u.Sizes, Info: NewInfo()}
	for _, name := range u.Files {
		var src any
		if text, ok := u.Overlay[name]; ok {
			src = text
		}
		f, err := parser.ParseFile(in.Fset, name, src, parseMode)
		if err != nil {
			return in, err
		}
		in.Files = append(in.Files, f)
	}
	if err := checkSizes(in.Fset, in.Files); err != nil {
		return in, err
	}
	config := types.Config{
		Importer:  importer{in.Fset, u.Imports, map[string]*types.Package{}},
		GoVersion: u.GoVersion,
		Sizes:     u.Sizes,
	}
	var err error
	in.Pkg, err = config.Check(u.Path, in.Fset, in.Files, in.Info)
	return in, err
}

// An importer reads packages from their export data.
type importer struct {
	fset    *token.FileSet
	imports map[string]Import
	seen    map[string]*types.Package
}

func (i importer) Import(path string) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	imp := i.imports[path]
	if imp.Export == "" {
		return nil, fmt.Errorf("package %s was not compiled", path)
	}
	if pkg := i.seen[imp.Path]; pkg != nil && pkg.Complete() {
		return pkg, nil
	}
	f, err := os.Open(imp.Export)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	r, err := gcexportdata.NewReader(f) //nolint:staticcheck // Before Go 1.28, export data comes in an archive.
	if err != nil {
		return nil, err
	}
	return gcexportdata.Read(r, i.fset, i.seen, imp.Path)
}
