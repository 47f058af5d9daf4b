package generate

// pointers holds the nodes, the structs, and the pointers into them.
var pointers = []*Construct{
	{Name: "pointer comparison", kind: condition, common: true, forms: forms("($p $[== !=] $[b a.next nil])")},
	{Name: "link", kind: statement, relinks: true, common: true, forms: forms(
		"$p.next = $p", "$p.next = nil", "a, b = b, a", "a, a.next = b, a", "$p.next, $p.next = $p.next, $p.next")},
	{Name: "allocation", kind: statement, relinks: true, forms: forms("$p.next = &Node{next: $p.next, tiny: $int8}", "$p.next = new(Node)")},
	{Name: "node copy", kind: statement, relinks: true, forms: forms("*$p = *$p")},
	{Name: "struct copy", kind: statement, forms: forms(
		"$p.pair = $p.pair", "$p.pair = Pair{$int8, $uint8}", "was := *$p\nwas.tiny++\n$block$p.tiny = was.$[tiny pair.lo]")},
	{Name: "struct comparison", kind: condition, forms: forms("($p.pair $[== !=] $p.pair)", "(*$p == *$p)", "($p.pair == Pair{lo: $int8})")},
	{Name: "local node", kind: statement, forms: forms("local := *$p\nbump(&local)\nSet(&local, local.tiny+i)\nret += int(local.tiny)")},
	{Name: "pointer to a field or variable", kind: statement, forms: forms(
		"at := &$place\n$block*at += $y", "increment(&$p.$[tiny pair.lo])", "n := $int8\nincrement(&n)\nret += int(n)")},
	{Name: "embedded struct", kind: statement, forms: forms(
		"e := tagged{Pair: $p.pair}\ne.lo += $int8\nret += int(e.flipped().hi)",
		"e := wrapped{choose($cond, $p, nil)}\nret += int(e.tiny)")},
	{Name: "sentinel node", kind: statement, prelude: "ring.go", forms: forms(
		"r := new(Ring)\nr.root.next = &r.root\nr.root.next.val = $int8\nret += int(r.root.val)",
		"r := new(Ring)\nat := choose($cond, &r.root, new(Link))\nat.val = $int8\nret += int(r.root.val)")},
}
