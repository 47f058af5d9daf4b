package generate

// closures holds function literals and method values. A literal with a random
// body has a result of its own called ret, for the returns in that body.
var closures = []*Construct{
	{Name: "literal called at once", kind: statement, forms: forms(
		"n := func() (ret int) {\n$block return\n}()\nret += n",
		"func(n $T) { $place = n }($x)")},
	{Name: "captured variable", kind: statement, prelude: "closures.go", forms: forms(
		"n := $x\nget := func() $T { return n }\nn += $y\nret += int(get())",
		"n := $x\nadd := func() { n += $y }\ntwice(add)\nret += int(n)",
		"local := $p.pair\nfunc() { func() { local.lo++ }() }()\nret += int(local.lo)",
		"var local Node\nat := &local\nfunc() { local.tiny = $int8 }()\nret += int(at.tiny)")},
	{Name: "captured loop variable", kind: statement, forms: forms(
		"sum := 0\n//@inv sum == n && 0 <= n && n <= 4 && n%2 == 0\nfor n := 0; n < 3; n++ {\nfunc() { n++ }()\nsum += 2\n}\nret += sum",
		"sum := 0\n//@inv sum == n\nfor n := range $small {\nfunc() { n++; sum = n }()\n}\nret += sum")},
	{Name: "function passed to a generic helper", kind: integer, prelude: "closures.go", forms: forms(
		"apply(func(n $T) $T { return n + 1 }, $x)", "$T(apply(Pair.flipped, $p.pair).lo)", "$T(apply(bump, $p))")},
	{Name: "method value", kind: statement, prelude: "closures.go", forms: forms(
		"at := $p\ngrow := at.grow\nat = $p\ntwice(grow)",
		"plus := $p.plus\n$block ret += int(plus(1))",
		"reset := $p.pair.clear\n$block reset()")},
	{Name: "function that a helper returns", kind: statement, prelude: "closures.go", forms: forms(
		"next := countFrom($int8)\n$block next()\nret += int(next())")},
	{Name: "range over a function", kind: statement, prelude: "closures.go", forms: forms(
		"for n := range both($int8, $int8) {\nif $cond {\n$[break continue return]\n}\ni += n\n$body}",
		"for n := range careless {\nif n == $int8 {\nbreak\n}\nret++\n}")},
	{Name: "literal with a contract", kind: statement, forms: forms(
		"n := i\n//@post ret == n\nget := func() int8 { return n }\nn = $int8\nret += int(get())")},
	{Name: "literal that escapes", kind: statement, prelude: "closures.go", Model: Partial, forms: forms(
		"n := i\nkeep(func() { n++ })\nn = $int8\nrunKept()\nret += int(n)",
		"n := i\nadd := func() { n++ }\nkeep(func() { add() })\nrunKept()\nret += int(n)")},
	{Name: "captured variable beside a call", kind: statement, Model: Refused, forms: forms(
		"n := i\nnext := func() int8 { n++; return n }\nret += int(n - next())",
		"n := i\nnext := func() int8 { n++; return n }\nn += next()\nret += int(n)")},
}

// jumps holds defer and goto. A defer of the function itself stays out of loops, as what relinks does.
var jumps = []*Construct{
	{Name: "defer", kind: statement, relinks: true, forms: forms(
		"defer Set($p, $int8)\n$block",
		"defer func() { ret *= 2 }()\ndefer func(n int) { ret += n }(ret)\n$block",
		"if $cond {\nn := $int\ndefer func() { ret -= n }()\n$block n++\n}",
		"defer $p.pair.clear()\n$block")},
	{Name: "defer in a literal", kind: statement, forms: forms(
		"n := func() (ret int) {\nif $cond {\ndefer func() { ret++ }()\n}\ndefer bump($p)\n$block return $int\n}()\nret += n",
		"n := func() int8 {\ndefer func() { i++ }()\nreturn i\n}()\nret += int(n)")},
	{Name: "goto forward", kind: statement, forms: forms(
		"if $cond {\ngoto $label\n}\n$block $label:\n$block",
		"$inv\nfor range 2 {\nif $cond {\ngoto $label\n}\n$body}\n$block $label:\n$block")},
	{Name: "goto back", kind: statement, forms: forms(
		"n := 0\n$inv\n$label:\n$body if n++; n < 2 {\ngoto $label\n}",
		"n, sum, end := 0, 0, $small\n//@inv 0 <= n && n <= end && sum == 2*n\n$label:\nif n < end {\nn, sum = n+1, sum+2\ngoto $label\n}\nret += sum")},
}
