package refute

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/descent"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
	"github.com/flvet/flvet/logic/internal/words"
)

// A scene is a replay that has just failed.
type scene struct {
	Target
	dissector
	entry    *picture // of the input
	decisive []bool   // whether the failure depends on each choice

	words.Speaker
	depth     int  // how many definitions have been opened on the way to what is being explained
	recursing bool // one of them is recursive
}

// describe puts into words the failure that the search has just replayed on in.
func (t Target) describe(search *search, in *sample, fuel int) *Refutation {
	m := &search.machine
	search.trimCapacities(in, fuel)
	s := scene{Target: t, dissector: dissector{m, in, descent.Counts(t.refuter.source)}, decisive: search.decisive(in, fuel)}
	m.Replay(t.routine, in.Input, fuel)
	s.entry = s.picture(m.Entry())
	s.entry.exact = true
	if !t.routine.Generic() {
		nodes := slices.Clone(in.Nodes)
		for r := range (m.Given | m.Allocated()).All() {
			nodes = append(nodes, m.Now().Node(r))
		}
		in.spellInstance(t.refuter.program().Strings, nodes)
	}
	f, w := m.Failure, s.witness()
	s.Speaker = s.speaker()
	r := &Refutation{Category: f.Category, Pos: f.Site.Pos, Witness: w}
	subject := f.Site.Text
	if subject == "" && f.Expr != nil {
		subject = f.Expr.String()
	}
	var head string
	when := circumstances(w.Choices)
	switch f.Cause {
	case concrete.False:
		head, w.Clause = s.falseClause()
		shown := s.brief(w.Clause)
		clause := s.Say(unbound(shown))
		head, w.Detail = head+" "+clause+" fails", s.explain(shown, nil)
		if rest, ok := strings.CutPrefix(w.Detail, clause+" is false"); ok {
			w.Detail = "it is false" + rest
		}
		if why, state, ok := strings.Cut(w.Detail, " when "); ok && strings.Contains(w.Input+",", state+",") {
			w.Detail = why // the input has shown it
		}
	case concrete.Check:
		if head, w.Detail = f.Message, f.Message; w.Input+when != "" {
			head += ", as happens"
		}
	case concrete.NilAccess:
		head, w.Detail = "nil dereference", subject+" is nil"
	case concrete.Unowned:
		head, w.Detail = "a node is used without being owned", s.holds(subject, f.Nodes)+" is not owned"
	case concrete.Overreach:
		head, w.Detail = s.clauseName()+" fails", s.overreach(f.Expr, f.Nodes)
	case concrete.Repeats:
		head, w.Detail = s.repetition()
	case concrete.Leak:
		head, r.Leaked = "leak", s.holder(f.Nodes)
		w.Detail = s.nodes(f.Nodes) + " " + verb(f.Nodes) + " owned at return but missing from the postcondition"
		if r.Forgotten = s.forgotten(f.Nodes); r.Forgotten != "" {
			r.Leaked = ""
			w.Detail += "; add //@post " + r.Forgotten
		}
	}
	if f.Site.Via != "" {
		head = "in " + f.Site.Via + ": " + head
	}
	if r.Message = head; w.Input != "" {
		r.Message += " for " + w.Input
	}
	r.Message += when
	if f.Cause != concrete.Check && w.Detail != "it is false" {
		r.Message += ": " + w.Detail
	}
	return r
}

// speaker returns the words for the clause that failed. Those of a callee's precondition
// are the arguments of the call.
func (s scene) speaker() words.Speaker {
	speaker, f := words.Speaker{Pkg: s.refuter.source.Pkg}, s.m.Failure
	if f.Category != fl.CatPre || f.Cause == concrete.Check {
		return speaker
	}
	for _, b := range s.routine.Proc.Blocks {
		for _, c := range b.Cmds {
			if call, ok := c.(fl.Call); ok && call.Site == f.Site && call.Proc == f.Callee {
				return speaker.With(s.refuter.program().Proc(f.Callee).Proc.Params, call.Args).Inside(f.Expr)
			}
		}
	}
	return speaker
}

