package encode_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
)

// A world is one random model of a theory, as [encode.Law] describes it. It is infinite,
// and made up as it is looked at. Random choices come from a few nodes and numbers, so
// that they often coincide.
type world struct {
	*subject
	rand *rand.Rand

	nodes   []node
	numbers map[string]int // of the nodes, by type and code
	pool    []scalar       // the nodes that random choices come from
	codes   int            // how many new codes were made up

	chosen    map[string]value
	members   map[string][]value // by shape and code
	constants map[*term.Term]value
	cells     map[cell]value
	solved    map[application]*entry
	stage     int // of the staged symbols
}

// A node is known by its type and its code, whose age is its time of birth.
type node struct {
	tag    int
	code   scalar
	holder scalar // if it is a part
	place  int
}

func (n node) String() string { return fmt.Sprintf("type %d code %d;", n.tag, n.code) }

func newWorld(s *subject, r *rand.Rand) *world {
	w := &world{
		subject: s, rand: r, nodes: []node{{tag: -1, code: zero, holder: zero}}, stage: r.IntN(4),
		numbers: map[string]int{}, chosen: map[string]value{}, members: map[string][]value{},
		constants: map[*term.Term]value{}, cells: map[cell]value{}, solved: map[application]*entry{},
	}
	for tag, n := range s.Index.Nodes {
		if tag > 0 && !s.Typed() {
			break
		}
		for _, born := range []int{0, 0, r.IntN(s.Horizon() + 1), r.IntN(s.Horizon() + 1), s.Horizon()} {
			w.pool = append(w.pool, w.decode(tag, w.someCode(born)))
		}
		for _, p := range n.Parts {
			w.pool = append(w.pool, w.part(p, pick(r, w.pool)))
		}
	}
	return w
}

// ageShift puts the codes of each later time in a stretch of their own, below all
// sized integers and strings.
const ageShift = 70

func ageOf(code scalar) int {
	if code.Sign() >= 0 {
		return 0
	}
	return int(new(big.Int).Rsh(new(big.Int).Neg(code), ageShift).Int64())
}

func codeAt(age, n int) scalar {
	if age == 0 {
		return num(n)
	}
	return less(num(-n), new(big.Int).Lsh(num(age), ageShift))
}

func (w *world) someCode(age int) scalar { return codeAt(age, 1+w.rand.IntN(4)) }

// newCode returns a code of the given age for which taken is false.
func (w *world) newCode(age int, taken func(scalar) bool) scalar {
	for {
		w.codes++
		code := codeAt(age, 1000+w.codes)
		if !taken(code) {
			return code
		}
	}
}

func (w *world) node(x scalar) *node { return &w.nodes[x.Int64()] }
func (w *world) born(x scalar) int   { return ageOf(w.node(x).code) }

func (w *world) tag(name fl.Name) int {
	_, tag := w.Index.Node(name)
	return tag
}

func (w *world) isA(x scalar, name fl.Name) bool {
	return x.Sign() == 0 || name == fl.Name{} || !w.Typed() || w.node(x).tag == w.tag(name)
}

func (w *world) decode(tag int, code scalar) scalar {
	if code.Sign() == 0 {
		return zero
	}
	if !w.Typed() {
		tag = 0
	}
	key := fmt.Sprint(tag, code)
	if w.numbers[key] == 0 {
		w.numbers[key] = len(w.nodes)
		w.nodes = append(w.nodes, node{tag: tag, code: code, holder: zero})
	}
	return num(w.numbers[key])
}

// recode converts each element between a reference of the given type and its code.
func (w *world) recode(c value, to term.Sort, name fl.Name) value {
	var elems []scalar
	for _, x := range c.elems {
		switch {
		case to.Elem() == term.Ref:
			elems = append(elems, w.decode(w.tag(name), x))
		case isSeq(to) || w.isA(x, name):
			elems = append(elems, w.node(x).code)
		}
	}
	return collect(to, elems)
}

// place numbers the parts of all node types.
func (w *world) place(p fl.Part) int {
	owner, tag := w.Index.Node(p.Owner)
	return slices.Index(owner.Parts, p)*len(w.Index.Nodes) + tag
}

