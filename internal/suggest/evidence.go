package suggest

import (
	"maps"
	"slices"

	"github.com/flvet/flvet/internal/hook"
)

// A level says how much a draft tries to state. It is a set of these bits.
type level uint8

const (
	essential level = 0 // shapes, sizes and indexes
	bounded   level = 1 // bounds on integers
	ordered   level = 2 // the order of keys
	balancing level = 4 // the balance of a tree
)

// A piece is a candidate for a part of an invariant. It is one of: a shape, a fact about
// each node of a shape, an inner container, another formula that owns, or a plain fact.
type piece struct {
	shape *shape
	node  nodeFact
	inner *innerField
	owns  string
	fact  string

	what     string // in words, if the summary should name it
	level    level
	group    string // of the pieces of one group, only the best is kept
	tolerant bool   // a few methods that break it are bugs, and do not rule it out
	usual    bool   // the names of its fields suggest it
	size     *field // that it says holds the number of elements
	ordering *ordering
	height   func(x string) string // that it keeps in balance
	bound    *bound

	clause  *clause // in the probe
	needs   *piece  // it is evaluated only where this holds
	dropped bool    // it held in the runs, but a method can break it, or others imply it
}

// A state is the container after a step that changed it.
type state struct {
	op      *operation
	holding map[*piece]hook.Nodes // the pieces that have held all along, with their supports
}

// A history has the states of each run.
type history [][]state

// observe evaluates pieces after each step. If keep is not nil, a step that breaks it is
// taken back.
func (c *container) observe(pieces []*piece, formula func(*piece) string, keep *piece) (history, error) {
	s, formulas := c.pkg.probeSheet(), []string(nil)
	for _, p := range pieces {
		formulas = append(formulas, formula(p))
	}
	byClause := map[*clause]*piece{}
	for i, clause := range s.watch(c, formulas...) {
		pieces[i].clause, byClause[clause] = clause, pieces[i]
	}
	pr, err := s.probe()
	if err != nil {
		return nil, err
	}
	var h history
	pr.play(c, c.starts, atLength, nil, func(r *run, s step) bool {
		if s.Status != hook.Returned || !s.first && !s.Wrote {
			return false
		}
		next := state{op: s.op, holding: map[*piece]hook.Nodes{}}
		alive := func(p *piece) bool { return s.first || h.last().holds(p) }
		for _, dependent := range []bool{false, true} {
			for clause, reads := range r.look(func(cl *clause) bool {
				p := byClause[cl]
				return p != nil && (p.needs != nil) == dependent && (!dependent || next.holds(p.needs)) && alive(p)
			}) {
				next.holding[byClause[clause]] = reads
			}
		}
		if keep != nil && !next.holds(keep) {
			return false
		}
		if s.first {
			h = append(h, nil)
		}
		h[len(h)-1] = append(h[len(h)-1], next)
		return true
	})
	return h, nil
}

func (h history) last() state {
	run := h[len(h)-1]
	return run[len(run)-1]
}

func (s state) holds(p *piece) bool {
	_, ok := s.holding[p]
	return ok
}

// Evidence is what the runs say for and against a piece.
type evidence struct {
	kept, broken map[*operation]int // the steps from a state in which it held
	resized      map[*operation]int // those of the kept ones that changed the number of nodes, by how much at most
	growth       int                // how many more nodes than at the start it has held of
	held         int                // in how many states
	stillborn    bool               // some constructor breaks it
}

// weigh gathers the evidence on p. The support of scale tells the size of the container.
func (h history) weigh(p, scale *piece) evidence {
	e := evidence{kept: map[*operation]int{}, broken: map[*operation]int{}, resized: map[*operation]int{}}
	for _, run := range h {
		for i, s := range run {
			if !s.holds(p) {
				e.broken[s.op]++
				e.stillborn = e.stillborn || i == 0
				break
			}
			e.held++
			e.kept[s.op]++
			size := s.holding[scale].Len()
			e.growth = max(e.growth, size-run[0].holding[scale].Len())
			if change := size - run[max(i-1, 0)].holding[scale].Len(); change != 0 {
				e.resized[s.op] = max(e.resized[s.op], change)
			}
		}
	}
	return e
}

// breakers returns the functions that break the piece in each way that they were called.
// Nil stands for the zero value.
func (e evidence) breakers() (all []*function) {
	for op := range e.broken {
		excused := slices.ContainsFunc(slices.Collect(maps.Keys(e.kept)), func(other *operation) bool {
			return other.fn == op.fn && e.broken[other] == 0
		})
		if !excused && !slices.Contains(all, op.fn) {
			all = append(all, op.fn)
		}
	}
	return all
}

// keepers counts the methods that add or remove nodes, and never break the piece.
func (e evidence) keepers() (all, adders int) {
	for op, change := range e.resized {
		if e.broken[op] == 0 {
			all++
			adders += min(change, 1)
		}
	}
	return all, adders
}

// bugs returns how many faulty functions it takes to explain all that break the piece.
func (e evidence) bugs() int {
	breakers := e.breakers()
	if len(breakers) < 2 || slices.Contains(breakers, nil) {
		return len(breakers)
	}
	for _, shared := range breakers[0].reach() {
		if shared.assigns && len(filter(breakers, func(f *function) bool { return f.reaches(shared) })) == len(breakers) {
			return 1
		}
	}
	return len(filter(breakers, func(f *function) bool {
		return !slices.ContainsFunc(breakers, func(g *function) bool { return g != f && f.reaches(g) })
	}))
}

// telling is the number of nodes from which a piece is unlikely to hold by chance.
const telling = 3

// outvoted reports whether the functions that break the piece are more likely wrong than it is.
func (e evidence) outvoted(usual bool) bool {
	keepers, _ := e.keepers()
	bugs, seen := e.bugs(), e.growth >= telling
	return usual && (bugs == 1 || seen && bugs <= keepers) || seen && bugs <= max(keepers-1, min(keepers, 1))
}
