package repro

import (
	"errors"
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/format"
	"go/token"
	"go/types"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

// A file is a test file in the making.
type file struct {
	*load.Package
	target  target
	prefix  string            // of the names that it declares
	imports map[string]string // from path to name
	users   map[string]bool   // the imports for the user's types, whose names may differ from their paths
	names   namer             // its imports and top-level declarations
	locals  namer             // the names of the test that is being written
	defs    *definitions
	tests   []string
	support string
	timed   bool              // it has the support for deadlines
	needs   []constraint.Expr // the build constraints of the functions that it calls
}

func newFile(p *load.Package) (*file, error) {
	if p.Meta.Module != nil && !p.Meta.Module.Main {
		return nil, obstacle("the package belongs to another module")
	}
	suffix := ""
	if strings.HasSuffix(p.Pkg.Name(), "_test") {
		suffix = "_x"
	}
	t, err := findTarget(p.Meta.Dir, suffix)
	if err != nil {
		return nil, err
	}
	f := &file{Package: p, target: t, prefix: "flvet" + t.serial, imports: map[string]string{}, users: map[string]bool{}, names: namer{}}
	for _, name := range slices.Concat(p.Pkg.Scope().Names(), types.Universe.Names(), []string{"t", "init"}) {
		f.names[name] = true
	}
	f.defs = newDefinitions(p.Output.Program, f.prefix, f.names, newErrorVariables(f))
	return f, f.copySupport()
}

// A namer hands out identifiers, each once.
type namer map[string]bool

var notInName = regexp.MustCompile(`[^\pL\p{Nd}_]+`)

func (n namer) fresh(hint string) string {
	if hint = notInName.ReplaceAllString(hint, "_"); hint == "_" || !token.IsIdentifier(hint) {
		hint = "v"
	}
	name := hint
	for i := 2; n[name]; i++ {
		name = hint + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

// use imports a package, and returns its name in the file.
func (f *file) use(importPath string) string {
	if f.imports[importPath] == "" {
		f.imports[importPath] = f.names.fresh(path.Base(importPath))
	}
	return f.imports[importPath]
}

// add writes the test of a failure, and returns its name.
func (f *file) add(name fl.Name, failure logic.Failure) (string, error) {
	fn := f.Output.Func(name)
	if fn == nil {
		return "", errors.New("the input is one for the contract of a loop or a function literal, and a test cannot start there")
	}
	imports := maps.Clone(f.imports)
	defs := *f.defs
	defs.funcs = maps.Clone(defs.funcs)
	test := f.names.fresh("TestFlvet" + f.target.serial + "_" + name.Local)
	body, err := f.test(fn, procNamed(f.Output.Program, name), failure.Witness)
	if err == nil && failure.Category == fl.CatEndless {
		body, err = f.withDeadline(body)
	}
	if err != nil {
		f.imports = imports
		*f.defs = defs
		return "", err
	}
	comment := fmt.Sprintf("// %s runs %s on the input for which flvet reported:\n//\n//\t%s\n",
		test, name, oneLine(string(failure.Category)+": "+failure.Message))
	if needs := unforced(f.Output.Program, failure.Witness); needs != "" {
		comment += "//\n// It may pass all the same, " + oneLine(needs) + ".\n"
	}
	f.tests = append(f.tests, fmt.Sprintf("%sfunc %s(t *%s.T) {\n%s}\n", comment, test, f.use("testing"), body))
	for _, tree := range f.Files {
		if tree.FileStart <= fn.Pos() && fn.Pos() < tree.FileEnd {
			f.constrainLike(tree)
		}
	}
	return test, nil
}

// withDeadline makes the body of a test fail if it does not end in time.
func (f *file) withDeadline(body string) (string, error) {
	if !f.timed {
		if err := f.copyFile(deadlineFile); err != nil {
			return "", err
		}
		f.timed = true
	}
	return "if !" + f.prefix + "InTime(t) {\nreturn\n}\n" + body, nil
}

// oneLine makes text safe in a comment, where an @ could start an annotation.
func oneLine(text string) string {
	return strings.NewReplacer("\n", " ", "\r", " ", "\x00", " ", "\ufeff", " ", "@", `\x40`).Replace(strings.ToValidUTF8(text, "?"))
}

func (f *file) constrainLike(tree *ast.File) {
	for _, group := range tree.Comments {
		for _, c := range group.List {
			if x, err := constraint.Parse(c.Text); err == nil && c.Pos() < tree.Package && constraint.IsGoBuild(c.Text) &&
				!slices.ContainsFunc(f.needs, func(y constraint.Expr) bool { return x.String() == y.String() }) {
				f.needs = append(f.needs, x)
			}
		}
	}
}

func (f *file) write() error {
	var b strings.Builder
	if len(f.needs) > 0 {
		all := f.needs[0]
		for _, x := range f.needs[1:] {
			all = &constraint.AndExpr{X: all, Y: x}
		}
		fmt.Fprintf(&b, "//go:build %s\n\n", all)
	}
	fmt.Fprintf(&b, "package %s\n\nimport (\n", f.Pkg.Name())
	for _, importPath := range slices.Sorted(maps.Keys(f.imports)) {
		if name := f.imports[importPath]; name != path.Base(importPath) || f.users[importPath] {
			b.WriteString(name + " ")
		}
		fmt.Fprintf(&b, "%q\n", importPath)
	}
	b.WriteString(")\n\n" + strings.Join(f.tests, "\n") + f.defs.source + f.parts())
	b.WriteString("\n// The rest of this file evaluates annotations, and is the same for every package.\n" + f.support)
	src, err := format.Source([]byte(b.String()))
	if err != nil {
		return fmt.Errorf("internal error in the test for %s: %w", f.Pkg.Path(), err)
	}
	return f.target.write(append([]byte("\n"), src...))
}
