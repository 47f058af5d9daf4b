package refute

import (
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

type (
	value   = concrete.Value
	integer = concrete.Int
)

var (
	one     = concrete.Small(1)
	unknown = value{Sym: -1}
)

// An oracle makes up its machine's input, as the frontier directs.
type oracle struct {
	machine concrete.Machine
	program *concrete.Program
	frontier
	symbols  symbols
	claimed  concrete.Nodes // the input nodes that are a part of another
	unshared bool           // no pointer leads to a node seen before
	others   int64          // the type arguments so far that cannot be int
	fixed    bool           // the run has settled on the value of a symbol
}

// restart forgets what the last run decided.
func (o *oracle) restart() {
	o.symbols.reset()
	o.claimed, o.fixed = 0, false
	o.others = 0
}

func (o *oracle) fork(free, dear int) int {
	if free == 1 && dear == 0 {
		return 0
	}
	option, ok := o.choose(free, dear)
	o.require(ok)
	return option
}

func (o *oracle) require(ok bool) {
	if !ok {
		o.machine.Stop(concrete.Rejected)
	}
}

// Input implements [concrete.Oracle].
func (o *oracle) Input(p *concrete.Place) value {
	switch p.Sort.Kind {
	case fl.Bool:
		return value{N: concrete.Small(int64(o.fork(2, 0)))}
	case fl.Int:
		if p.Sort.Layout == fl.OtherTypeLayout { // it tells the type's methods apart, and a run that looks inside it is undecided
			o.others++
			return number(o.others)
		}
		if p.Layout != nil {
			return o.compound(p)
		}
		lo, hi := limits(p.Sort.Domain)
		if p.Sort.Domain == fl.Opaque {
			for code := range o.program.Names {
				lo = lesser(lo, code) // it may be the value of a package's variable
			}
		}
		return o.newSymbol(symbol{domain: p.Sort.Domain}, lo, hi)
	case fl.Ref:
		return o.reference(p).Value()
	default:
		return o.collection(p)
	}
}

// reference picks nil, a node seen before or a new node. A part is never nil,
// and belongs to one owner. A map costs nothing, since its entries do.
func (o *oracle) reference(p *concrete.Place) concrete.Ref {
	if p.Target == nil {
		return 0
	}
	seen := make([]concrete.Ref, 1, 16)
	for r := concrete.Ref(1); r <= o.machine.InputNodes() && !o.unshared; r++ {
		if o.machine.TypeOf(r) == p.Target && (!p.Part || !o.claimed.Has(r)) {
			seen = append(seen, r)
		}
	}
	if !p.Part {
		dear := 1
		if p.Target.Name == fl.MapNode {
			dear = 0
		}
		if i := o.fork(len(seen)+1-dear, dear); i < len(seen) {
			return seen[i]
		}
		return o.machine.AddNode(p.Target)
	}
	r := seen[o.fork(len(seen), 0)]
	if r == 0 {
		r = o.machine.AddNode(p.Target)
	}
	o.claimed |= 1 << r
	return r
}

// freeCounts is how often two symbols may be compared anew before that adds to
// the cost. It keeps a loop that counts up to a symbol from going on for ever.
const freeCounts = 6

// Less implements [concrete.Oracle].
func (o *oracle) Less(a, b value) bool {
	d, gap := &o.symbols.order, b.N.Sub(a.N)
	switch lo, hi := d.between(a.Sym, b.Sym); {
	case hi.Less(gap):
		return true
	case !lo.Less(gap):
		return false
	}
	free := 2
	count := &o.symbols.list[max(a.Sym, b.Sym)].counts[min(a.Sym, b.Sym)]
	if *count++; *count%freeCounts == 0 {
		free = 0
	}
	o.machine.Spend(d.n / 2)
	if o.fork(free, 2-free) == 0 {
		o.require(d.limit(a.Sym, b.Sym, gap.Sub(one)))
		return true
	}
	o.require(d.limit(b.Sym, a.Sym, gap.Neg()))
	return false
}

// Equal implements [concrete.Oracle].
func (o *oracle) Equal(a, b value) bool {
	d, gap := &o.symbols.order, b.N.Sub(a.N)
	switch lo, hi := d.between(a.Sym, b.Sym); {
	case gap.Less(lo) || hi.Less(gap) || d.excludes(a.Sym, b.Sym, gap):
		return false
	case lo == hi:
		return true
	}
	o.machine.Spend(d.n / 2)
	if o.fork(2, 0) == 0 {
		o.require(d.exclude(a.Sym, b.Sym, gap))
		return false
	}
	o.require(d.limit(a.Sym, b.Sym, gap) && d.limit(b.Sym, a.Sym, gap.Neg()))
	return true
}

// Confined implements [concrete.Oracle].
func (o *oracle) Confined(v value) { o.symbols.list[v.Sym].confined = true }

func (o *oracle) newSymbol(s symbol, lo, hi integer) value {
	if len(o.symbols.list) == maxSymbols {
		o.machine.Stop(concrete.Undecided)
	}
	return value{Sym: o.symbols.add(s, lo, hi)}
}
