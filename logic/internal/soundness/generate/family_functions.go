package generate

// functions holds the calls of function values of which only facts are known.
var functions = []*Construct{
	{Name: "pure function by contract", kind: integer, prelude: "functions.go", Model: Partial, forms: forms(
		"$T(Drift(func(n int8) int8 { return n*$[2 3] + 1 }, $int8))",
		"$T(Drift(negated, $int8))")},
	{Name: "supplied order", kind: integer, prelude: "functions.go", Model: Partial, forms: forms(
		"First($x, $y, func(m, n $T) bool { return m $[< >] n })",
		"$T(First($int8, $int8, func(m, n int8) bool { return m/2 $[< >] n/2 }))",
		"$T(Sign($int8, $int8, func(m, n int8) int { return $[int(m)-int(n) int(n)-int(m)] }))")},
	{Name: "harmless literal by contract", kind: statement, prelude: "functions.go", Model: Partial, forms: forms(
		"n := $int8\nFeed($int8, func(k int8) { n += k })\nret += int(n)",
		"n := $int8\nFeed($int8, func(k int8) { _ = k + n })\nret += int(n)")},
	{Name: "function that lacks its fact", kind: integer, prelude: "functions.go", Model: Refused, forms: forms(
		"$T(First($int8, $int8, func(m, n int8) bool { return $[m<=n m-n<0 m!=n] }))",
		"$T(Sign($int8, $int8, func(m, n int8) int { return int(m - n) }))",
		"$T(Drift(func(n int8) int8 { return 100 / n }, $int8))",
		"$T(Drift(func(n int8) int8 { a.tiny++; return a.tiny }, $int8))",
		"$T(Drift(ticking(), $int8))")},
	{Name: "order that is neither < nor >", kind: integer, prelude: "supplied.go", Model: Partial, forms: forms(
		"$T(FirstOfThree(-1, 0, 1, zeroFirst))", "$T(FirstOfThree($int8, 0, $int8, zeroFirst))")},
	{Name: "literals that share a variable", kind: statement, prelude: "supplied.go", Model: Refused, forms: forms(
		"n := int8(1)\nreset := func() { n = 0 }\nTry($int8, func(int8) { n = 1; reset(); _ = 1 / n })")},
	{Name: "method of a type argument", kind: statement, prelude: "supplied.go", Model: Partial, forms: forms(
		"Scale(ratio{$int8})", "Scale(holdsRatio{1, ratio{$int8}})")},
	{Name: "method of a type argument, through nil", kind: statement, prelude: "supplied.go", Model: Refused, forms: forms(
		"Scale[*ratio](nil)", "Scale(pointsToRatio{})")},
	{Name: "library function in a generic helper", kind: statement, prelude: "supplied.go", Model: Refused, forms: forms(
		"if combine(cmp.Less[int8], 2, 1) {\nret++\n}", "ret += combine(cmp.Compare[int8], $int8, $int8)")},
}
