package generate

// slicing holds the slices. Those that are parameters may share an array.
var slicing = []*Construct{
	{Name: "make, len and cap", kind: integer, forms: forms(
		"$T(len(make([]int8, $int8%4)))", "$T($[len cap](make([]int8, $small, $small)))", "$T($[len cap]([]int8{i, 2}))",
		"$T(len(make([]int8, 3)[$small:$small]))", "$T([]int8{2: i, 0: 5}[$small])", "$T(make([]int8, 3)[$small])")},
	{Name: "slice element", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"xs[$small] $[= +=] $int8\nret += int(ys[0])", "xs[0], ys[$[0 1]] = ys[0], xs[0]+1\nret += int(xs[$small])",
		"if at := $small; at $[< <=] len(xs) {\nxs[at]++\n}")},
	{Name: "slices that are apart", kind: statement, params: twoSlices, grant: holdingApart("xs", "ys"), forms: forms(
		"if len(xs) > 0 && len(ys) > 0 {\nxs[0] = $int8\nret += int(ys[0])\n}", "ret += copy(xs, ys)")},
	{Name: "slice with two indexes", kind: statement, params: oneSlice, grant: sliceGrant, forms: forms(
		"part := xs[$[1:3 1: 2: :3 1:2]]\npart[0]++\n"+measured, "part := xs[$small:]\n"+measured, "part := xs[1:$small]\n"+measured)},
	{Name: "slice with three indexes", kind: statement, params: oneSlice, grant: sliceGrant, forms: forms(
		"part := xs[$[1:2:2 :1:1 1:1:3 :1:2]]\n"+measured+"\n_ = append(part, $int8)", "part := xs[1:2:$small]\n"+measured)},
	{Name: "bound between length and capacity", kind: statement, params: oneSlice, grant: sliceGrant, forms: forms(
		"if cap(xs) > 1 {\nret += int(xs[1])\n}", "if cap(xs) > 1 {\nret += len(xs[2:])\n}", "if cap(xs) > 1 {\nret += int([2]int8(xs)[0])\n}")},
	{Name: "nil slice", kind: condition, params: oneSlice, grant: sliceGrant, forms: forms(
		"(xs[$[:0 : :0:0]] == nil)", "(append(xs[:0:0], xs...) == nil)", "(choose($cond, []int8{}, nil) == nil)")},
	{Name: "append", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"more := append(xs, $[i i,7])\nmore[0]++\nret += len(more) + int(more[len(more)-1])",
		"one := append(xs, 1)\ntwo := append(xs, 2)\nret += int(one[len(xs)] + 3*two[len(xs)])")},
	{Name: "append of a slice", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"more := append(xs, ys...)\nret += len(more) + int(more[len(more)-1])", "_ = append(xs[:1], xs[$[2: :2 :]]...)")},
	{Name: "capacity after append", kind: statement, Model: Partial, ShowsChoice: true, params: oneSlice, grant: sliceGrant, forms: forms(
		"ret += cap(append(xs[:len(xs):len(xs)], i))", "more := append([]int8(nil), 1)\n_ = append(more, 2)\nret += int(append(more[:cap(more)], 3)[1])")},
	{Name: "copy", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"ret += copy(xs, ys)", "ret += copy(xs[1:], xs)", "ret += copy(xs, xs[1:])", "ret += copy(xs, []int8{$int8, 9})")},
	{Name: "clear of a slice", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms("clear(xs[$[: 1: :1]])")},
	{Name: "variadic call", kind: statement, params: oneSlice, grant: sliceGrant, prelude: "slices.go", forms: forms(
		"ret += int(spoil(xs[$[: 1:]]...))", "ret += int(spoil(xs[0], i))\nret += int(spoil())", "ret += int(Last(xs...))", "ret += int(Last(i, xs[0]))")},
	{Name: "slice that is not owned", kind: statement, params: append([]variable{unowned}, oneSlice...), grant: sliceGrant,
		prelude: "slices.go", forms: forms("zs[0] = $int8", "Scribble(zs)", "//@inv true\nfor range 2 {\nclear(zs)\n}")},
	{Name: "slice in a call by contract", kind: statement, Model: Partial, params: twoSlices, grant: slicesGrant, prelude: "slices.go", forms: forms(
		"Put(xs[$[: 1:]], 0, $int8)\nret += int(ys[0])")},
	{Name: "range over a slice that changes", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"$inv\nfor at, e := range xs {\nxs[len(xs)-1-at] = e + 1\n}",
		"//@inv own(xs) && all(e in visited, xs[e] == 7)\nfor at := range xs {\nxs[at] = 7\n}",
		"more, sum := xs, 0\n//@inv sum == at\nfor at := range more {\nmore = more[:0]\nsum = at + 1\n}\nret += sum")},
	{Name: "struct element", kind: statement, params: pairs, grant: pairsGrant, forms: forms(
		"ps[$[0 1]].$[lo hi]++", "was := ps[0]\nps[0] = $p.pair\n$p.pair = was", "ps[0], ps[1] = ps[1].flipped(), ps[0]",
		"ps[0].clear()\nif ps[0] == ps[len(ps)-1] {\nret++\n}")},
	{Name: "struct elements in bulk", kind: statement, params: pairs, grant: pairsGrant, forms: forms(
		"copy(ps[1:], ps)", "clear(ps[1:])\nret += int(ps[len(ps)-1].hi)", "ret += int(append(ps, $p.pair)[len(ps)].lo)")},
	{Name: "struct for a type parameter's element", kind: statement, params: pairs, grant: pairsGrant, prelude: "slices.go", forms: forms(
		"Put(ps, $[0 1], $p.pair)", "exchange(ps, 0, len(ps)-1)")},
	{Name: "element of a type parameter", kind: statement, params: generic, typeSets: typeSets, prelude: "slices.go", forms: forms(
		"ts := make([]T, 2)\nts[$small%2] = t\nexchange(ts, 0, 1)\nif ts[0] == t {\nret++\n}")},
	{Name: "slice of nodes or slices", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"nodes := []*Node{$p, $p, nil}\nnodes[$small].tiny++", "rows := [][]int8{xs, ys}\nrows[$small%2][0]++\nret += int(rows[0][0])")},
	{Name: "element beside a call", kind: statement, Model: Refused, params: twoSlices, grant: slicesGrant, prelude: "slices.go", forms: forms(
		"ret += int(xs[0]) + copy(ys, []int8{9})", "ret += int(xs[0] + spoil(ys...))", "ret += int(xs[0]) + len(append(ys[:0], 9))")},
}

