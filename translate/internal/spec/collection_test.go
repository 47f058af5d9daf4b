package spec

var collectionTests = []exprTest{
	{"Keys(x) - {k} <= Keys(y) & {}", "", "Keys(x) + {k} == {}", "«+» annotations do not have + on set[int]; union is |"},
	{"Bag(x) == {k} + Bag(y) - {1, 1}", "", "Bag(x) == Keys(x)", "«==» mismatched types bag[int] and set[int]"},
	{"Seq(x) == {k} + {1}", "", "Seq(x) - {k} == {}", "«-» annotations do not have - on seq[int]"},
	{"k !in Seq(x)", "", "x in Keys(x)", "«x» found *Node where int is needed"},
	{"sp(List(x)) == {x, r} | sp(y.key)", "", "k in k", "«k» found int where a collection or a map is needed"},
	{"len(Keys(x)) == len(Bag(x)) + len({})", "", "{Keys(x)} == {}", "«Keys(x)» an element of a collection cannot be a collection, as set[int] is"},
	{"range(k) - range(1, 3) == range(Seq(x))", "", "k in range(Keys(x))", "«Keys(x)» range needs an integer, a slice, an array, a map, a seq or a dict, not set[int]"},
	{"x.u8 in range(x.u8)", "", "k in range(1, 2, 3)", "«range(1, 2, 3)» range takes 1 or 2 arguments, not 3"},

	// Sequences.
	{"Seq(x)[k] == Seq(y)[1:k][0]", "", "Keys(x)[0] == 1", "«Keys(x)» an index needs a slice, an array, a map, a seq or a dict, not set[int]"},
	{"Seq(x)[:k] <= Seq(x)[k:]", "Seq(x)[0:k] <= Seq(x)[k:len(Seq(x))]", "Seq(x)[:1:2] == {}", "«2» a seq has no capacity; write q[i:j]"},
	{"{x, y}[1].ok", "", "Seq(x)[true] == 1", "«true» found bool where int is needed"},
	{"set(Seq(x)) == Keys(x) && bag(seq(Seq(x))) == Bag(x)", "set(Seq(x)) == Keys(x) && bag(Seq(x)) == Bag(x)", "seq(Keys(x)) == {}", "«Keys(x)» seq needs a slice, an array or a seq, not set[int]"},

	// Dicts.
	{"Pairs(x) == Pairs(y) - {k} | {1: x, 2: nil}", "", "Pairs(x) == {1}", "«==» mismatched types dict[int, *Node] and {int}"},
	{"Pairs(x)[k].ok && k in Pairs(x)", "", "Pairs(x)[x] == nil", "«x» found *Node where int is needed"},
	{"range(Pairs(x)) == Keys(x) && len(Pairs(x)) > 0", "", "Pairs(x) - Pairs(y) == {}", "«Pairs(y)» a dict can lose only a set of keys; write range(…) for those of this one"},
	{"{x: true} - sp(List(y)) != {}", "", "Pairs(x) + {} == {}", "«+» annotations do not have + on dict[int, *Node]; union is |"},
	{"{x: nil} == {y: r}", "", "{x: 1, r: 2} == {}", "«{x: 1, r: 2}» the pointers in a dict must have one known type"},
	{"lib.Subset(sp(x), lib.Vals(cn))", "Subset(sp(x), Vals(cn))", "lib.Subset(sp(x), {})", "«lib.Subset(sp(x), {})» cannot infer T; write lib.Subset[…](…)"},
	{"Pairs(x) != {}", "", "Pairs(x) <= Pairs(y)", "«<=» annotations do not have <= on dict[int, *Node]"},
	{"lib.Table(cn)[x] > 0", "Table(cn)[x] > 0", "Pairs(x)[1:] == {}", "«Pairs(x)» only a slice, an array field or a seq can be sliced, not dict[int, *Node]"},
	{"lib.Within({k: x.ok}, Keys(x))", "Within({k: x.ok}, Keys(x))", "dict(Seq(x)) == {}", "«Seq(x)» dict needs a map, not seq[int]"},

	// Quantifiers.
	{"all(j in Keys(x), i := j; Pos(i + 1))", "", "all(j in Keys(x), j)", "«j» found int where bool is needed"},
	{"some(j in Pairs(x), Pairs(x)[j] == y)", "", "some(Keys(x), true)", "«some(Keys(x), true)» some is written some(k in c, e)"},
	{"sep(n in {x, y}, List(n))", "", "sep(n in x, true)", "«x» found *Node where a collection or a map is needed"},
	{"union(n in {x, y}, Keys(n)) == union(j in range(k), {j})", "", "union(n in {x}, Seq(n)) == {}", "«Seq(n)» union needs sets, not seq[int]"},
	{"all(n in sp(List(x)) - {y}, n.key > 0)", "", "all(n in sp(List(x)) | {r}, n.key > 0)", "«key» cannot read key from a node that may have several types; name the set with a definition that gives set[*T]"},
	{"all(n in {nil} | {nil}, n == nil)", "", "all(n in sp(r.size), n.size > 0)", "«size» cannot read size from a node that may have several types; name the set with a definition that gives set[*T]"},
	{"sep := 1; sep > 0", "", "range := 1; k in range(2)", "«range» range is declared here as something else, which hides the built-in range; rename it"},
}
