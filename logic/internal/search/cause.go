package search

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
	"github.com/flvet/flvet/logic/internal/search/invariant"
	"github.com/flvet/flvet/logic/internal/search/refute"
	"github.com/flvet/flvet/logic/internal/search/vary"
	"github.com/flvet/flvet/logic/internal/words"
)

// mostNamed is how many operations, callees or clauses a message lists.
const mostNamed = 3

// chooseUnknowns looks for a failing run in which the values that flvet does not model are
// whatever suits it. Go may never give those, so that is no refutation.
func (q *inquiry) chooseUnknowns() *Fault {
	variant := *q.proc.Proc
	var unknown []fl.Var
	if variant.Blocks, unknown = vary.Chosen(variant.Blocks); len(unknown) == 0 {
		return nil
	}
	found := q.refuter.Variant(variant).Quick()
	if found == nil {
		return nil
	}
	var names, decisive []string
	for _, c := range slices.Backward(found.Witness.Choices) {
		if !slices.Contains(unknown, c.Var) {
			continue
		}
		names = defs.AddNew(names, c.Var.Name)
		if c.Text != "" {
			decisive = defs.AddNew(decisive, c.Text)
		}
	}
	i := slices.IndexFunc(q.suspects, func(s suspect) bool { return s.Pos == found.Pos })
	if i < 0 || len(names) == 0 {
		return nil
	}
	cause := "it depends on " + enumerate(names, "or") + ", whose value flvet does not know"
	if len(decisive) > 0 {
		cause = "it fails if " + enumerate(decisive, "and") + ", which flvet cannot rule out"
	}
	return q.suspects[i].because(0, cause+": test the value in the code, or state what you know of it with //@assume")
}

// narrowDown finds the piece of the suspect's conjunct that is not proved.
func (q *inquiry) narrowDown() *Fault {
	if !q.open || q.Conjunct == nil || q.Category == fl.CatPre || strings.Contains(q.Fault, lackOf) {
		return nil
	}
	pieces := vary.Pieces(q.Index, q.Conjunct)
	if len(pieces) < 2 {
		return nil
	}
	code := *q.proc.Proc
	code.Blocks = q.blocks
	code = vary.Spelt(code, q.Conjunct, pieces)
	aside, variant := *q, *q.proc
	variant.Proc = &code
	aside.proc = &variant
	for _, piece := range pieces {
		about := func(c vc.Check) bool { return c.Pos == q.Pos && reflect.DeepEqual(c.Conjunct, vary.Hidden(piece)) }
		if !aside.proves(code.Blocks, about) {
			q.lacks = words.Speaker{Pkg: q.Index.Program.Pkg}.Say(piece.Part)
			break
		}
	}
	q.left = aside.left
	return nil
}

// ruleOutOverflow tries the proof as nooverflow would have it.
func (q *inquiry) ruleOutOverflow() *Fault {
	all := vary.Overflows(q.proc.Blocks)
	if len(all) == 0 {
		return nil
	}
	blocks, goal := q.blocks, q.is
	if !q.proves(vary.Exact(blocks, all), goal) {
		// The invariant that it takes may be one that only overflow breaks.
		proposal := q.invariantsFor(vary.Exact(q.proc.Blocks, all))
		if proposal == nil {
			return nil
		}
		blocks = q.proc.Strengthened(proposal.Clauses()).Blocks
		goal = func(vc.Check) bool { return true }
	}
	culprits := needed(all, func(some []string) bool { return q.proves(vary.Exact(blocks, some), goal) })
	return q.because(0, enumerate(culprits, "and")+" may overflow: bound the operands in //@pre, or add //@nooverflow")
}

// invariantsFor returns the invariants from which a variant is proved, or nil.
func (q *inquiry) invariantsFor(blocks []fl.Block) invariant.Proposal {
	trial := q.begin(blocks)
	e := &effort{Prover: q.Prover}
	for _, depth := range q.depths {
		for _, proposal := range q.proposals {
			if q.left <= inquiryQueries/2 { // the other experiments need the rest
				return nil
			}
			if finished := e.sift(trial, proposal, q.roundFor(trial.proposing(proposal), depth)); finished != nil {
				return finished.proposal
			}
			q.left--
		}
	}
	return nil
}

// ruleOutCycles supposes that the recursive functions in the contract have values.
func (q *inquiry) ruleOutCycles() *Fault {
	enough := func(walks []fl.Expr) bool { return q.passes(vary.Ending(q.blocks, walks)) }
	walks := vary.Walks(q.Index, q.proc.Proc)
	if len(walks) == 0 || !enough(walks) {
		return nil
	}
	walk := words.Speaker{Pkg: q.Index.Program.Pkg}.Say(needed(walks, enough)[0])
	cure := "add to it a predicate of that shape"
	if predicates := q.predicates(); len(predicates) > 0 {
		cure = "the definition of " + enumerate(predicates, "or") + " must follow the same links, and the precondition must apply it"
	}
	return q.because(0, walk+" has no value on a cycle, which the precondition is not known to rule out: "+cure)
}

