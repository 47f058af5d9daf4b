package concrete

import (
	"slices"

	"github.com/flvet/flvet/logic/fl"
)

// literals returns "" and the string literals of p, sorted, and the texts of its
// negative constants. It also reports whether p looks into strings.
func literals(p *fl.Program) ([]string, map[Int]string, bool) {
	texts, names := []string{""}, map[Int]string{}
	looksInside := false
	scan := func(es ...fl.Expr) {
		for _, e := range es {
			fl.Walk(e, func(e fl.Expr) {
				looksInside = looksInside || isTextOp(e)
				if s, ok := e.(fl.StringLit); ok {
					texts = append(texts, s.Value)
				}
				if n, ok := e.(fl.IntLit); ok && n.Text != "" && n.Value.Sign() < 0 {
					code, _ := FromBig(n.Value)
					names[code] = n.Text
				}
			})
		}
	}
	for _, d := range p.Defs {
		scan(d.Body)
	}
	for _, l := range p.Lemmas {
		scan(l.Body)
	}
	for _, proc := range p.Procs {
		scan(fl.Conjoin(proc.Pre), fl.Conjoin(proc.Post))
		for _, b := range proc.Blocks {
			if b.Loop != nil {
				scan(fl.Conjoin(b.Loop.Inv))
			}
			for _, c := range b.Cmds {
				_, uses := operands(c)
				scan(uses...)
			}
			switch e := b.Exit.(type) {
			case fl.If:
				scan(e.Cond)
			case fl.Return:
				scan(e.Values...)
			}
		}
	}
	if looksInside {
		texts = withPieces(texts)
	}
	slices.Sort(texts)
	return slices.Compact(texts), names, looksInside
}
