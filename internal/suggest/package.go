package suggest

import (
	"context"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"os"
	"slices"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// A pkg is a package that is being drafted. Its syntax and types are those of the files as they are.
type pkg struct {
	*survey
	job
	fset  *token.FileSet
	files []*ast.File
	types *types.Package
	texts map[string][]byte // by name

	containers []*container // each after those that it holds
	defs       []definition
	hopeless   map[*function]bool // the literal that it returns was not proved in an earlier draft
	drafts     map[level]*draft
	wasted     int                // see [thrift]
	hard       map[*function]bool // it was proved only with more than its part of the budget
	omissions  []omission
}

// A job is what it takes to draft a package.
type job struct {
	ctx      context.Context
	source   *load.Source
	options  logic.Options
	facts    []*translate.Fact // of the packages that it needs
	below    []*fl.Program     // those packages, with their bodies
	imported bool              // another package of the run needs it
	progress func(doing string)
}

func newPackage(j job) (*pkg, error) {
	p := &pkg{job: j, texts: map[string][]byte{}, hopeless: map[*function]bool{}, hard: map[*function]bool{}}
	for _, name := range j.source.Unit.Files {
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		p.texts[name] = text
	}
	in, err := p.typeCheck(nil)
	if err != nil {
		return nil, err
	}
	p.fset, p.files, p.types = in.Fset, in.Files, in.Pkg
	p.survey = newSurvey(in.Files, in.Info)
	return p, nil
}

// typeCheck reads the package, with some pages in the place of its files.
func (p *pkg) typeCheck(pages map[string]*page) (translate.Input, error) {
	u := *p.source.Unit
	u.Overlay = map[string][]byte{}
	for name, text := range p.texts {
		if pages[name] != nil {
			text = pages[name].text
		}
		u.Overlay[name] = text
	}
	in, err := u.TypeCheck()
	in.Facts = slices.Clone(p.facts)
	if err == nil && p.source.List != nil {
		err = stdlist.SupplyFiles(&in, p.source.List)
	}
	return in, err
}

// A translation is the package with the annotations of a sheet. It has no results until it is verified.
type translation struct {
	check.Package
	pages   map[string]*page
	clauses map[fl.Pos]*clause // those of the procedures
}

// An obstacle is a reason to write nothing that is no fault of the run.
type obstacle string

func (o obstacle) Error() string { return string(o) }

// translate drops the clauses of s that the package cannot state, and translates the rest.
func (s *sheet) translate() (*translation, error) {
	for {
		t := &translation{pages: s.render(), clauses: map[fl.Pos]*clause{}}
		var err error
		if t.Input, err = s.pkg.typeCheck(t.pages); err != nil {
			return nil, fmt.Errorf("internal error in the draft: %w", err)
		}
		t.Output = translate.Package(t.Input)
		faults := filter(t.Output.Problems, func(p translate.Problem) bool { return p.Category == fl.CatSpec })
		if faults == nil {
			t.index()
			return t, nil
		}
		dropped := false
		for _, fault := range faults {
			if c := t.clauseAt(fault.Pos); c != nil && c.keyword != "inv" {
				c.dropped, dropped = true, true
			}
		}
		if !dropped {
			return nil, obstacle(fmt.Sprintf("a draft would not be valid: %s: %s", relative(t.original(faults[0].Pos)), faults[0].Message))
		}
	}
}

func (t *translation) index() {
	for _, proc := range t.Output.Program.Procs {
		for _, c := range slices.Concat(proc.Pre, proc.Post) {
			if written := t.clauseAt(token.Pos(c.Pos)); written != nil {
				t.clauses[c.Pos] = written
			}
		}
	}
}

func (t *translation) clauseAt(pos token.Pos) *clause {
	at := t.Fset.PositionFor(pos, false)
	if pg := t.pages[at.Filename]; pg != nil {
		return pg.clauses[at.Line]
	}
	return nil
}

// original returns where pos is in the file as it was.
func (t *translation) original(pos token.Pos) token.Position {
	at := t.Fset.PositionFor(pos, false)
	if pg := t.pages[at.Filename]; pg != nil {
		at.Line = pg.origins[min(at.Line, len(pg.origins))-1]
	}
	return at
}

func (t *translation) proc(name fl.Name) *fl.Proc {
	procs := t.Output.Program.Procs
	if i := slices.IndexFunc(procs, func(p fl.Proc) bool { return p.Name == name }); i >= 0 {
		return &procs[i]
	}
	return nil
}

// problem returns why a function could not be translated, or nil.
func (t *translation) problem(name fl.Name) *translate.Problem {
	problems := t.Output.Problems
	if i := slices.IndexFunc(problems, func(p translate.Problem) bool { return p.Name == name }); i >= 0 {
		return &problems[i]
	}
	return nil
}

// runnable returns a program in which the procedures of other packages have their bodies.
func (p *pkg) runnable(t *translation) *fl.Program {
	all := *t.Output.Program
	all.Procs = filter(all.Procs, func(proc fl.Proc) bool { return proc.Name.Pkg == all.Pkg })
	for _, below := range p.below {
		for _, proc := range below.Procs {
			if proc.Name.Pkg == below.Pkg {
				proc.Pre, proc.Post = nil, nil
				all.Procs = append(all.Procs, proc)
			}
		}
		all.Nodes = merged(all.Nodes, below.Nodes, func(n fl.Node) fl.Name { return n.Name })
		all.Defs = merged(all.Defs, below.Defs, func(d fl.Def) fl.Name { return d.Name })
		all.Layouts = merged(all.Layouts, below.Layouts, func(l fl.Layout) string { return l.Name })
	}
	return &all
}

func merged[T any, K comparable](have, more []T, key func(T) K) []T {
	known := map[K]bool{}
	for _, x := range have {
		known[key(x)] = true
	}
	return slices.Concat(have, filter(more, func(x T) bool { return !known[key(x)] }))
}
