package suggest

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/internal/load"
	"github.com/flvet/flvet/logic"
)

// A score counts successes.
type score struct{ won, of int }

func (s *score) add(won bool) { s.won, s.of = s.won+rank(won), s.of+1 }

func (s score) demand(t *testing.T, what string) {
	t.Helper()
	t.Logf("%d of %d %s", s.won, s.of, what)
	if s.of == 0 || 100*s.won < 80*s.of {
		t.Errorf("only %d of %d %s, want 80%%", s.won, s.of, what)
	}
}

// A method counts if flvet proves it from the files that suggest wrote. The log also has those
// whose proofs rest on a callee that is not proved.
func TestStrippedMethodsVerify(t *testing.T) {
	var total score
	for _, name := range subjects("stack", "queue", "deque") {
		t.Run(name, func(t *testing.T) {
			files := stripped(annotated(name))
			dir := newModule(t, files)
			suggestIn(t, dir)
			results := verdicts(t, dir)
			var missed, resting []string
			methods := exportedMethods(files)
			for _, method := range methods {
				i := slices.IndexFunc(results, func(r logic.Result) bool { return r.Name.Local == method && r.Verdict == logic.Verified })
				if total.add(i >= 0); i < 0 {
					missed = append(missed, method)
				} else if results[i].Unverified != nil {
					resting = append(resting, method)
				}
			}
			t.Logf("%d of %d; not %v; with an unproved callee %v", len(methods)-len(missed), len(methods), missed, resting)
		})
	}
	total.demand(t, "exported methods verify")
}

func exportedMethods(files map[string][]byte) (names []string) {
	for _, text := range files {
		for _, decl := range must(parser.ParseFile(token.NewFileSet(), "", text, 0)).Decls {
			if f, ok := decl.(*ast.FuncDecl); ok && f.Recv != nil && f.Name.IsExported() {
				recv := text[f.Recv.List[0].Type.Pos()-1:]
				names = append(names, string(word.Find(recv))+"."+f.Name.Name)
			}
		}
	}
	slices.Sort(names)
	return names
}

// A bug replaces a piece of a file.
type bug struct {
	file     string
	from, to int
	text     string
}

func (b bug) plantIn(files map[string][]byte) map[string][]byte {
	changed, text := maps.Clone(files), files[b.file]
	changed[b.file] = slices.Concat(text[:b.from], []byte(b.text), text[b.to:])
	return changed
}

func (b bug) describe(files map[string][]byte) string {
	text := string(files[b.file])
	return fmt.Sprintf("%s:%d: %q for %q", b.file, 1+strings.Count(text[:b.from], "\n"), b.text, text[b.from:b.to])
}

var opposites = map[string]string{
	"next": "prev", "prev": "next", "left": "right", "right": "left", "head": "tail", "tail": "head",
	"front": "back", "back": "front", "==": "!=", "!=": "==", "++": "--", "--": "++",
}

// bugs lists the ways to drop a store or a call, to skip an if, and to swap a field or an operator for its opposite.
func bugs(files map[string][]byte) (all []bug) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		add := func(from, to token.Pos, text string) { all = append(all, bug{name, int(from) - 1, int(to) - 1, text}) }
		swap := func(at token.Pos, text string) {
			if opposite, ok := opposites[text]; ok {
				add(at, at+token.Pos(len(text)), opposite)
			}
		}
		for n := range ast.Preorder(must(parser.ParseFile(token.NewFileSet(), "", files[name], 0))) {
			switch n := n.(type) {
			case *ast.AssignStmt:
				if _, local := n.Lhs[0].(*ast.Ident); !local {
					add(n.Pos(), n.End(), "")
				}
			case *ast.ExprStmt:
				add(n.Pos(), n.End(), "")
			case *ast.IncDecStmt:
				add(n.Pos(), n.End(), "")
				swap(n.TokPos, n.Tok.String())
			case *ast.IfStmt:
				add(n.Cond.Pos(), n.Cond.End(), "false")
			case *ast.BinaryExpr:
				swap(n.OpPos, n.Op.String())
			case *ast.SelectorExpr:
				swap(n.Sel.Pos(), n.Sel.Name)
			}
		}
	}
	return all
}

// A bug counts if, in random runs, it makes another method panic or break the Valid that the
// package was written with. It is caught if the draft for the faulty code has a new refutation.
func TestPlantedBugsAreRefuted(t *testing.T) {
	each := map[bool]int{false: 4, true: 6}[*full]
	var total score
	for _, name := range subjects("stack", "queue") {
		t.Run(name, func(t *testing.T) {
			files := annotated(name)
			dir := newModule(t, files)
			source := must(load.Sources(t.Context(), load.Config{Dir: dir}))[0]
			j := job{ctx: t.Context(), source: source, options: options, progress: func(string) {}}
			j.options.Resource /= 20 // proofs do not count here
			j.options.Solvers = logic.NewSolvers(options)
			defer j.options.Solvers.Close()
			if err := j.gather(nil); err != nil {
				t.Fatal(err)
			}
			read := func(files map[string][]byte) (*pkg, error) {
				writeFiles(t, dir, files)
				return newPackage(j)
			}
			wrong, refuted := goingWrong(must(read(files))), refutedIn(t, must(read(stripped(files))))
			all, before := bugs(files), total
			rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
			for _, b := range all {
				p, err := read(b.plantIn(files))
				if err != nil || !hasMore(goingWrong(p), wrong) {
					continue
				}
				caught := hasMore(refutedIn(t, must(read(stripped(b.plantIn(files))))), refuted)
				if total.add(caught); !caught {
					t.Log("missed", b.describe(files))
				}
				if total.of == before.of+each {
					break
				}
			}
			t.Logf("%d of %d", total.won-before.won, total.of-before.of)
		})
	}
	total.demand(t, "planted bugs are refuted")
}

func hasMore(these, those []string) bool {
	return slices.ContainsFunc(these, func(x string) bool { return !slices.Contains(those, x) })
}

// goingWrong returns the functions of an annotated package that panic or break Valid in a run.
func goingWrong(p *pkg) (names []string) {
	p.findContainers()
	for _, c := range p.containers {
		c.linked = c.nodes()
		s := p.probeSheet()
		valid := s.watch(c, "Valid($)")[0]
		pr, err := s.probe()
		if err != nil { // the bug has made an annotation invalid
			return nil
		}
		p.noteEffects(pr.translation)
		c.findOperations(pr)
		c.operations = filter(c.operations, func(op *operation) bool { return op.fresh == 0 })
		pr.play(c, filter(c.starts, func(op *operation) bool { return op.fn != nil }), atLength, nil, func(r *run, s step) bool {
			fine := s.Status == hook.Returned && len(r.look(func(c *clause) bool { return c == valid })) > 0
			if !fine && s.Status != hook.Stuck {
				names = append(names, s.op.fn.String())
			}
			return fine
		})
	}
	return names
}

// refutedIn returns the functions that the draft of p refutes.
func refutedIn(t *testing.T, p *pkg) (names []string) {
	t.Helper()
	d, err := p.suggest()
	if err != nil {
		t.Error(err)
	}
	for _, f := range p.funcs {
		if d != nil && d.failure(f) != nil && d.failure(f).Verdict == logic.Refuted {
			names = append(names, f.String())
		}
	}
	return names
}