func (s scene) clauseName() string {
	switch f := s.m.Failure; {
	case f.Category == fl.CatPre:
		return f.Callee.From(s.Pkg) + "'s precondition"
	case f.Category == fl.CatPost:
		return "postcondition"
	case f.Category == fl.CatInv:
		return "invariant"
	case f.Category == fl.CatAssert:
		return "assertion"
	case s.eqsp:
		return "eqsp claim"
	}
	return "lemma " + s.routine.Proc.Name.Local + ":"
}

func verb(nodes concrete.Nodes) string {
	if nodes&(nodes-1) == 0 {
		return "is"
	}
	return "are"
}

// holds begins a sentence about the nodes that subject stands for.
func (s scene) holds(subject string, nodes concrete.Nodes) string {
	if names := s.nodes(nodes); names != subject {
		return subject + " holds " + names + ", which"
	}
	return subject
}

func (s scene) nodes(nodes concrete.Nodes) string {
	var names []string
	for r := range nodes.All() {
		names = append(names, s.nodeName(r))
	}
	return strings.Join(names, " and ")
}

// nodeName calls a node by its path in the input, under old if that now leads
// elsewhere.
func (s scene) nodeName(r concrete.Ref) string {
	path := s.entry.paths[r]
	fresh := slices.DeleteFunc(s.allocated(), func(r concrete.Ref) bool { return s.m.TypeOf(r).Name.IsStorage() })
	switch t := s.m.TypeOf(r); {
	case t == nil:
		return "nil"
	case t.Name == fl.ArrayNode:
		return s.arrayName(r)
	case t.Name == fl.MapNode && s.m.Allocated().Has(r):
		return "a new map"
	case path != nil && s.follow(path) == r.Value():
		return path.String()
	case path != nil:
		return fl.Unary{Op: fl.Old, X: path}.String()
	case len(fresh) > 1 && slices.Contains(fresh, r):
		return fmt.Sprint("new node ", slices.Index(fresh, r)+1)
	case slices.Contains(fresh, r):
		return "the new node"
	}
	return "another node"
}

// follow returns where a path of the input leads now.
func (s scene) follow(path fl.Expr) value {
	e := s.entry.meaning(path)
	if s.m.Failure.Callee == (fl.Name{}) {
		return s.m.Eval(e)
	}
	// The parameters are not in scope in a callee's precondition.
	params := s.routine.Proc.Params
	args := make([]fl.Expr, len(params))
	for i, param := range params {
		args[i] = s.m.Constant(s.in.Args[i], param.Sort)
	}
	return s.m.Eval(words.Substitute(e, params, args))
}

func (s scene) arrayName(r concrete.Ref) string {
	switch u := s.entry.names[r]; {
	case u == nil && s.m.Allocated().Has(r):
		return "a new array"
	case u == nil:
		return "another array"
	case u.layout == nil:
		return u.path.String()
	case u.isPointer():
		return "*" + u.path.String()
	default:
		return "the array of " + u.path.String()
	}
}

// allocated lists the nodes that the replay allocated, oldest first.
func (s scene) allocated() []concrete.Ref {
	refs := slices.Collect(s.m.Allocated().All())
	slices.Reverse(refs)
	return refs
}

var identifier = regexp.MustCompile(`^\pL[\pL\pN_]*$`)

// holder returns a variable whose value is the only member of nodes.
func (s scene) holder(nodes concrete.Nodes) string {
	for _, v := range s.m.Variables() {
		if v.Sort.Kind == fl.Ref && identifier.MatchString(v.Name) {
			if now := s.m.Current(v); now.Known() && nodes == 1<<now.Ref() {
				return v.Name
			}
		}
	}
	return ""
}
