// Modelled measures how much of some Go code flvet can model. It gives each function an
// empty contract, translates it, and lists those that are refused. It proves nothing.
//
// Usage:
//
//	go run ./bench/modelled [package[:file,...] ...]
//
// With no arguments, it takes the containers and the tree code in GOROOT.
package main

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

var standard = []string{
	"container/heap", "container/list", "container/ring",
	"cmd/compile/internal/abt", "cmd/compile/internal/bitvec",
	"go/token:tree.go", "go/types:objset.go", "internal/dag:alg.go", "internal/fuzz:queue.go",
	"net/http:mapping.go,routing_index.go,routing_tree.go", "text/template/parse:node.go",
}

func main() {
	log.SetFlags(0)
	subjects := os.Args[1:]
	if len(subjects) == 0 {
		subjects = standard
	}
	roots, functions, err := load(subjects)
	if err != nil {
		log.Fatal(err)
	}

	outputs, err := translateAll(roots)
	if err != nil {
		log.Fatal(err)
	}

	var table string
	var all, modelled int
	for _, p := range roots {
		good := functions[p.PkgPath] - refused(p, outputs[p])
		table += fmt.Sprintf("%4d of %4d  %s\n", good, functions[p.PkgPath], p.PkgPath)
		all += functions[p.PkgPath]
		modelled += good
	}
	fmt.Printf("\n%s%4d of %4d  modelled: %.1f%%\n", table, modelled, all, 100*float64(modelled)/float64(max(all, 1)))
}

// translateAll translates each root with the contracts of those that it imports.
func translateAll(roots []*packages.Package) (map[*packages.Package]*translate.Output, error) {
	outputs := map[*packages.Package]*translate.Output{}
	facts := map[*packages.Package]*translate.Fact{}
	for p := range packages.Postorder(roots) {
		in := translate.Input{Fset: p.Fset, Files: p.Syntax, Pkg: p.Types, Info: p.TypesInfo, Sizes: p.TypesSizes}
		for _, imported := range p.Imports {
			if facts[imported] != nil {
				in.Facts = append(in.Facts, facts[imported])
			}
		}
		if !slices.Contains(roots, p) {
			facts[p] = translate.Forward(in.Facts)
			continue
		}
		list := p.Imports[stdlist.Path]
		if list != nil && !slices.Contains(roots, list) {
			if err := stdlist.SupplyFiles(&in, list.GoFiles); err != nil {
				return nil, err
			}
		}
		outputs[p] = translate.Package(in)
		facts[p] = outputs[p].Fact(nil)
	}
	return outputs, nil
}

// refused prints why each function of p is refused, and returns how many are.
func refused(p *packages.Package, out *translate.Output) int {
	names := map[fl.Name]bool{}
	for _, problem := range out.Problems {
		names[problem.Name] = true
		fmt.Printf("%s.%s: %s\n", p.Name, problem.Name, problem.Message)
	}
	return len(names)
}

// load returns the packages with the contracts added, and how many functions of each got one.
func load(subjects []string) ([]*packages.Package, map[string]int, error) {
	sources := map[string][]byte{}
	functions := map[string]int{}
	var patterns []string
	for _, subject := range subjects {
		pattern, files, _ := strings.Cut(subject, ":")
		patterns = append(patterns, pattern)
		listed, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles}, pattern)
		if err != nil {
			return nil, nil, err
		}
		for _, p := range listed {
			for _, name := range p.GoFiles {
				if files != "" && !slices.Contains(strings.Split(files, ","), filepath.Base(name)) {
					continue
				}
				source, n, err := annotate(name)
				if err != nil {
					return nil, nil, err
				}
				sources[name] = source
				functions[p.PkgPath] += n
			}
		}
	}

	parse := func(fset *token.FileSet, name string, source []byte) (*ast.File, error) {
		if sources[name] != nil {
			source = sources[name]
		}
		return parser.ParseFile(fset, name, source, parser.ParseComments)
	}
	roots, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, ParseFile: parse}, patterns...)
	if err == nil && packages.PrintErrors(roots) > 0 {
		err = fmt.Errorf("cannot load %s", strings.Join(patterns, " "))
	}
	slices.SortFunc(roots, func(a, b *packages.Package) int { return cmp.Compare(a.PkgPath, b.PkgPath) })
	return roots, functions, err
}

// annotate returns a file with an empty contract on each function that has a body, and their number.
func annotate(name string) (source []byte, functions int, err error) {
	source, err = os.ReadFile(name)
	if err != nil {
		return nil, 0, err
	}
	file, err := parser.ParseFile(token.NewFileSet(), name, source, 0)
	if err != nil {
		return nil, 0, err
	}
	for _, decl := range slices.Backward(file.Decls) {
		fn, ok := decl.(*ast.FuncDecl)
		if ok && fn.Body != nil {
			source = slices.Insert(source, int(fn.Pos()-file.FileStart), []byte("//@post true\n")...)
			functions++
		}
	}
	return source, functions, nil
}