func (w *world) part(p fl.Part, x scalar) scalar {
	if x.Sign() == 0 {
		return zero
	}
	return w.once(fmt.Sprint("part", p, x), func() value {
		tag := w.tag(p.Node)
		taken := func(code scalar) bool { return w.numbers[fmt.Sprint(tag, code)] != 0 }
		part := w.decode(tag, w.newCode(w.born(x), taken))
		w.node(part).holder = x
		w.node(part).place = w.place(p)
		return of(part)
	}).n
}

// age returns when the youngest node that v is or holds was born.
func (w *world) age(s term.Sort, v value) int {
	switch s {
	case term.Ref:
		return w.born(v.n)
	case term.Int:
		return ageOf(v.n)
	case term.IntDict:
		return w.age(term.IntSeq, value{elems: v.items})
	}
	age := 0
	for _, x := range v.elems {
		age = max(age, ageOf(x))
	}
	return age
}

func (w *world) once(key string, choose func() value) value {
	v, ok := w.chosen[key]
	if !ok {
		v = choose()
		w.chosen[key] = v
	}
	return v
}

// unspecified applies a random function, whose values hold no young node.
func (w *world) unspecified(name string, s term.Sort, args ...value) value {
	return w.once(fmt.Sprint(name, s, args), func() value { return w.draw(widest(s), 0) })
}

// widest returns the sort that has all the values of s.
func widest(s term.Sort) fl.Sort {
	sorts := []fl.Sort{{Kind: fl.Bool}, {Kind: fl.Int}, {Kind: fl.Ref}, {Kind: fl.Dict, Elem: fl.Int}}
	for _, kind := range []fl.Kind{fl.Set, fl.Bag, fl.Seq} {
		sorts = append(sorts, fl.Sort{Kind: kind, Elem: fl.Int}, fl.Sort{Kind: kind, Elem: fl.Ref})
	}
	return sorts[slices.IndexFunc(sorts, func(wide fl.Sort) bool { return encode.SortOf(wide) == s })]
}

// draw returns a random value of sort s that exists at the given time.
func (w *world) draw(s fl.Sort, time int) value {
	switch s.Kind {
	case fl.Bool:
		return truth(w.rand.IntN(2) == 0)
	case fl.Int:
		return of(w.drawInt(s.Domain, time))
	case fl.Ref:
		fitting := slices.DeleteFunc(slices.Clone(w.pool), func(x scalar) bool { return !w.isA(x, s.Node) || w.born(x) > time })
		if w.rand.IntN(3) == 0 {
			return of(zero)
		}
		return of(pick(w.rand, fitting))
	}
	var v value
	for range w.rand.IntN(4) {
		elem := w.draw(s.Element(), time).n
		if s.Kind == fl.Dict {
			v = v.put(elem, w.drawInt(fl.Generic, time))
		} else {
			v = collect(encode.SortOf(s), v.elems, slices.Repeat([]scalar{elem}, 1+w.rand.IntN(3)/2))
		}
	}
	return v
}

func (w *world) drawInt(d fl.Domain, time int) scalar {
	lo, hi := d.Bounds()
	n := num(w.rand.IntN(6) - 1)
	switch rare := w.rand.IntN(5) == 0; {
	case d == fl.String:
		return n.Abs(n)
	case lo == nil && rare && time > 0:
		return w.someCode(1 + w.rand.IntN(time))
	case lo == nil && rare:
		return num(pick(w.rand, []int{-300, -2, 7, 64, 300}))
	case lo != nil && (rare || n.Cmp(lo) < 0):
		return pick(w.rand, []scalar{lo, hi})
	}
	return n
}

// valid reports whether v is a value of sort s that exists at the given time.
func (w *world) valid(v value, s fl.Sort, time int) bool {
	lo, hi := s.Domain.Bounds()
	switch {
	case s.Kind == fl.Ref:
		return w.isA(v.n, s.Node) && w.born(v.n) <= time
	case s.Kind == fl.Int && lo != nil:
		return lo.Cmp(v.n) <= 0 && v.n.Cmp(hi) <= 0
	case s.Kind == fl.Int && s.Domain == fl.String:
		return v.n.Sign() >= 0
	case s.Kind == fl.Int && s.Domain >= fl.Generic, s.Kind == fl.Dict, s.Kind == fl.Seq && s.Elem == fl.Int:
		return !w.Aged() || w.age(encode.SortOf(s), v) <= time
	}
	return true
}

func pick[T any](r *rand.Rand, xs []T) T { return xs[r.IntN(len(xs))] }
