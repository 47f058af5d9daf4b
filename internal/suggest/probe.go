package suggest

import (
	"fmt"
	"slices"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
)

// A probe is a translation that is only run. Its clauses are candidates, of which the
// runner tells whether they hold.
type probe struct {
	*translation
	runner hook.Runner
}

// probeName is the method, added to a container, whose preconditions are candidates for its invariant.
const probeName = "flvetProbe"

func always() *clause { return &clause{keyword: "pre", text: "true"} }

// probeSheet returns a sheet that makes procedures of all the functions that the runs call.
func (p *pkg) probeSheet() *sheet {
	s := p.newSheet()
	for _, c := range p.containers {
		for _, f := range slices.Concat(c.api(), c.helpers()) {
			s.above[f.decl] = []*clause{always()}
		}
	}
	// The runner passes an int for each interface, and so needs the tag of that type.
	file := p.containers[0].file
	s.appendices[file] = []appendix{{[]*clause{always()}, "func " + probeName + "() interface{} { return 0 }"}}
	return s
}

// watch adds the method that evaluates formulas about c, and returns a clause for each.
func (s *sheet) watch(c *container, formulas ...string) (clauses []*clause) {
	for _, formula := range formulas {
		clauses = append(clauses, &clause{keyword: "pre", text: about(formula, "self")})
	}
	code := fmt.Sprintf("func (self %s) %s() {}", c.spelling, probeName)
	s.appendices[c.file] = append(s.appendices[c.file], appendix{append([]*clause{always()}, clauses...), code})
	return clauses
}

func (s *sheet) probe() (*probe, error) {
	t, err := s.translate()
	if err != nil {
		return nil, err
	}
	return &probe{t, hook.NewRunner(s.pkg.runnable(t))}, s.pkg.ctx.Err()
}

// api returns the functions that the invariant of c is about.
func (c *container) api() []*function { return slices.Concat(c.makers, c.methods) }

// helpers returns the other functions that those call, and that cannot be inlined.
func (c *container) helpers() (all []*function) {
	for _, f := range c.api() {
		for _, g := range f.reach() {
			isAPI := func(other *container) bool { return slices.Contains(other.api(), g) }
			if g.recursive && !slices.Contains(all, g) && !slices.ContainsFunc(c.pkg.containers, isAPI) {
				all = append(all, g)
			}
		}
	}
	return all
}

// noteEffects records what the translation shows of each function.
func (p *pkg) noteEffects(t *translation) {
	program := p.runnable(t)
	for _, f := range p.funcs {
		if problem := t.problem(f.name); problem != nil {
			f.unmodelled = brief(problem.Message)
		}
		for _, c := range commands(program, f.name, map[fl.Name]bool{}) {
			switch c := c.(type) {
			case fl.Alloc:
				f.allocates = true
				f.stores = f.stores || !c.Var.Sort.Node.IsStorage()
			case fl.Store:
				f.allocates = f.allocates || c.Field.Unclassed() == fl.AnyClass.Entries()
				f.stores = f.stores || !c.Lax
			}
		}
	}
}

// commands returns those of a procedure and of all that it calls.
func commands(program *fl.Program, name fl.Name, seen map[fl.Name]bool) (all []fl.Cmd) {
	i := slices.IndexFunc(program.Procs, func(p fl.Proc) bool { return p.Name == name })
	if i < 0 || seen[name] {
		return nil
	}
	seen[name] = true
	for _, b := range program.Procs[i].Blocks {
		all = append(all, b.Cmds...)
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok {
				all = append(all, commands(program, call.Proc, seen)...)
			}
		}
	}
	return all
}
