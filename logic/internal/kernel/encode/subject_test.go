package encode_test

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/kernel/defs"
	"github.com/flvet/flvet/logic/internal/kernel/encode"
	"github.com/flvet/flvet/logic/internal/kernel/term"
	"github.com/flvet/flvet/logic/internal/kernel/vc"
)

// A subject is a theory with all its axioms. It gets to see them by being its guide.
type subject struct {
	*encode.Theory
	name   string
	axioms []encode.Axiom
	exprs  []fl.Expr // those that the theory was made for

	variables []*term.Term              // the constants that have a sort
	validity  map[*term.Term]*term.Term // the law of each constant
	births    map[*term.Term]int        // when each allocated node was born
	closures  map[*term.Func]*term.Func // of the pickers
	fields    map[*term.Func]cell
	stages    map[*term.Func]term.Axiom
}

func newSubject(name string) *subject {
	return &subject{
		name: name, validity: map[*term.Term]*term.Term{}, births: map[*term.Term]int{},
		closures: map[*term.Func]*term.Func{}, fields: map[*term.Func]cell{}, stages: map[*term.Func]term.Axiom{},
	}
}

// A recorder is the guide of a subject.
type recorder struct{ s *subject }

func (s *subject) guide(t *encode.Theory) encode.Guide {
	s.Theory = t
	return recorder{s}
}

func (r recorder) Advise(a encode.Axiom) encode.Advice {
	r.s.axioms = append(r.s.axioms, a)
	if a.Law == encode.ValidValue {
		r.s.validity[a.About] = a.Body
		r.s.variables = append(r.s.variables, a.About)
	}
	if pickers[a.Law] != nil {
		r.s.findPickers(a, a.Body)
	}
	return encode.Advice{When: [][]*term.Func{nil}}
}

// pickers lists the roles of the symbols that a law of closures brings in.
var pickers = map[encode.Law][]string{
	encode.Exception: {"except"}, encode.ImageDown: {"source"}, encode.Owner: {"owner"}, encode.Overlap: {"one", "other", "shared"},
}

// findPickers records that the new pickers in x belong to the closure that a is about.
func (s *subject) findPickers(a encode.Axiom, x *term.Term) {
	term.Walk(func(x *term.Term) bool {
		switch {
		case encode.Is(x, encode.ForAll), encode.Is(x, encode.ForRange):
			body, _ := s.Closure(x.Fn)
			s.findPickers(a, body)
		case x.Fn != nil && s.closures[x.Fn] == nil && slices.Contains(pickers[a.Law], x.Fn.Role):
			s.closures[x.Fn] = a.About.Fn
		}
		return true
	}, x)
}

func (r recorder) Notice(x *term.Term, _ bool) *term.Term {
	if encode.Is(x, "new") && r.s.births[x] == 0 {
		r.s.births[x] = r.s.Clock()
	}
	return r.s.Bool(true)
}

func (r recorder) Focus(*term.Term, bool) *term.Term { return r.s.Bool(true) }
func (recorder) Spread(*term.Term) []term.Axiom      { return nil }
func (recorder) Forget()                             {}

// gather makes the theory state the axioms of all the symbols that the terms lead to.
func (s *subject) gather(terms ...*term.Term) {
	var uses []*term.Term
	for _, x := range terms {
		uses = append(uses, s.NewMark(0, x))
	}
	s.Script(s.And(uses...), false)
	s.findFields()
}

func (s *subject) findFields() {
	for _, h := range s.Heaps() {
		for field, f := range h.Origin().Fields {
			s.fields[f] = cell{heap: h, field: field}
		}
	}
}

// nextStage returns the stage after that of f, as a term about some variables.
func (s *subject) nextStage(f *term.Func) term.Axiom {
	if s.stages[f].Body == nil {
		vars := s.Vars(f.Params)
		s.stages[f] = term.Axiom{Vars: vars, Body: s.NextStage(f, vars)}
		s.findFields()
	}
	return s.stages[f]
}

// lookout is a recursive definition that reads nothing. A theory keeps track of the
// heaps in which one is applied, and the model must know them all.
var lookout = fl.Apply{Def: fl.Name{Local: "lookout"}}

