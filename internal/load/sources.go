package load

import (
	"context"
	"slices"

	"golang.org/x/tools/go/packages"

	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/internal/unit"
)

// A Source is a package that the patterns match, or an annotated one that such a package needs.
type Source struct {
	Meta    *packages.Package // its ID, name, files and module; no syntax or types
	Unit    *unit.Unit
	Matched bool
	Needs   []*Source // all that it imports, directly or not
	List    []string  // the files of container/list, if it imports that
}

// Sources returns the packages that the patterns match, whether or not they are annotated,
// with the annotated ones that they need. Each comes after its imports, and has no test files.
func Sources(ctx context.Context, cfg Config, patterns ...string) ([]*Source, error) {
	cfg.Tests, cfg.bare = false, true
	g, err := list(ctx, cfg, patterns)
	if err != nil {
		return nil, err
	}
	var all []*Source
	for p := range packages.Postorder(g.wanted) {
		if g.annotated[p] == nil {
			continue
		}
		s := &Source{Meta: p, Unit: g.annotated[p], Matched: g.matched[p.PkgPath]}
		below := slices.Collect(packages.Postorder([]*packages.Package{p}))
		for _, earlier := range all {
			if slices.Contains(below, earlier.Meta) {
				s.Needs = append(s.Needs, earlier)
			}
		}
		if imported := p.Imports[stdlist.Path]; imported != nil {
			s.List = imported.GoFiles
		}
		all = append(all, s)
	}
	return all, g.errs.join()
}
