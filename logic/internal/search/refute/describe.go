package refute

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/concrete"
)

// A scene is a replay that has just failed.
type scene struct {
	Target
	m     *concrete.Machine
	in    *sample
	entry *picture // of the input
}

func (t Target) describe(m *concrete.Machine, in *sample) *Refutation {
	s := scene{t, m, in, newPicture(in, func(r concrete.Ref) concrete.Node { return in.Nodes[r-1] })}
	if !t.routine.Generic() {
		nodes := slices.Clone(in.Nodes)
		for r := range (m.Given | m.Allocated()).All() {
			nodes = append(nodes, m.Node(r))
		}
		in.spellInstance(t.refuter.program().Strings, nodes)
	}
	f, w := m.Failure, s.witness()
	r := &Refutation{Category: f.Category, Pos: f.Site.Pos, Witness: w}
	subject := f.Site.Text
	if subject == "" && f.Expr != nil {
		subject = f.Expr.String()
	}
	var head string
	switch f.Cause {
	case concrete.False:
		w.Clause = s.falseConjunct(f.Expr)
		head, w.Detail = s.clauseName()+" "+unbound(w.Clause).String()+" fails", s.explain(w.Clause, nil)
	case concrete.Check:
		if head, w.Detail = f.Message, f.Message; w.Input != "" {
			head += ", as happens"
		}
	case concrete.NilAccess:
		head, w.Detail = "nil dereference", subject+" is nil"
	case concrete.Unowned:
		head, w.Detail = "a node is used without being owned", s.holds(subject, f.Nodes)+" is not owned"
	case concrete.Overreach:
		head, w.Detail = s.clauseName()+" fails", "it reads "+s.nodes(f.Nodes)+", which "+verb(f.Nodes)+" not owned"
	case concrete.Leak:
		head, r.Leaked = "leak", s.holder(f.Nodes)
		w.Detail = s.nodes(f.Nodes) + " " + verb(f.Nodes) + " owned at return but missing from the postcondition"
	}
	if f.Site.Via != "" {
		head = "in " + f.Site.Via + ": " + head
	}
	if r.Message = head; w.Input != "" {
		r.Message += " for " + w.Input
	}
	if f.Cause != concrete.Check {
		r.Message += ": " + w.Detail
	}
	return r
}

func (s scene) clauseName() string {
	switch f := s.m.Failure; {
	case f.Category == fl.CatPre:
		return f.Callee.Local + "'s precondition"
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
	switch fresh := s.allocated(); {
	case r == 0:
		return "nil"
	case path != nil && s.m.Eval(path) == r.Value():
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