// measured adds the length and the capacity of part to ret.
const measured = "ret += 8*len(part) + cap(part)"

// arrays holds the arrays as values and as fields. xs may be cut from that of rw.
var arrays = []*Construct{
	{Name: "array element", kind: integer, forms: forms("$T(table()[int($uint8)+$[0 1]])", "$T([3]int8{1: i, 5}[$small])")},
	{Name: "array field", kind: statement, params: oneRow, grant: rowGrant, forms: forms(
		"rw.cells[$small] = $int8\nret += int(xs[0])", "xs[0]++\nret += int(rw.cells[$small])", "copy(rw.cells[1:], xs)", "_ = append(rw.cells[:1], xs...)")},
	{Name: "array as a value", kind: statement, params: oneRow, grant: rowGrant, forms: forms(
		"was := rw.cells\nxs[0]++\nif was == rw.cells {\nret++\n}", "was := *rw\nwas.cells[$small]++\nret += int(rw.cells[1])\n*rw = was",
		"rw.cells = [3]int8{rw.cells[2], $int8}", "was := choose(true, rw.cells, [3]int8{})\nclear(rw.cells[:])\nret += int(was[$small])")},
	{Name: "array variable that is sliced", kind: statement, forms: forms(
		"arr := [3]int8{i, 2}\npart, was := arr[1:], arr\npart[$small%2]++\nret += int(arr[1] + 3*was[1])")},
	{Name: "array of arrays or structs", kind: statement, forms: forms(
		"var grid [2][2]int8\ngrid[$small%2][1] = $int8\ngrid[0], grid[1] = grid[1], grid[0]\nret += int(grid[0][$small])",
		"arr := [2]Pair{$p.pair}\nwas := arr\narr[$small%2].hi++\nret += int(arr[0].hi) + int(was[0].hi)")},
	{Name: "slice to array", kind: statement, params: oneSlice, grant: sliceGrant, forms: forms(
		"arr := [2]int8(xs)\nxs[1]++\nret += int(arr[1])", "at := (*[2]int8)(xs)\nat[1]++\nret += int(xs[1])", "*(*[2]int8)(xs[1:]) = [2]int8(xs)")},
}
