package spec

import (
	"math/rand/v2"
	"strings"
	"testing"
)

var (
	atoms = strings.Fields(`x y r k p t u err pi ci cb cn cp ct v nil {} 0 1 "a" true inf x.ok x.f x.pt x.val r.root
		Keys(x) Bag(x) Seq(x) sp(x) s.items s.nodes s.points s.flags s.byName s.byPos s.kids s.link list Pairs(x) lib.Vals(cn) lib.Table(cn) *new(T) *new(Point)`)
	forms = strings.Fields(`#==# #==# #!=# #<# #+# #-# #|# #&# #&&# #**# #<<# #·in·# #?#:# x.ok?#:# v:=#;# all(v·in·#,#) {#} {#,#}
		!# -# ^# &# *# #.next #.key #.x #.a sp(#) old(#) cloud(#) own(#) ends(#) min(#,#) int8(#) T(#) any(#) Point(#)
		Len(#) Origin(#) Twice(#) lib.Head(#) lib.Vals(#) lib.Below(#,#)
		#[#] #[#:] {#:#} len(#) range(#) seq(#) set(#) dict(#) some(v·in·#,#) sep(v·in·#,#) union(v·in·#,#) lib.Within(#,#)
		cap(#) bag(#) #[:#:#] lib.First(#) lib.Sorted(#) lib.Size(#) own(s)**# own(list)**#`)
)

// randomExpr returns an expression that parses, but need not type-check.
func randomExpr(r *rand.Rand, depth int) string {
	if depth == 0 || r.IntN(4) == 0 {
		return atoms[r.IntN(len(atoms))]
	}
	parts := strings.Split(strings.ReplaceAll(forms[r.IntN(len(forms))], "·", " "), "#")
	for i := range len(parts) - 1 {
		parts[i] += "(" + randomExpr(r, depth-1) + ")"
	}
	return strings.Join(parts, "")
}

// TestRandom reaches the mixtures of types that fuzzing bytes is slow to find.
func TestRandom(t *testing.T) {
	const total = 30000
	r := rand.New(rand.NewPCG(1, 2))
	var src strings.Builder
	for range total {
		src.WriteString("//@post sp(" + randomExpr(r, 3) + ") == {}\n")
	}
	p, _ := withPrelude(t, src.String()+post("true"))
	for _, c := range p.clauses {
		checkSorts(t, c.Expr)
	}
	if good, bad := len(p.clauses)-1, len(p.errors); good+bad != total || good < total/4 || bad < total/4 {
		t.Errorf("of %d expressions, %d passed and %d failed", total, good, bad)
	}
}
