package report

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// An invariant is what was inferred for one loop, ready to be pasted above it.
type invariant struct {
	Position string   `json:"position"`
	Lines    []string `json:"annotations"` // a clause that cannot be written there is a remark
}

// stateInvariants spells the entry's inferred invariants, and the definitions that they need.
func (e *entry) stateInvariants() {
	for _, loop := range e.Invariants {
		inv := invariant{Position: e.Where(loop.Pos)}
		for _, clause := range loop.Inv {
			inv.Lines = append(inv.Lines, e.stateClause(loop, e.in.inGo(clause.Expr)))
		}
		e.Loops = append(e.Loops, inv)
	}
}

func (e *entry) stateClause(loop fl.Loop, clause fl.Expr) string {
	if loop.Via != "" {
		return fmt.Sprintf("// in %s, which has no contract: %s", loop.Via, clause)
	}
	invented, _ := needs(fl.Lemma{Body: clause}, e.Invented)
	defs, stated, names := e.in.adopt(invented)
	clause = renameDefs(clause, names)
	texts, err := e.in.Output.Invariant(defs, loop.Pos, clause)
	if err != nil {
		texts, err = e.in.Output.Invariant(defs, loop.Pos, byVisited(clause))
	}
	if err != nil {
		return fmt.Sprintf("// cannot be stated here (%v): %s", err, clause)
	}
	for i, def := range stated {
		def.Text = cmp.Or(def.Text, texts[i])
	}
	e.use(stated)
	return texts[len(defs)]
}

// hiddenCount is what package translate calls the count of a range loop that names no index.
const hiddenCount = "iterations"

// byVisited spells that count as an invariant can.
func byVisited(e fl.Expr) fl.Expr {
	if v, ok := e.(fl.Var); ok && v.Name == hiddenCount {
		v.Name = "len(visited)"
		return v
	}
	return fl.Map(e, byVisited)
}

// inGo rewrites the addresses in e, so that they print as Go has them.
func (s *section) inGo(e fl.Expr) fl.Expr {
	switch e := fl.Map(e, s.inGo).(type) {
	case fl.Read:
		if v, ok := e.X.(fl.Var); ok {
			v.Name = strings.TrimPrefix(v.Name, "&")
			e.X = v
		}
		return e
	case fl.Binary:
		if n, ok := e.Y.(fl.IntLit); ok && n.Value.Sign() == 0 && e.X.Type().Domain == fl.Opaque {
			e.Y = fl.IntLit{Value: n.Value, Text: "nil"}
		}
		return e
	case fl.Pack:
		return s.address(e)
	default:
		return e
	}
}

// address returns something that prints as &n.f, if p points to that field.
func (s *section) address(p fl.Pack) fl.Expr {
	for _, layout := range s.Output.Program.Layouts {
		for _, t := range layout.Targets {
			if p.Shape.Form == fl.PointerForm && p.Members[fl.Place].String() == fl.Num(t.Tag).String() {
				field := s.inGo(fl.Read{X: p.Members[fl.Holder], Field: fl.Field{Name: t.Path}})
				return fl.Var{Name: "&" + field.String(), Sort: p.Sort}
			}
		}
	}
	return p
}