// watched returns p with the lookout applied after each havoc and at each return.
func watched(p fl.Program) *fl.Program {
	look := fl.Assign{Vars: []fl.Var{{Name: "lookout"}}, Values: []fl.Expr{lookout}}
	p.Defs = append(slices.Clip(p.Defs), fl.Def{Name: lookout.Def, Body: lookout})
	p.Procs = slices.Clone(p.Procs)
	for i := range p.Procs {
		blocks := slices.Clone(p.Procs[i].Blocks)
		for j, b := range blocks {
			var cmds []fl.Cmd
			if b.Loop != nil {
				cmds = append(cmds, look)
			}
			for _, c := range b.Cmds {
				cmds = append(cmds, c)
				switch c.(type) {
				case fl.Call, fl.Disturb:
					cmds = append(cmds, look)
				}
			}
			if len(b.Successors()) == 0 {
				cmds = append(cmds, look)
			}
			blocks[j].Cmds = cmds
		}
		p.Procs[i].Blocks = blocks
	}
	return &p
}

// subjects returns the theories of the procedures, lemmas and recursive definitions of
// p. Its definitions must be well formed, and its lemmas true.
func subjects(p *fl.Program) []*subject {
	ix := defs.New(watched(*p))
	walks := encode.NewWalks(ix, ix.Defs)
	var all []*subject
	start := func(name fl.Name, lemmas []fl.Lemma, exprs ...fl.Expr) (*subject, encode.Config) {
		s := newSubject(p.Pkg + "." + name.Local)
		s.exprs = exprs
		all = append(all, s)
		for _, l := range lemmas {
			exprs = append(slices.Clip(exprs), l.Body)
		}
		return s, encode.Config{Walks: walks, Lemmas: lemmas, Survey: ix.Survey(exprs...), Guide: s.guide}
	}
	for _, declared := range p.Procs {
		proc := ix.Proc(declared.Name)
		s, cfg := start(proc.Name, p.Lemmas, proc.Exprs()...)
		c := vc.Generate(cfg, proc, vc.Options{Confined: map[fl.Name]bool{confined: true}})
		checks := make([]int, len(c.Checks))
		for i := range checks {
			checks[i] = i
		}
		s.gather(c.Failure(checks, false))
	}
	induct := func(l fl.Lemma) *subject {
		s, cfg := start(l.Name, nil, l.Body, measure(l))
		t := encode.New(cfg, false)
		s.gather(slices.Concat(append(t.Steps(l), t.MeasuredSteps(l, measure(l))...)...)...)
		return s
	}
	for _, l := range p.Lemmas {
		induct(l)
	}
	for _, d := range ix.Defs {
		if d.Group.Recursive {
			// The hypothesis of a false claim holds only at a stage that sampling cannot find.
			s := induct(denial(d))
			s.axioms = slices.DeleteFunc(s.axioms, func(a encode.Axiom) bool { return a.Law == encode.Hypothesis || a.Law == encode.Descent })
		}
	}
	return all
}

// denial returns a claim that calls for every kind of induction on d.
func denial(d *defs.Def) fl.Lemma {
	app := fl.Apply{Def: d.Name, Result: d.Result}
	for _, p := range d.Params {
		app.Args = append(app.Args, p)
	}
	u := fl.Var{Name: "any node", Sort: fl.Sort{Kind: fl.Ref}}
	all := fl.Binary{Op: fl.And, X: fl.Unary{Op: fl.Ends, X: app}, Y: fl.Binary{Op: fl.In, X: u, Y: fl.Unary{Op: fl.Sp, X: app}}}
	if d.Group.Inductive {
		all = fl.Binary{Op: fl.And, X: all, Y: app}
	}
	return fl.Lemma{Name: d.Name, Params: append(slices.Clip(d.Params), u), Body: fl.Unary{Op: fl.Not, X: all}}
}

// measure returns the number of nodes that a lemma reads.
func measure(l fl.Lemma) fl.Expr { return fl.Unary{Op: fl.Len, X: fl.Unary{Op: fl.Sp, X: l.Body}} }
