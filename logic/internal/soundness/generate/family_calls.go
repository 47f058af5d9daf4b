package generate

// calls holds the calls of the package's own functions.
var calls = []*Construct{
	{Name: "inlined helper", kind: integer, forms: forms("choose($cond, $x, $y)")},
	{Name: "several results", kind: statement, forms: forms("$p.tiny, j = halves($p.pair)")},
	{Name: "value receiver", kind: statement, forms: forms("$p.pair = $p.pair.flipped()")},
	{Name: "pointer receiver", kind: statement, forms: forms("$p.pair.clear()")},
	{Name: "variadic helper", kind: integer, forms: forms("$T(count($[i i,i i,1,2]))", "$T(count() + count(make([]int8, $small)...))")},
	{Name: "call by contract", kind: statement, common: true, forms: forms("Set($p, $int8)")},
	{Name: "recursive callee", kind: statement, onList: true, forms: forms("Wipe($[a a.next])")},
}

// ordering holds the statements with a call that changes what they read. Go
// orders only the calls and the logical operators among themselves.
var ordering = []*Construct{
	{Name: "call with an effect", kind: integer, forms: forms("$T(bump($p))", "$T(c.Swap($int8))")},
	{Name: "calls in order", kind: integer, forms: forms("$T(bump($p) - 2*bump($p))", "$T(second(bump($p) > 0, c.Swap(bump($p))))")},
	{Name: "call under a logical operator", kind: condition, forms: forms("($cond $[&& ||] bump($p) > 1)", "(bump(a) > 1 $[&& ||] a.tiny > 2)")},
	{Name: "read beside a call", kind: integer, Model: Refused, forms: forms(
		"$T(a.tiny - bump(a))", "$T(bump(a) - a.tiny)", "$T(c.val + c.Swap($int8))", "$T(Pair{a.tiny, uint8(bump(a))}.lo)",
		"$T(int(a.tiny) + int(bump(a)))", "$T(min(a.tiny, 100) + bump(a))")},
	{Name: "store beside a call", kind: statement, relinks: true, Model: Refused, forms: forms(
		"a.tiny += bump(a)", "i, j = a.tiny, uint8(bump(a))\nret += int(i)", "a.next = a\na.next.tiny = unlink(a, $p)",
		"n := $int8\nret += int(n + increment(&n))")},
	{Name: "value receiver beside a call", kind: statement, Model: Refused, forms: forms(
		"ret += int(a.plus(bump(a)))", "ret += int((*a).plus(bump(a)))")},
	{Name: "local value receiver beside a call", kind: statement, Model: Refused, forms: forms(
		"var local Node\nat := &local\nret += int((&local).plus(bump(at)))")},
	{Name: "embedded pointer beside a call", kind: statement, Model: Refused, forms: forms(
		"e := &wrapped{a}\ne.tiny = e.rewrap(b)", "e := &wrapped{a}\nret += int(e.tiny + e.rewrap(b))", "e := &wrapped{a}\nret += int(e.plus(e.rewrap(b)))")},
	{Name: "logical operator in an argument", kind: integer, Model: Refused, forms: forms(
		"$T(second(bump(a) > 0 $[&& ||] $cond, a.tiny))", "$T(second($cond $[&& ||] bump(a) > 0, a.tiny))",
		"$T(first(a.tiny, $cond $[&& ||] bump(a) > 0))", "$T(first(a.tiny, bump(a) > 0 $[&& ||] $cond))")},
}
