package suggest

import (
	"fmt"
	"go/types"
	"slices"
)

// A draft is the annotations of a package at one level, and what is known of them.
type draft struct {
	pkg      *pkg
	level    level
	outdated bool // the invariant has changed under its contracts
	isTrial  bool // there is another to fall back on

	contracts map[*function][]*clause
	iterators map[*function][]*clause // of the literal that a function returns
	helpers   []*helper
	// An exported method that the package calls in the middle of an update cannot need the
	// invariant. Its type then has none, and the other methods have it in their contracts.
	early     map[*function]bool
	withdrawn map[*function]string // why a recursive helper has no contract
	trusted   map[*function]string // why

	ends map[*function]bool // it says terminates

	doubts   int // the functions that fail in ways that the runs did not show
	verdicts map[string]*verdict
	final    *translation
}

// A misfit says that a container is better left without annotations.
type misfit struct {
	c   *container
	why string
}

func (m *misfit) Error() string { return m.why }

// newDraft returns a draft with what the exported functions need, and no guesses yet.
func (p *pkg) newDraft(l level) *draft {
	d := &draft{
		pkg: p, level: l, contracts: map[*function][]*clause{}, iterators: map[*function][]*clause{},
		early: map[*function]bool{}, withdrawn: map[*function]string{}, trusted: map[*function]string{},
		ends: map[*function]bool{}, verdicts: map[string]*verdict{},
	}
	for _, c := range p.containers {
		for _, f := range c.api() {
			d.contracts[f] = d.needs(c, f)
		}
	}
	return d
}

// complete adds the contracts that the runs suggest.
func (d *draft) complete() error {
	if err := d.findEarly(); err != nil {
		return err
	}
	all := map[*function]guesses{}
	for _, c := range d.pkg.containers {
		for _, f := range slices.Concat(c.helpers(), d.steps(c), filter(c.methods, func(f *function) bool { return d.early[f] && f.recursive })) {
			if _, ok := all[f]; !ok {
				h := d.newHelper(c, f)
				d.helpers, all[f] = append(d.helpers, h), h.guessFrames()
			}
		}
	}
	if d.helpers != nil {
		if err := d.try(all); err != nil {
			return err
		}
	}
	clear(all)
	for _, h := range d.helpers {
		switch {
		case h.unmodelled != "":
			d.withdraw(h.function, h.unmodelled)
		case !h.chooseFrames():
			d.withdraw(h.function, "it is recursive, and no known form of contract fits it")
		default:
			d.contracts[h.function], all[h.function] = h.contract(), h.guessFacts()
		}
	}
	for _, c := range d.pkg.containers {
		for _, f := range filter(c.api(), func(f *function) bool { return !d.early[f] }) {
			if d.isCalled(f) {
				all[f] = d.promises(c, f)
			}
			d.iterators[f] = d.iteratorContract(c, f)
		}
	}
	if len(all) == 0 {
		return nil
	}
	err := d.try(all)
	for f, gs := range all {
		d.contracts[f] = append(d.contracts[f], gs.standing()...)
	}
	return err
}

// findEarly looks for exported methods that are called while the invariant is broken. Its
// runs also show which methods are in trouble.
func (d *draft) findEarly() error {
	all := map[*function]guesses{}
	for _, c := range d.pkg.containers {
		for _, f := range c.methods {
			if called := slices.ContainsFunc(d.pkg.funcs, func(g *function) bool { return slices.Contains(g.callees, f) }); called && isNamed(f.params[0]) {
				var gs guesses
				gs.pre("", "%s", about(c.valid(d.level), f.params[0].Name()))
				all[f] = gs
			}
		}
	}
	err := d.try(all)
	for f, gs := range all {
		if d.early[f] = gs[0].failed; d.early[f] {
			delete(d.contracts, f)
		}
	}
	return err
}

// iteratorContract returns the contract of the function literal that a method returns, if
// that takes just a function to call.
func (d *draft) iteratorContract(c *container, f *function) []*clause {
	ret, lit := f.iterator()
	if ret == nil || d.pkg.hopeless[f] || f.receiver() == nil || !isNamed(f.params[0]) || !d.pkg.startsLine(ret.Pos()) {
		return nil
	}
	params := d.pkg.info.TypeOf(lit).Underlying().(*types.Signature).Params()
	if params.Len() != 1 || !isFunc(params.At(0).Type()) || !isNamed(params.At(0)) {
		return nil
	}
	valid := about(c.valid(d.level), f.params[0].Name())
	clauses := []*clause{{keyword: "pre", text: and(valid, apply("harmless", params.At(0).Name()))}}
	for _, given := range ofType(f.inputs(), isFunc) {
		clauses = append(clauses, &clause{keyword: "pre", text: apply("harmless", given.name)})
	}
	if slices.ContainsFunc(f.reach(), func(g *function) bool { return g.assigns }) {
		clauses = append(clauses, &clause{keyword: "post", text: valid}, &clause{keyword: "relaxed"})
	}
	return clauses
}

