package generate

// branches holds the statements that choose a path.
var branches = []*Construct{
	{Name: "if", kind: statement, common: true, forms: forms(
		"if $cond {\n$block}", "if $cond {\n$block} else {\n$block}", "if n := $x; n > $y {\n$place = n\n} else if $cond {\n$block}")},
	{Name: "early return", kind: statement, forms: forms("if $cond {\nreturn $int\n}\n$block", "if $cond {\nreturn\n}\n$block")},
	{Name: "panic", kind: statement, forms: forms("if $x == $y {\npanic(\"no\")\n}")},
	{Name: "switch", kind: statement, forms: forms(
		"switch $x {\ncase 0, $x:\n$block default:\n$block case $x:\n$block}",
		"switch {\ncase $cond:\nif $cond {\nbreak\n}\n$block case $cond:\n$block}")},
	{Name: "fallthrough", kind: statement, forms: forms("switch $small {\ncase 0:\n$block fallthrough\ndefault:\n$block fallthrough\ncase 1:\n$block}")},
	{Name: "mutex", kind: statement, forms: forms("var mu sync.RWMutex\nmu.RLock()\n$block mu.RUnlock()")},
	{Name: "defer of a mutex", kind: statement, forms: forms("ret += int(locked($p))")},
	{Name: "print", kind: statement, forms: forms("$[print println]($any)")},
}

// loops holds the loops. Those with a random body take their invariant from the
// contract. The others have one that fits, so that their outcome can be proved.
var loops = []*Construct{
	{Name: "three-part for", kind: statement, forms: forms(
		"$inv\nfor n := 0; n < 3; n++ {\n$body}",
		"sum, end := 0, $small\n//@inv 0 <= n && n <= end && sum == 2*n\nfor n := 0; n < end; n++ {\nsum += 2\n}\nret += sum")},
	{Name: "traversal", kind: statement, onList: true, common: true, forms: forms("$inv && List(p)\nfor p := a; p != nil; p = p.next {\n$visit}")},
	{Name: "break", kind: statement, forms: forms(
		"$inv\nfor range 2 {\nif $cond {\nbreak\n}\n$body}",
		"n, end := 0, $small\n//@inv n <= end\nfor {\nif n == end {\nbreak\n}\nn++\n}\nret += n")},
	{Name: "continue", kind: statement, forms: forms(
		"$inv\nfor range 2 {\nif $cond {\ncontinue\n}\n$body}",
		"sum := 0\n//@inv 0 <= n && n <= 3 && sum == min(n, 1)\nfor n := 0; n < 3; n++ {\nif n > 0 {\ncontinue\n}\nsum++\n}\nret += sum")},
	{Name: "label", kind: statement, forms: forms(
		"$inv\n$label:\nfor range 2 {\n$inv\nfor range 2 {\nif $cond {\n$[break continue] $label\n}\n$body}\n$body}",
		"sum := 0\n//@inv sum == n\n$label:\nfor n := range $small {\n//@inv sum == n\nfor {\nsum = n + 1\ncontinue $label\n}\n}\nret += sum")},
	{Name: "range over an integer", kind: statement, forms: forms(
		"$inv\nfor range $[2 j%3 i%3] {\n$body}",
		counted("int($int8 % 4)"),
		"end := $small\nsum := 0\n//@inv sum == n\nfor n := range end {\nsum = n + 1\nend--\n}\nret += sum")},
	{Name: "range over a slice", kind: statement, forms: forms(
		"$inv\nfor _, e := range make([]int8, $small) {\ni += e\n$body}", counted("make([]int8, $small)"))},
	{Name: "range over an array", kind: statement, forms: forms(
		"var arr [2]int8\n$inv\nfor _, e := range arr {\ni += e\n$body}", "var arr [3]int8\n"+counted("arr"))},
	{Name: "range over an array behind nil", kind: statement, forms: forms("at := choose($cond, new(row), nil)\n" + counted("at.cells"))},
	{Name: "range over a string", kind: statement, Model: Partial, forms: forms(
		"$inv\nfor n, r := range $string {\nret += n + int(r)\n$body}",
		"seen := 0\n//@inv seen <= 1\nfor range $string {\nseen = 1\n}\nret += seen")},
}

// counted returns a form that adds to ret the number of rounds of a range loop.
func counted(over string) string {
	return "sum := 0\n//@inv sum == n\nfor n := range " + over + " {\nsum = n + 1\n}\nret += sum"
}
