package encode

import (
	"cmp"

	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// Marks are natural proofs' choice of terms: a definition unfolds only at a
// marked node. A mark means nothing, and may be taken as true of everything.
// A mark of level n spreads to level n-1 of the node's fields.

// Rounds of this depth and more follow every term, whatever it costs.
const exhaustive = 3

// Mark returns a formula that makes definitions unfold at x, and lemmas apply.
func (t *Theory) Mark(x *Term) *Term {
	if x.Sort != term.Ref && !t.markInts {
		return t.Bool(true)
	}
	return t.mark(x, t.Depth)
}

// MarkValue marks the value of a variable, unless the theory is thrifty.
func (t *Theory) MarkValue(x *Term) *Term {
	if t.Thrifty {
		return t.Bool(true)
	}
	return t.Mark(x)
}

// MarkReads marks the nodes that are listed in a support.
func (t *Theory) MarkReads(support *Term) *Term {
	var marks []*Term
	t.eachPart(support, t.Bool(true), func(_, part *Term) {
		if part.Sort == term.Ref {
			marks = append(marks, t.Mark(part))
		}
	})
	return t.And(marks...)
}

func (t *Theory) mark(x *Term, level int) *Term {
	return t.builtin(cmp.Or(t.markRole, "mark"), level, term.Bool, func(mark *Term) []axiom {
		x := mark.Args[0]
		switch {
		case level > 0:
			return []axiom{about(mark, t.Implies(mark, t.mark(x, level-1)))}
		case x.Sort == term.Bool:
			return []axiom{{Body: t.And(t.mark(t.Bool(true), 0), t.mark(t.Bool(false), 0))}}
		case x.Sort != term.Ref:
			return nil
		case t.Depth < exhaustive:
			return []axiom{{Body: t.mark(t.Nil(), 0)}}
		}
		in := t.probe(x, t.Var(term.RefSet))
		members := about(in, t.Implies(in, mark))
		members.Nesting = t.Depth - exhaustive + 1
		return []axiom{{Body: t.mark(t.Nil(), 0)}, members}
	}, x)
}

// spreadMarks returns the axioms that pass marks on from x to step, a field or
// part of x.
func (t *Theory) spreadMarks(step *Term) []axiom {
	var axioms []axiom
	for level := t.Depth; level > 0 && (step.Sort == term.Ref || t.markInts); level-- {
		from := t.mark(step.Args[0], level)
		axioms = append(axioms, axiom{Vars: step.Args, Body: t.Implies(from, t.mark(step, level-1)), Triggers: [][]*Term{{from, step}}})
	}
	return axioms
}

// markFound returns the axiom that marks a node that was found by other means
// than following a field.
func (t *Theory) markFound(x *Term) []axiom {
	if t.Depth == 0 || x.Sort != term.Ref {
		return nil
	}
	a := about(x, t.mark(x, t.Depth-1))
	a.Nesting = t.Depth
	return []axiom{a}
}

// Forget makes the proof start afresh from h: the marks so far lose their effect,
// and no frame rule or lemma reaches back before h.
func (t *Theory) Forget(h *Heap) {
	var forget func(*Heap)
	forget = func(h *Heap) {
		if h != nil && !h.forgotten {
			h.forgotten = true
			forget(h.parent)
			forget(h.other)
		}
	}
	forget(h)
	t.markRole, t.rules, t.observed = "remark", nil, []*Heap{h}
	h.observed, h.ruled = true, false
}

// nesting bounds the axioms that could otherwise trigger themselves for ever.
func (t *Theory) nesting() int { return 2 + 2*t.Depth }
