package suggest

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/hook"
	"github.com/flvet/flvet/logic/fl"
)

// sift searches briefly for inputs that break the draft, and takes out the guesses that they refute.
func (d *draft) sift() error {
	failing := map[*function]bool{}
	for stale := d.functions(); stale != nil; {
		t, err := d.translate()
		if err != nil {
			return err
		}
		refute := hook.NewRefuter(t.Output.Program)
		var changed []*function
		for _, f := range filter(d.functions(), func(f *function) bool { return slices.Contains(stale, f) }) {
			found := refute(f.name)
			failing[f] = found != nil
			if found != nil && d.dropBound(f, found) {
				d.outdated = true
				return nil
			}
			if found != nil {
				changed = append(changed, d.mend(t, f, found)...)
			}
		}
		stale = d.affected(changed)
	}
	d.doubts = len(filter(d.helpers, func(h *helper) bool { return d.withdrawn[h.function] != "" }))
	d.doubts += len(filter(d.functions(), func(f *function) bool { return failing[f] && d.confirmation(f) == nil }))
	return d.pkg.ctx.Err()
}

// translate translates the draft, once it has dealt with the functions that flvet cannot model.
func (d *draft) translate() (*translation, error) {
	for {
		t, err := d.sheet().translate()
		if err != nil {
			return nil, err
		}
		changed := false
		for _, f := range d.functions() {
			if problem := t.problem(f.name); problem != nil {
				changed = d.giveUp(f, problem.Message) || changed
			}
			if problem := t.problem(iteratorName(f)); problem != nil {
				d.iterators[f], changed = nil, true
			}
		}
		if !changed {
			return t, nil
		}
	}
}

func iteratorName(f *function) fl.Name {
	return fl.Name{Pkg: f.name.Pkg, Local: f.name.Local + "#func1"}
}

// giveUp deals with a function that flvet cannot model, and reports whether that changes the
// draft. A function that lacks only the contract of a helper is not trusted, since a person can write that.
func (d *draft) giveUp(f *function, why string) bool {
	why = brief(why)
	if d.helper(f) != nil {
		d.withdraw(f, why)
		return true
	}
	for _, g := range f.reach() {
		if d.withdrawn[g] != "" && g.unmodelled == "" {
			return false
		}
		if d.withdrawn[g] != "" {
			why = "in " + g.String() + ": " + g.unmodelled
		}
	}
	fresh := d.trusted[f] == ""
	d.trusted[f] = why
	return fresh
}

// brief returns a finding without its advice, on one line, and with nothing that a remark may not have.
func brief(message string) string {
	message, _, _ = strings.Cut(message, "; ")
	message = strings.NewReplacer(", which has no contract and so is inlined", "", "@", "").Replace(message)
	return strings.Join(strings.Fields(message), " ")
}

// mend takes out the guess that a failing input of f refutes, or else the contract of a helper
// that works in the runs. It returns the functions whose contracts have changed.
func (d *draft) mend(t *translation, f *function, found *hook.Refutation) []*function {
	confirmed := d.confirmation(f) != nil
	owners := []*function{f}
	if found.Category == fl.CatPre {
		// If f does fail in a run, to weaken what its callee needs would only move the finding there.
		owners = filter(f.reach(), func(*function) bool { return !confirmed })
	}
	for _, g := range owners {
		if broken := t.broken(g, found); broken != nil && broken.optional {
			broken.dropped = true
			return []*function{g}
		}
	}
	// A step that is handed what it does not expect is better inlined.
	for _, g := range filter(f.reach(), func(g *function) bool { return found.Category == fl.CatPre && d.contracts[g] != nil }) {
		if d.helper(g) != nil && !g.recursive && t.broken(g, found) != nil {
			d.withdraw(g, "")
			return []*function{g}
		}
	}
	if d.helper(f) != nil && (!confirmed || !f.recursive) {
		d.withdraw(f, "it is recursive, and needs a contract that says more than the runs showed")
		return []*function{f}
	}
	return nil
}

// broken returns the clause of f that has the false conjunct of a refutation, or nil.
func (t *translation) broken(f *function, found *hook.Refutation) *clause {
	proc := t.proc(f.name)
	if proc == nil || found == nil || found.Clause == nil {
		return nil
	}
	clauses := proc.Post
	if found.Category == fl.CatPre {
		clauses = proc.Pre
	}
	conjunct := found.Clause.String()
	for _, exact := range []bool{true, false} {
		for _, c := range clauses {
			has := c.Expr.String() == conjunct
			fl.Walk(c.Expr, func(e fl.Expr) { has = has || !exact && e.String() == conjunct })
			if has {
				return t.clauses[c.Pos]
			}
		}
	}
	return nil
}

// affected returns the functions whose proofs may use the contract of a changed one.
func (d *draft) affected(changed []*function) []*function {
	return filter(d.functions(), func(f *function) bool { return slices.ContainsFunc(changed, f.reaches) })
}

// confirmation returns the shortest run in which f, or a method that calls it, went wrong.
func (d *draft) confirmation(f *function) (shortest *trace) {
	for _, c := range d.pkg.containers {
		for _, g := range c.api() {
			t := c.trouble[g]
			if t != nil && (g == f || d.helper(f) != nil && g.reaches(f)) && (shortest == nil || len(t.calls) < len(shortest.calls)) {
				shortest = t
			}
		}
	}
	return shortest
}
