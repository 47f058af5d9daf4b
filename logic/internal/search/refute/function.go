package refute

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A function is what a run has asked about one function value.
type function struct {
	code    value
	method  string
	facts   map[fl.Notation]bool
	ranks   []concrete.Point
	results []concrete.Point
}

// functions sorts the points of the run by the function that they are about, and returns the others too.
func (s scene) functions() (all []*function, others []concrete.Point) {
	about := func(code value) *function {
		i := slices.IndexFunc(all, func(f *function) bool { return f.code == code })
		if i >= 0 {
			return all[i]
		}
		all = append(all, &function{code: code, facts: map[fl.Notation]bool{}})
		return all[len(all)-1]
	}
	for _, p := range s.m.Points() {
		name := p.Abstract.Name
		_, isResult := fl.ResultIndex(name)
		switch {
		case slices.Contains(fl.Facts, fl.Notation(name)):
			about(p.Args[0]).facts[fl.Notation(name)] = p.Value.True()
		case name == fl.Rank:
			f := about(p.Args[0])
			f.ranks = append(f.ranks, p)
		case isResult:
			f := about(p.Args[0])
			f.results = append(f.results, p)
		case strings.HasPrefix(name, fl.MethodPrefix):
			about(p.Value).method = name[strings.LastIndexAny(name, ". ")+1:]
		default:
			others = append(others, p)
		}
	}
	return all, others
}

// fact returns the strongest fact that holds of f, or "".
func (f *function) fact() (strongest fl.Notation) {
	for _, fact := range fl.Facts {
		if !f.facts[fact] {
			break
		}
		strongest = fact
	}
	return strongest
}

// classes returns the values that f has ranked, in its order. Those that tie stand together.
func (f *function) classes() (classes [][]concrete.Point) {
	total := f.fact() == fl.NoteTotalOrder
	compare := func(p, q concrete.Point) int {
		byRank := p.Value.N.Big().Cmp(q.Value.N.Big())
		if total {
			return cmp.Or(byRank, p.Args[1].N.Big().Cmp(q.Args[1].N.Big()))
		}
		return byRank
	}
	for _, p := range slices.SortedStableFunc(slices.Values(f.ranks), compare) {
		last := len(classes) - 1
		if last >= 0 && compare(classes[last][0], p) == 0 {
			classes[last] = append(classes[last], p)
		} else {
			classes = append(classes, []concrete.Point{p})
		}
	}
	return classes
}

// table returns the results that f gives. Of an order, those are only the ones other than -1, 0 and 1.
func (f *function) table() []concrete.Point {
	if f.ranks == nil {
		return f.results
	}
	classes := f.classes()
	place := func(v value) int {
		return slices.IndexFunc(classes, func(class []concrete.Point) bool {
			return slices.ContainsFunc(class, func(p concrete.Point) bool { return p.Args[1] == v })
		})
	}
	return slices.DeleteFunc(slices.Clone(f.results), func(p concrete.Point) bool {
		size := p.Value.N.Big()
		return size.CmpAbs(one.Big()) <= 0 || size.Sign() != cmp.Compare(place(p.Args[1]), place(p.Args[2]))
	})
}

// functionText describes f as an order, or as a table: {(1, 2): true}.
func (s scene) functionText(f *function) string {
	var rows []string
	for _, p := range f.table() {
		rows = append(rows, s.row(p))
	}
	table := "{" + strings.Join(rows, ", ") + "}"
	switch fact := f.fact(); {
	case fact == "":
		return "a function that is not harmless"
	case f.ranks != nil && rows != nil:
		return s.orderText(f) + " with " + table
	case f.ranks != nil:
		return s.orderText(f)
	case rows != nil:
		return "func" + table
	case fact == fl.NoteHarmless, fact == fl.NotePure:
		return "a " + string(fact) + " function"
	}
	return "any order"
}

// orderText lists the values in the order f: order(3 < 1 ~ 2), where 1 and 2 tie.
func (s scene) orderText(f *function) string {
	var texts []string
	for _, class := range f.classes() {
		var tied []string
		for _, p := range class {
			tied = append(tied, s.argument(p, 1))
		}
		texts = append(texts, strings.Join(tied, " ~ "))
	}
	return "order(" + strings.Join(texts, " < ") + ")"
}

func (s scene) row(p concrete.Point) string {
	var args []string
	for i := 1; i < len(p.Args); i++ {
		args = append(args, s.argument(p, i))
	}
	key := strings.Join(args, ", ")
	if len(args) != 1 {
		key = "(" + key + ")"
	}
	if p.Abstract.Sort.Layout == fl.TruthLayout {
		return key + ": " + strconv.FormatBool(p.Value != value{})
	}
	return key + ": " + s.show(p.Value, p.Abstract.Sort)
}

func (s scene) argument(p concrete.Point, i int) string {
	return s.show(p.Args[i], p.Abstract.Args[i].Type())
}

// drawInput prints the input, with its functions. Their tables name nodes by their
// paths, which are known only once the input has been drawn.
func (s scene) drawInput(roots []root) []string {
	text := s.entry.draw(roots)
	functions, others := s.functions()
	var methods []string
	s.in.functions = map[value]string{}
	for _, f := range functions {
		s.in.functions[f.code] = s.functionText(f)
		if f.method != "" {
			methods = append(methods, f.method+" = "+s.in.functions[f.code])
		}
	}
	if functions != nil {
		again := s.picture(s.m.Entry())
		again.exact = true
		text = again.draw(roots)
	}
	return slices.Concat([]string{text}, methods, s.pointTexts(others))
}

func (x *exporter) function(f *function) fl.Function {
	out := fl.Function{Code: f.code.N.Big(), Method: f.method, Fact: f.fact(), Text: x.in.functions[f.code]}
	for _, class := range f.classes() {
		var tied []fl.Value
		for _, p := range class {
			tied = append(tied, x.point(p).Args[1])
		}
		out.Order = append(out.Order, tied)
	}
	for _, p := range f.table() {
		out.Table = append(out.Table, x.point(p))
	}
	return out
}

func (x *exporter) point(p concrete.Point) fl.Point {
	point := fl.Point{Name: p.Abstract.Name, Result: x.value(p.Value, p.Abstract.Sort)}
	for i, arg := range p.Abstract.Args {
		point.Args = append(point.Args, x.value(p.Args[i], arg.Type()))
	}
	return point
}
