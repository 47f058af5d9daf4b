package guess

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
)

// The packages of the definitions that are made up here.
const (
	pkg     = "<inferred>"
	treePkg = "<inferred for trees>"
)

// prefixWord ends the name of a prefix, but for the ones that make it unique.
const prefixWord = "Before"

// IsInvented reports whether [PrefixDefs] or [NewForest] made d.
func IsInvented(d *defs.Def) bool { return isPrefix(d) || IsOfForest(d) }

// IsOfForest reports whether [NewForest] made d.
func IsOfForest(d *defs.Def) bool { return d.Name.Pkg == treePkg }

func isPrefix(d *defs.Def) bool { return d.Name.Pkg == pkg }

// IsPrefixOf reports whether [PrefixDefs] made d of whole.
func IsPrefixOf(d, whole *defs.Def) bool {
	return isPrefix(d) && strings.TrimRight(d.Name.Local, "1") == whole.Name.Local+prefixWord &&
		len(d.Params) > len(whole.Params) && slices.Equal(d.Params[:len(whole.Params)], whole.Params)
}

// A list is a definition that follows one field to nil.
type list struct {
	*defs.Def
	next   fl.Field
	moving []int   // the parameters that the recursion changes, the root first
	base   fl.Expr // of a function: its value at nil
	prefix fl.Name
}

// PrefixDefs returns, for each definition that follows one field to nil, one that
// says the same of the nodes before a given one. From Len(x) it makes
// LenBefore(x, end). Their parameters are those of the original, and then one for
// the last value of each that the recursion changes.
func PrefixDefs(p *fl.Program) []fl.Def {
	ix := defs.New(&fl.Program{Nodes: p.Nodes, Defs: p.Defs})
	lists, taken := map[fl.Name]list{}, map[string]bool{}
	for _, d := range ix.Defs {
		taken[d.Name.Local] = true
	}
	var made []fl.Def
	for _, d := range ix.Defs {
		l, ok := listOf(d)
		if !ok {
			continue
		}
		for l.prefix = (fl.Name{Pkg: pkg, Local: d.Name.Local + prefixWord}); taken[l.prefix.Local]; {
			l.prefix.Local += "1"
		}
		lists[d.Name], taken[l.prefix.Local] = l, true
		made = append(made, l.define(lists))
	}
	return made
}

func listOf(d *defs.Def) (list, bool) {
	call, _, ok := linear(d)
	if _, isSegment := segmentOf(d); !ok || isSegment || d.Fault != "" || len(d.Group.Defs) > 1 {
		return list{}, false
	}
	first := root(d)
	step, ok := call.Args[first].(fl.Read)
	l := list{Def: d, next: step.Field, moving: []int{first}}
	for i, p := range d.Params {
		if v, _ := call.Args[i].(fl.Var); i != first && v != p {
			l.moving = append(l.moving, i)
		}
	}
	if d.Group.Inductive {
		return l, ok
	}
	cond, _ := d.Body.(fl.Cond)
	test, _ := cond.If.(fl.Binary)
	if l.base = cond.Then; test.Op == fl.Ne {
		l.base = cond.Else
	}
	_, atNil := test.Y.(fl.Nil)
	return l, ok && atNil && len(l.moving) == 1 && d.Result.Kind != fl.Ref
}

// define writes the body of l with the end in the place of nil, and with the
// prefixes of the lists that it applies further along.
func (l list) define(lists map[fl.Name]list) fl.Def {
	d := fl.Def{Name: l.prefix, Params: slices.Clone(l.Params), Result: l.Result}
	g := &guesser{vars: 1 << 20}
	context := []fl.Expr{l.Body}
	for _, p := range l.Params {
		context = append(context, p)
	}
	var lasts, meet []fl.Expr
	for _, i := range l.moving {
		last := g.fresh(fl.Var{Name: "end", Sort: l.Params[i].Sort}, slices.Concat(context, lasts)...)
		d.Params, lasts, meet = append(d.Params, last), append(lasts, last), append(meet, binary(fl.Eq, l.Params[i], last))
	}
	x := l.Params[l.moving[0]]
	var rewrite func(fl.Expr) fl.Expr
	rewrite = func(e fl.Expr) fl.Expr {
		switch e := fl.Map(e, rewrite).(type) {
		case fl.Binary:
			if _, ok := e.Y.(fl.Nil); ok && (e.Op == fl.Eq || e.Op == fl.Ne) && alike(e.X.Type(), x.Sort) {
				e.Y = lasts[0]
			}
			return e
		case fl.Apply:
			if other, ok := lists[e.Def]; ok && other.next == l.next && (other.Def == l.Def || len(other.moving) == 1) {
				e.Def, e.Args = other.prefix, append(e.Args, lasts[:len(other.moving)]...)
			}
			return e
		default:
			return e
		}
	}
	isNil := binary(fl.Eq, x, fl.Nil{Node: x.Sort.Node})
	if !l.Group.Inductive {
		d.Body = fl.Cond{If: isNil, Then: l.base, Else: rewrite(l.Body)}
		return d
	}
	var met fl.Expr = fl.BoolLit{Value: true}
	if len(meet) > 1 {
		met = and(meet[1], meet[2:]...)
	}
	d.Body = fl.Cond{If: meet[0], Then: met, Else: and(binary(fl.Ne, x, fl.Nil{Node: x.Sort.Node}), rewrite(l.Body))}
	return d
}

// cut conjectures that the list pred comes apart into its prefix and the rest, at
// any of its nodes or at the end of a segment, and goes together again.
func (g *guesser) cut(pred *defs.Def) {
	i := slices.IndexFunc(g.all, func(d *defs.Def) bool { return IsPrefixOf(d, pred) })
	if i < 0 {
		return
	}
	seg, ok := segmentOf(g.all[i])
	if !ok {
		return
	}
	r := g.route(seg)
	whole := apply(pred, r.whole.Args[:len(pred.Params)]...)
	tail := r.moved(whole, r.end())
	g.assemble(title("close", whole), r, binary(fl.Star, r.whole, tail), tail, whole)
	g.closeContents(r)
	y := r.end()[0]
	if mid, ok := r.placeOf(y); ok {
		pieces := apart(r.between(r.start(), mid), r.moved(whole, mid), whole)
		g.add(title("split", whole), and(whole, binary(fl.In, y, sp(whole))), pieces)
		for _, d := range g.inPlay {
			if other, ok := segmentOf(d); ok && d.Group.Inductive && len(other.pairs) == 1 && len(r.pairs) == 1 && alike(d.Params[root(d)].Sort, y.Type()) {
				g.add(title("skip", whole), and(route{other, g.generic(d, r.whole)}.between(r.start(), r.end()), whole), pieces)
			}
		}
	}
	for _, pair := range g.sides(r, r.end(), r.whole) {
		g.add(title("side", whole), and(r.whole, whole), pair[1], pair[0])
	}
}
