package check

import (
	"context"
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strconv"

	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// needsSecondCheck reports whether the test files may change what the others mean.
func (p *Package) needsSecondCheck() bool {
	own, tests := splitTests(p.Input)
	return len(tests) > 0 && mayAffect(p.Input, own, tests) && translate.Annotated(own)
}

// checkAsImported checks p again without its test files. Hosts hand over only the
// variant with tests, but programs are built from the other. A declaration passes
// only if it passes in both.
func (p *Package) checkAsImported(ctx context.Context, opts logic.Options) error {
	own, _ := splitTests(p.Input)
	in, err := narrow(p.Input, own)
	if err != nil {
		return fmt.Errorf("without its test files, %s does not compile: %w", p.Pkg.Path(), err)
	}
	out := translate.Package(in)
	for _, problem := range out.Problems {
		p.addProblem(problem)
	}
	if includes(p.Output.Program, out.Program) {
		return nil
	}
	results, err := logic.Verify(ctx, out.Program, opts)
	if err != nil {
		return err
	}
	for _, r := range results {
		i := slices.IndexFunc(p.Results, func(old logic.Result) bool { return old.Name == r.Name && old.Kind == r.Kind })
		switch {
		case i >= 0 && len(p.Results[i].Failures) == 0:
			p.Results[i] = r
		case i < 0 && len(r.Failures) > 0:
			p.Results = append(p.Results, r)
		default:
			continue
		}
		if len(r.Failures) > 0 {
			p.Masked = append(p.Masked, r.Name)
		}
	}
	return nil
}

// addProblem records a problem if it is new, and withdraws its declaration's pass.
func (p *Package) addProblem(problem translate.Problem) {
	if slices.ContainsFunc(p.Output.Problems, func(old translate.Problem) bool { return old.Pos == problem.Pos }) {
		return
	}
	p.Output.Problems = append(p.Output.Problems, problem)
	p.Results = slices.DeleteFunc(p.Results, func(r logic.Result) bool { return r.Name == problem.Name && len(r.Failures) == 0 })
}

// includes reports whether each declaration of part is the same in whole, so
// that what is proved of whole holds of part.
func includes(whole, part *fl.Program) bool {
	return subset(part.Nodes, whole.Nodes) && subset(part.Defs, whole.Defs) && subset(part.Lemmas, whole.Lemmas) &&
		subset(part.Eqsps, whole.Eqsps) && subset(part.Procs, whole.Procs)
}

func subset[T any](part, whole []T) bool {
	for _, x := range part {
		if !slices.ContainsFunc(whole, func(y T) bool { return reflect.DeepEqual(x, y) }) {
			return false
		}
	}
	return true
}

// narrow type-checks some of the files of in as a package of their own.
func narrow(in translate.Input, files []*ast.File) (translate.Input, error) {
	imported := importer{}
	for _, f := range files {
		for _, spec := range f.Imports {
			path, _ := strconv.Unquote(spec.Path.Value) // it has been type-checked
			if name := in.Info.PkgNameOf(spec); name != nil {
				imported[path] = name.Imported()
			}
		}
	}
	config := types.Config{Importer: imported, GoVersion: in.Pkg.GoVersion(), Sizes: in.Sizes}
	in.Files, in.Info = files, unit.NewInfo()
	var err error
	in.Pkg, err = config.Check(in.Pkg.Path(), in.Fset, files, in.Info)
	return in, err
}

// An importer holds packages by their paths in import declarations.
type importer map[string]*types.Package

func (i importer) Import(path string) (*types.Package, error) {
	if i[path] == nil {
		return nil, fmt.Errorf("package %s was not loaded", path)
	}
	return i[path], nil
}
