package logic

import (
	"slices"
	"sync"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// A ledger collects results as they are reached, and announces each. A function that
// passes is announced once its callees have their verdicts, since it rests on them.
type ledger struct {
	index    *defs.Index
	progress func(Result) // may be nil

	mu      sync.Mutex
	passed  map[fl.Name]bool // of the functions that have a result
	waiting []Result
}

func (l *ledger) enter(r Result) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if r.Kind == KindFunc {
		l.passed[r.Name] = len(r.Failures) == 0
	}
	if l.progress == nil {
		return
	}
	l.waiting = slices.DeleteFunc(append(l.waiting, r), func(r Result) bool {
		if r.Kind == KindFunc && len(r.Failures) == 0 && slices.ContainsFunc(l.reach(r.Name), l.pending) {
			return false
		}
		l.progress(l.complete(r))
		return true
	})
}

// isChecked reports whether p is to get a result.
func (l *ledger) isChecked(p *fl.Proc) bool {
	return p.Name.Pkg == l.index.Program.Pkg && (len(p.Blocks) > 0 || p.Trusted)
}

func (l *ledger) pending(p *defs.Proc) bool {
	_, done := l.passed[p.Name]
	return l.isChecked(p.Proc) && !done
}

// reach returns the named procedure, and then all that it calls.
func (l *ledger) reach(name fl.Name) []*defs.Proc {
	all := []*defs.Proc{l.index.Proc(name)}
	for i := 0; i < len(all); i++ {
		all = defs.AddNew(all, all[i].Callees...)
	}
	return all
}

// complete fills in what a function's verdict rests on: what it and all that it calls
// take for granted.
func (l *ledger) complete(r Result) Result {
	if r.Kind != KindFunc {
		return r
	}
	for i, p := range l.reach(r.Name) {
		prefix := ""
		if i > 0 {
			prefix = "in " + p.Name.Local + ": "
		}
		for _, a := range p.Assumptions {
			r.Assumptions = defs.AddNew(r.Assumptions, prefix+a)
		}
		if l.index.Proc(r.Name).Terminates {
			r.Assumptions = defs.AddNew(r.Assumptions, awaits(p, prefix)...)
		}
		switch {
		case p.Trusted:
			r.Assumptions = defs.AddNew(r.Assumptions, p.Name.Local+" is trusted")
		case i == 0:
		case p.Unproved: // its own assumptions say so
			r.Unverified = append(r.Unverified, p.Name)
		case len(p.Blocks) == 0, l.isChecked(p.Proc) && !l.passed[p.Name]:
			r.Assumptions = defs.AddNew(r.Assumptions, p.Name.Local+" keeps its contract, which is not proved")
			r.Unverified = append(r.Unverified, p.Name)
		}
	}
	return r
}

// awaits returns what a claim of termination takes for granted of a procedure that it leads to.
func awaits(p *defs.Proc, prefix string) []string {
	if p.Trusted {
		return []string{p.Name.Local + " ends"}
	}
	var all []string
	for _, a := range p.Awaits {
		all = append(all, prefix+a)
	}
	return all
}
