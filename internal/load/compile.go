package load

import (
	"cmp"
	"context"
	"go/parser"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/internal/unit"
)

// compile has the go command build what it takes to type-check the needed
// packages, and makes their units.
func (g *graph) compile(ctx context.Context, cfg Config, needed []*packages.Package, patterns []string) error {
	if len(needed) == 0 {
		return nil
	}
	if err := g.env.CheckCompiler(); err != nil {
		return err
	}
	mode := packages.NeedName | packages.NeedExportFile | packages.NeedImports | packages.NeedDeps
	cfg.Tests = false
	var targets []string
	for _, p := range needed {
		for _, q := range p.Imports {
			// A variant exists only as part of the test that it is made for.
			targets = append(targets, cmp.Or(q.ForTest, q.PkgPath))
			cfg.Tests = cfg.Tests || q.ForTest != ""
		}
		if slices.ContainsFunc(p.GoFiles, importsC) {
			targets = append(targets, cmp.Or(p.ForTest, p.PkgPath))
			cfg.Tests = cfg.Tests || p.ForTest != ""
			mode |= packages.NeedCompiledGoFiles
		}
	}
	slices.Sort(targets)
	if targets = slices.Compact(targets); slices.Contains(targets, "command-line-arguments") {
		targets = patterns
	}
	built := map[string]*packages.Package{}
	if len(targets) > 0 {
		roots, err := g.load(ctx, cfg, mode, targets)
		if err != nil {
			return err
		}
		for p := range packages.Postorder(roots) {
			built[p.ID] = p
		}
	}
	for _, p := range needed {
		g.annotated[p] = g.newUnit(p, built)
		g.annotated[p].Sizes = types.SizesFor("gc", g.env.GOARCH)
	}
	return nil
}

func (g *graph) newUnit(p *packages.Package, built map[string]*packages.Package) *unit.Unit {
	u := &unit.Unit{Path: p.PkgPath, Files: p.GoFiles, Imports: map[string]unit.Import{}}
	if p.Module != nil {
		u.GoVersion = "go" + cmp.Or(p.Module.GoVersion, "1.16")
	}
	if b := built[p.ID]; b != nil && len(b.CompiledGoFiles) > 0 {
		p, u.Files = b, b.CompiledGoFiles // cgo adds files and imports
	}
	for path, q := range p.Imports {
		b := built[q.ID]
		if b == nil {
			continue
		}
		u.Imports[path] = unit.Import{Path: b.PkgPath, Export: b.ExportFile}
		if b.ExportFile == "" {
			for broken := range packages.Postorder([]*packages.Package{b}) {
				g.errs.addAll(broken.Errors)
			}
		}
	}
	return u
}

func importsC(name string) bool {
	f, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
	if err != nil {
		return false // type-checking reports it
	}
	for _, spec := range f.Imports {
		if spec.Path.Value == `"C"` {
			return true
		}
	}
	return false
}