// predicates returns the names of the package's recursive predicates that the proof uses.
func (q *inquiry) predicates() (names []string) {
	for _, d := range q.used {
		if d.Group.Inductive && d.Name.Pkg == q.Index.Program.Pkg {
			names = append(names, d.Name.Local)
		}
	}
	return names
}

// loops returns the procedure's loops.
func (q *inquiry) loops() (loops []*fl.Loop) {
	for _, head := range invariant.Heads(q.proc.Proc) {
		loops = append(loops, q.proc.Blocks[head].Loop)
	}
	return loops
}

// unrollLoops puts the first iterations of each loop in place of its invariant. If a check fails
// even so, the later experiments are about that one, since it may be why no invariant was found.
func (q *inquiry) unrollLoops() *Fault {
	loops := q.loops()
	if !q.AfterLoop || len(loops) == 0 {
		return nil
	}
	unrolled := vary.Unroll(q.proc.Proc, func(*fl.Loop) bool { return true })
	if unrolled == nil {
		return nil
	}
	if !q.passes(unrolled) {
		q.blocks = unrolled
		return nil
	}
	if first, last := q.suspect, q.suspects[len(q.suspects)-1]; len(q.suspects) > 1 && !q.proves(unrolled, last.is) {
		q.suspect, q.blocks = last, unrolled
		if found := q.strengthenCallees(); found != nil {
			return found
		}
		q.suspect = first
	}
	kept := q.proc.Strengthened(q.kept.Clauses()).Proc
	culprits := needed(loops, func(some []*fl.Loop) bool {
		blocks := vary.Unroll(kept, func(l *fl.Loop) bool {
			return slices.ContainsFunc(some, func(m *fl.Loop) bool { return m.Pos == l.Pos })
		})
		return blocks != nil && q.passes(blocks)
	})
	return q.blameLoop(culprits[0], fmt.Sprintf("it holds for up to %d iterations, but ", vary.Iterations))
}

func (q *inquiry) blameLoop(l *fl.Loop, evidence string) *Fault {
	switch {
	case l.Via != "":
		return q.because(l.Pos, evidence+"flvet found no invariant for the loop in "+l.Via+": give that function a contract")
	case len(l.Inv) == 0:
		return q.because(l.Pos, evidence+"flvet found no invariant that proves it for this loop: write an //@inv")
	}
	return q.because(l.Pos, evidence+"the invariant of this loop is too weak: add to its //@inv what the check relies on")
}

// inconclusive returns the finding if no experiment has shown the cause. It lists what
// is left, and says that those are guesses.
func (q *inquiry) inconclusive() Fault {
	if !q.open {
		return *q.exhausted()
	}
	sight := q.refuter.Proc(q.proc.Name).Sight()
	loops := q.loops()
	if i := slices.IndexFunc(loops, func(l *fl.Loop) bool { return len(l.Inv) == 0 }); q.AfterLoop && i >= 0 && q.kept == nil {
		return *q.blameLoop(loops[i], "")
	}
	var needs, callees []string
	if q.cutShort {
		needs = append(needs, "a larger -resource, since the budget ran out")
	}
	if q.AfterLoop {
		needs = append(needs, "a stronger loop invariant")
	}
	for _, callee := range q.callees() {
		callees = append(callees, q.called(callee))
	}
	if len(callees) > 0 {
		needs = append(needs, "more than the contract of "+enumerate(callees, "or")+" promises")
	}
	if predicates := q.predicates(); len(predicates) > 0 {
		needs = append(needs, "a lemma or a stronger definition of "+enumerate(predicates, "or"))
	} else if slices.ContainsFunc(q.used, func(d *defs.Def) bool { return d.Group.Recursive }) {
		needs = append(needs, "a lemma")
	}
	guess := "it may need " + strings.Join(needs, ", or ")
	switch {
	case len(needs) > 0:
	case sight == refute.Clear:
		guess = "it takes a larger input, or reasoning that flvet lacks, such as about products, bits or the bytes of a string"
	default:
		guess = "it rests on a value that flvet does not model"
	}
	return *q.because(0, unrefuted(sight)+guess)
}

// enumerate lists the first few texts.
func enumerate(texts []string, conjunction string) string {
	texts = slices.Clone(texts[:min(len(texts), mostNamed)])
	for i, text := range texts {
		texts[i] = words.Speaker{}.Say(fl.Var{Name: text})
	}
	last := len(texts) - 1
	if last == 0 {
		return texts[0]
	}
	return strings.Join(texts[:last], ", ") + " " + conjunction + " " + texts[last]
}
