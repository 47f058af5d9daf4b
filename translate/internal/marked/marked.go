// Package marked builds go/ssa functions in which annotations and loops show
// as marker calls.
//
// The functions are in naive form: each Go variable is an Alloc, so that an
// annotation can name it anywhere. The markers go into a copy of the syntax,
// where each loop is rewritten to test its condition after its head:
//
//	for init; cond; post { body }  =>  for init; ; post { Head(); if cond {} else { break }; body }
//	for k, v := range x { body }   =>  for Start(x); ; Step() { Head(); if More() {} else { break }
//	                                       Next(); k, v := Key(), Value(); body }
//	L: stmt; goto L                =>  L2: Head(); L: stmt; goto L2
package marked

import (
	"go/ast"
	"go/token"
	"go/types"
	"go/version"
	"maps"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/translate/internal/scan"
)

// A Kind says what a marker stands for.
type Kind uint8

// The kinds.
const (
	Annotation Kind = iota // an assert, assume or free
	Goto                   // a goto statement
	Head                   // the head of a loop
	Start                  // the evaluation of a range expression, its argument
	More                   // whether a range has another element
	Next                   // the start of the turn for that element
	Key                    // its first value
	Value                  // its second
	Step                   // the move to the next element
	Length                 // len or cap of an array, its argument
)

// A Marker is a point of interest in a function.
type Marker struct {
	Kind       Kind
	Pos        token.Pos
	Annotation *scan.Annotation
	Loop       ast.Stmt // in the original syntax
	Length     int64    // of the array
}

// A Package builds the functions of one Go package.
type Package struct {
	fset    *token.FileSet
	pkg     *types.Package
	info    types.Info
	files   []*ast.File
	decls   map[*types.Func]*ast.FuncDecl // the originals
	markers map[ast.Expr]Marker           // by the function that a marker calls
	whole   *ssa.Program                  // nil if go/ssa fails on some function

	literals map[*ast.FuncLit]*ast.FuncLit // the originals, by their copies
	heads    map[types.Object]*ast.Ident   // see [Package.findGotoLoops]
	deferred map[token.Pos]bool            // the deferred calls, by their left parentheses
}

// New marks and builds a package. It changes none of its arguments.
func New(fset *token.FileSet, pkg *types.Package, files []*ast.File, info *types.Info, funcs []*scan.Func) *Package {
	p := &Package{fset: fset, pkg: pkg, info: *info, decls: map[*types.Func]*ast.FuncDecl{}, markers: map[ast.Expr]Marker{}}
	p.info.Types, p.info.Uses, p.info.Implicits = maps.Clone(info.Types), maps.Clone(info.Uses), maps.Clone(info.Implicits)
	p.info.InitOrder, p.info.FileVersions = nil, map[*ast.File]string{}
	p.info.Selections = maps.Clone(info.Selections)
	p.literals = map[*ast.FuncLit]*ast.FuncLit{}
	p.heads = map[types.Object]*ast.Ident{}
	p.deferred = map[token.Pos]bool{}
	stmts := map[ast.Node][]scan.Stmt{}
	for _, f := range funcs {
		for _, s := range f.Stmts {
			stmts[s.Parent] = append(stmts[s.Parent], s)
		}
	}
	for _, file := range files {
		p.retype(file)
		p.findGotoLoops(file)
		p.files = append(p.files, mapFuncs(file, func(d *ast.FuncDecl) *ast.BlockStmt {
			if fn, ok := info.Defs[d.Name].(*types.Func); ok {
				p.decls[fn] = d
			}
			return copier{p, stmts}.body(d.Body)
		}))
		p.info.FileVersions[p.files[len(p.files)-1]] = info.FileVersions[file]
	}
	func() {
		defer func() { _ = recover() }() // Func meets the panic again, in the function that causes it
		p.whole = p.build(nil)
	}()
	return p
}

// Decl returns the declaration of a function of the package, or nil.
func (p *Package) Decl(fn *types.Func) *ast.FuncDecl { return p.decls[fn] }

// Funcs returns the functions and methods of the package, in no order.
func (p *Package) Funcs() []*types.Func { return slices.Collect(maps.Keys(p.decls)) }

// Info returns the types of the syntax that the code is built from.
func (p *Package) Info() *types.Info { return &p.info }

// Func returns the code of a function that has a [Package.Decl].
func (p *Package) Func(fn *types.Func) *ssa.Function {
	prog := p.whole
	if prog == nil {
		prog = p.build(fn)
	}
	return prog.FuncValue(fn)
}

// Marker returns the marker that a call stands for, if it is one.
func (p *Package) Marker(call *ssa.Call) (Marker, bool) {
	if _, ok := call.Call.Value.(*ssa.Builtin); ok {
		for _, use := range *call.Referrers() {
			if ref, ok := use.(*ssa.DebugRef); ok {
				if e, ok := ref.Expr.(*ast.CallExpr); ok {
					m, ok := p.markers[e.Fun]
					return m, ok
				}
			}
		}
	}
	return Marker{}, false
}

// build builds the body of one function, or of all if only is nil.
func (p *Package) build(only *types.Func) *ssa.Program {
	prog := ssa.NewProgram(p.fset, ssa.NaiveForm|ssa.GlobalDebug|ssa.BareInits)
	for _, imported := range p.pkg.Imports() {
		prog.CreatePackage(imported, nil, nil, true)
	}
	var files []*ast.File
	for _, file := range p.files {
		kept := mapFuncs(file, func(d *ast.FuncDecl) *ast.BlockStmt {
			if only != nil && p.info.Defs[d.Name] != only {
				return nil
			}
			return d.Body
		})
		files, p.info.FileVersions[kept] = append(files, kept), p.info.FileVersions[file]
	}
	prog.CreatePackage(p.pkg, files, &p.info, false).Build()
	return prog
}

// mapFuncs returns a copy of file in which each function has a new body.
func mapFuncs(file *ast.File, body func(*ast.FuncDecl) *ast.BlockStmt) *ast.File {
	out := *file
	out.Decls = nil
	for _, decl := range file.Decls {
		if d, ok := decl.(*ast.FuncDecl); ok {
			fn := *d
			fn.Body, decl = body(d), &fn
		}
		out.Decls = append(out.Decls, decl)
	}
	return &out
}

// SharesLoopVariables reports whether the iterations of a loop at pos share its variables, as before Go 1.22.
func (p *Package) SharesLoopVariables(pos token.Pos) bool {
	for _, file := range p.files {
		if file.FileStart <= pos && pos <= file.FileEnd {
			v := p.info.FileVersions[file]
			return version.IsValid(v) && version.Compare(v, "go1.22") < 0
		}
	}
	return true
}
