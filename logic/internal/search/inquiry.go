package search

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/solver"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/guess"
)

// An inquiry finds out why a procedure is not proved. It changes the code in one respect at a
// time, and sees whether the check that failed then passes.
type inquiry struct {
	asker
	clues
	proc     *defs.Proc // as it is written
	used     []*defs.Def
	suspects []suspect
	cutShort bool // the proof ran out of budget before it had tried everything

	suspect            // the one that is being explained
	blocks  []fl.Block // the code in which it fails
	depths  []int      // of the rounds that an experiment gets
	left    int        // how many more queries may fail
}

// An inquiry may waste so many queries, each with this share of the resource.
const (
	inquiryQueries = 30
	inquiryShare   = 10
)

// experiments lists what is tried, as docs/diagnostics.md does. Each returns the finding
// if it has found the cause.
var experiments = []func(*inquiry) *Fault{
	(*inquiry).chooseUnknowns,
	(*inquiry).control,
	(*inquiry).narrowDown,
	(*inquiry).ruleOutOverflow,
	(*inquiry).ruleOutCycles,
	(*inquiry).unrollLoops,
	(*inquiry).strengthenCallees,
	(*inquiry).inlineCallees,
}

// inquire returns the finding for some checks that failed.
func (pr *procProof) inquire(used []*defs.Def, suspects []suspect) Fault {
	q := &inquiry{
		asker: pr.modest().allowance(pr.Resource / 3), clues: pr.clues, proc: pr.Index.Proc(pr.name), used: used,
		suspects: suspects, suspect: suspects[0], depths: []int{0, 1}, left: inquiryQueries, cutShort: pr.purse.empty(),
	}
	q.resource = max(pr.Resource/inquiryShare, 1)
	q.blocks = q.proc.Strengthened(q.kept.Clauses()).Blocks
	for i, experiment := range experiments {
		var found *Fault
		// An experiment that goes wrong shows nothing.
		failed := guard(pr.name, 0, func() Outcome {
			found = experiment(q)
			return Outcome{}
		})
		pr.show("; experiment %d leaves %d queries %v\n", i+1, q.left, failed.Faults)
		if found != nil {
			return *found
		}
	}
	return q.inconclusive()
}

// control makes sure that the suspect fails with nothing changed, or else picks another. A
// proof that is cut short leaves checks that nobody has looked at.
func (q *inquiry) control() *Fault {
	for _, s := range q.suspects[:min(len(q.suspects), inquiryQueries)] {
		if q.suspect = s; !q.passes(q.blocks) {
			return nil
		}
	}
	return q.exhausted()
}

// is reports whether c is s, in another variant of the code.
func (s suspect) is(c vc.Check) bool {
	if s.Category == fl.CatInv && c.Category == fl.CatAssert { // see [vary.Unroll]
		return c.Pos == s.Pos && (s.Conjunct == nil || c.Conjunct != nil && c.Conjunct.String() == s.Conjunct.String())
	}
	return c.Pos == s.Pos && c.Fault == s.Fault
}

// passes reports whether the suspect is proved in a variant of the code.
func (q *inquiry) passes(blocks []fl.Block) bool { return q.proves(blocks, q.is) }

// proves reports whether the chosen checks are proved in a variant of the code.
func (q *inquiry) proves(blocks []fl.Block, chosen func(vc.Check) bool) bool {
	trial := q.begin(blocks)
	for _, depth := range q.depths {
		if q.left <= 0 || depth >= q.Rounds {
			return false
		}
		trial.waste = q.resource
		trial.settleGuesses(q.roundFor(trial, depth))
		checks := slices.DeleteFunc(trial.books.Pending(0), func(i int) bool { return !chosen(trial.last.Checks[i]) })
		if len(checks) == 0 {
			return true
		}
		switch trial.last.Prove(checks, q.resource) {
		case solver.Unsat:
			return true
		case solver.Exhausted: // as a deeper round would be
			q.left -= 3
			return false
		}
		q.left--
	}
	return false
}

// begin starts the proof of a variant.
func (q *inquiry) begin(blocks []fl.Block) *procProof {
	name := q.Index.Suppose(q.proc, blocks).Name
	return &procProof{asker: q.asker, name: name, books: q.kernel.Begin(name), open: map[int]bool{}}
}

// roundFor returns a round with the lemmas that most proofs get by on.
func (q *inquiry) roundFor(trial *procProof, depth int) round {
	used := defs.AddNew(slices.Clone(q.used), q.Index.Used(trial.claims()...)...)
	r := q.round(used, depth, q.infer(used, guess.Basic))
	r.veiled = true
	return r
}

// needed returns few of the items, which together are enough. All of them are.
// It takes the earliest that will do.
func needed[T any](items []T, enough func([]T) bool) []T {
	var kept []T
	for len(items) > 0 {
		low, high := 0, len(items) // items[:high] are enough, with those kept
		for high-low > 1 {
			if middle := (low + high) / 2; enough(slices.Concat(items[:middle], kept)) {
				high = middle
			} else {
				low = middle
			}
		}
		kept, items = append([]T{items[low]}, kept...), items[:low]
		if len(items) == 0 || enough(kept) {
			break
		}
	}
	return kept
}
