package search

import (
	"fmt"
	"io"

	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// An asker puts the queries of one declaration to the solver.
type asker struct {
	*Prover
	resource int
	dump     io.Writer // may be nil
}

// modest returns an asker for what is worth only a short try.
func (p *Prover) modest() asker { return asker{Prover: p, resource: max(p.Resource/20, 1)} }

func (a asker) show(format string, args ...any) {
	if a.dump != nil {
		_, _ = fmt.Fprintf(a.dump, format, args...)
	}
}

func (a asker) showLemmas(cfg encode.Config) {
	for _, l := range cfg.Lemmas {
		a.show("; round %d uses %s\n", cfg.Depth+1, l.Body)
	}
}

// ask returns the solver's view of goal. The cache is keyed by the whole query,
// which holds no position and none of the user's names.
func (a asker) ask(t *encode.Theory, goal *term.Term, about string) solver.Status {
	if goal.Op == term.False {
		return solver.Unsat
	}
	q := solver.Query{Script: t.Script(goal, false), Resource: a.resource}
	key, err := a.Pool.Key(q)
	if err != nil {
		a.fail(err)
	}
	if a.Err() != nil {
		return solver.Exhausted
	}
	status := a.answers.get(key, func() solver.Status {
		if entry, ok := a.Cache.Get(key); ok && len(entry) == 1 && solver.Status(entry[0]) <= solver.Exhausted {
			return solver.Status(entry[0])
		}
		answer, err := a.Pool.Check(a.ctx, q)
		if err != nil {
			a.fail(err)
			return solver.Exhausted
		}
		a.Cache.Put(key, []byte{byte(answer.Status)})
		return answer.Status
	})
	if a.dump != nil {
		verdict := map[solver.Status]string{solver.Unsat: "unsat", solver.Exhausted: "out of budget"}[status]
		if verdict == "" {
			verdict = "open"
		}
		a.show("\n; round %d, %s: %s\n%s(check-sat)\n", t.Depth+1, about, verdict, t.Script(goal, true))
	}
	return status
}

// solve answers a query of the search for a failing input.
func (p *Prover) solve(q solver.Query) (solver.Answer, error) { return p.Pool.Check(p.ctx, q) }
