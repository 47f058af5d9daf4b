package load

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/internal/goenv"
	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/translate"
)

// A graph holds the packages of one run.
type graph struct {
	matched   map[string]bool                  // paths that the patterns match
	wanted    []*packages.Package              // annotated, and to be reported on
	annotated map[*packages.Package]*unit.Unit // those and their annotated dependencies
	errs      messages
	env       goenv.Env
	overlay   goenv.Overlay
}

// listMode asks for nothing that would make the go command run cgo or the compiler.
const listMode = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps |
	packages.NeedModule | packages.NeedForTest

// load lists packages. As under go vet, a file goes by the name of the one that is read for it.
func (g *graph) load(ctx context.Context, c Config, mode packages.LoadMode, patterns []string) ([]*packages.Package, error) {
	config := &packages.Config{Context: ctx, Dir: c.Dir, Mode: mode, Tests: c.Tests}
	if c.Tags != "" {
		config.BuildFlags = []string{"-tags=" + c.Tags}
	}
	roots, err := packages.Load(config, patterns...)
	if err != nil {
		// Keep the go command's own words.
		text := err.Error()
		if _, stderr, ok := strings.Cut(text, "stderr: "); ok && strings.TrimSpace(stderr) != "" {
			text = stderr
		}
		return nil, errors.New(strings.TrimSpace(text))
	}
	for p := range packages.Postorder(roots) {
		g.overlay.Apply(p.GoFiles)
		g.overlay.Apply(p.CompiledGoFiles)
	}
	return slices.DeleteFunc(roots, isTestMain), nil
}

func isTestMain(p *packages.Package) bool {
	return p.Name == "main" && strings.HasSuffix(p.ID, ".test") && p.Imports["testing/internal/testdeps"] != nil
}

func list(ctx context.Context, cfg Config, patterns []string) (*graph, error) {
	if len(patterns) == 0 {
		patterns = []string{"."}
	}
	env, err := goenv.Ask(ctx, cfg.Dir)
	if err != nil {
		return nil, err
	}
	overlay, err := env.Overlay(cfg.Dir)
	if err != nil {
		return nil, err
	}
	g := &graph{matched: map[string]bool{}, annotated: map[*packages.Package]*unit.Unit{}, env: env, overlay: overlay}
	roots, err := g.load(ctx, cfg, listMode, patterns)
	if err != nil {
		return nil, err
	}
	if len(roots) == 0 {
		return nil, fmt.Errorf("no packages match %s", strings.Join(patterns, " "))
	}
	inModules := false
	for _, p := range roots {
		g.matched[p.PkgPath] = true
		inModules = inModules || p.Module != nil
	}
	annotated := map[*packages.Package]bool{}
	variant := map[string]*packages.Package{} // by path, the one to report on
	for p := range packages.Postorder(roots) {
		g.errs.addAll(p.Errors)
		if p.Module == nil && inModules && !g.matched[p.PkgPath] {
			continue // the standard library
		}
		if annotated[p], err = unit.Annotated(p.GoFiles); err != nil {
			return nil, err
		}
		annotated[p] = annotated[p] || cfg.bare && g.matched[p.PkgPath] && len(p.GoFiles) > 0
		own := g.matched[p.PkgPath] || p.Module == nil || p.Module.Main
		if old := variant[p.PkgPath]; own && annotated[p] && (old == nil || rank(p) > rank(old)) {
			variant[p.PkgPath] = p
		}
	}
	for _, path := range slices.Sorted(maps.Keys(variant)) {
		g.wanted = append(g.wanted, variant[path])
	}
	var needed []*packages.Package
	for p := range packages.Postorder(g.wanted) {
		if annotated[p] {
			needed = append(needed, p)
		}
	}
	return g, g.compile(ctx, cfg, needed, patterns)
}

// rank orders the variants of a package that testing gives rise to. The plain
// one is best, since importers need it anyway, unless test files add annotations.
func rank(p *packages.Package) int {
	if p.ForTest == "" {
		return 1
	}
	for _, name := range p.GoFiles {
		if strings.HasSuffix(name, "_test.go") {
			if src, err := os.ReadFile(name); err != nil || translate.MayBeAnnotated(src) {
				return 2
			}
		}
	}
	return 0
}

// imports returns what p imports, in a fixed order.
func imports(p *packages.Package) []*packages.Package {
	return slices.SortedFunc(maps.Values(p.Imports), func(a, b *packages.Package) int { return cmp.Compare(a.ID, b.ID) })
}

// messages holds errors, each once.
type messages []string

func (m *messages) add(text string) {
	if !slices.Contains(*m, text) {
		*m = append(*m, text)
	}
}

func (m *messages) addAll(errs []packages.Error) {
	for _, err := range errs {
		m.add(strings.TrimPrefix(err.Error(), "-: "))
	}
}

func (m messages) join() error {
	if len(m) == 0 {
		return nil
	}
	return errors.New(strings.Join(m, "\n"))
}