// withdraw leaves a helper without a contract. That is no loss if it can be inlined.
func (d *draft) withdraw(f *function, why string) {
	delete(d.contracts, f)
	if f.recursive {
		d.withdrawn[f] = why
	}
}

// functions returns those that the draft has something to say about, in the order of the source.
func (d *draft) functions() []*function {
	return filter(d.pkg.funcs, func(f *function) bool {
		_, ok := d.contracts[f]
		return ok
	})
}

func (d *draft) helper(f *function) *helper {
	if i := slices.IndexFunc(d.helpers, func(h *helper) bool { return h.function == f }); i >= 0 {
		return d.helpers[i]
	}
	return nil
}

// isSpeltOut reports whether the invariant of c is in the contracts of its methods, and not above its type.
func (d *draft) isSpeltOut(c *container) bool {
	return slices.ContainsFunc(c.methods, func(f *function) bool { return d.early[f] })
}

// invariantClauses returns what the contract of f has to say of the invariants that it concerns.
func (d *draft) invariantClauses(f *function) (clauses []*clause) {
	for _, c := range d.pkg.containers {
		if d.early[f] || !slices.Contains(c.api(), f) {
			continue
		}
		valid, out := c.valid(d.level), d.isSpeltOut(c)
		if out && f.receiver() != nil && isNamed(f.params[0]) {
			recv := about(valid, f.params[0].Name())
			clauses = append(clauses, &clause{keyword: "pre", text: recv}, &clause{keyword: "post", text: recv, dropped: !f.stores && !f.allocates && !c.mode(f).mutates})
		}
		for _, r := range f.results() {
			if c.isPointer(r.typ) && out {
				sure := slices.ContainsFunc(d.contracts[f], func(c *clause) bool { return !c.dropped && c.text == r.name+" != nil" })
				clauses = append(clauses, &clause{keyword: "post", text: when(!sure, r.name+" == nil || ") + about(valid, r.name)})
			}
		}
		if r := f.results(); f.receiver() == nil && !c.isResultOf(f) {
			box := fmt.Sprintf("%s.(%s)", r[0].name, c.spelling)
			clauses = append(clauses, &clause{keyword: "post", text: fmt.Sprintf("is[%s](%s) ==> %s", c.spelling, r[0].name, about(valid, box))})
		}
		if clauses != nil && f.stores {
			clauses = append(clauses, &clause{keyword: "relaxed"})
		}
	}
	return clauses
}

var keywordOrder = []string{"pre", "post", "relaxed", "trusted"}

// sheet returns the annotations of the draft.
func (d *draft) sheet() *sheet {
	s := d.pkg.newSheet()
	for _, c := range d.pkg.containers {
		if !d.isSpeltOut(c) {
			s.add(c.docNode(), &clause{keyword: "inv", text: about(c.valid(d.level), "self")})
		}
	}
	for _, c := range filter(d.pkg.containers, func(*container) bool { return d.pkg.imported }) {
		s.exports = append(s.exports, c.valid(d.level), when(c.size() != "", c.defineOnSelf("Size", "int", c.size(), "")))
	}
	for _, f := range d.functions() {
		clauses := slices.Concat(d.invariantClauses(f), d.contracts[f])
		if why := d.trusted[f]; why != "" {
			// Nothing would check a guess, and the callers would rely on it.
			clauses = filter(clauses, func(c *clause) bool { return !c.optional || c.keyword == "pre" })
			clauses = append(clauses, &clause{keyword: "trusted", text: "// " + why})
		} else if ret, _ := f.iterator(); d.iterators[f] != nil {
			s.add(ret, d.iterators[f]...)
		}
		stated := slices.ContainsFunc(clauses, func(c *clause) bool { return !c.dropped && (c.keyword == "pre" || c.keyword == "post") })
		if !stated && d.helper(f) != nil {
			clauses = append(clauses, always())
		}
		slices.SortStableFunc(clauses, func(a, b *clause) int {
			return slices.Index(keywordOrder, a.keyword) - slices.Index(keywordOrder, b.keyword)
		})
		s.add(f.decl, clauses...)
	}
	d.noOverflow(s)
	d.terminates(s)
	return s
}
