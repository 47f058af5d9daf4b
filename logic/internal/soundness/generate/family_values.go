package generate

// texts holds the strings.
var texts = []*Construct{
	{Name: "string comparison", kind: condition, forms: forms(
		"($string $[== != < <=] $string)", "($[min max]($string, $string) == \"a\")", "(len($string) == 0)")},
	{Name: "three-way comparison", kind: integer, forms: forms("$T(cmp.Compare($x, $y))", "$T($[cmp strings].Compare($string, $string))")},
	{Name: "cmp.Less", kind: condition, forms: forms("cmp.Less($x, $y)", "cmp.Less($string, $string)")},
	{Name: "string operation", kind: integer, Model: Partial, forms: forms(
		"$T(len($string + $string))", "$T(len([]byte($string)))", "$T(len(string(rune($any))))")},
	{Name: "string index", kind: statement, Model: Partial, forms: forms(
		"s, n := $string, $small\nif n $[< <=] len(s) {\nret += int(s[n])\n}", "s, n := $string, $small\nif n <= len(s)+$[0 1] {\nret += len(s[n:])\n}")},
}

// interfaces holds the interfaces, and the other values that are only carried.
var interfaces = []*Construct{
	{Name: "interface and nil", kind: statement, forms: forms(
		"var e any\nif $cond {\ne = choose($cond, $p, nil)\n}\nif e == nil {\nret++\n}",
		"var err error\nif $cond {\nerr = errors.New(\"no\")\n}\nif any(err) != nil {\nret++\n}")},
	{Name: "type assertion", kind: statement, Model: Partial, forms: forms("if n, ok := any($any).(int8); ok {\nret += int(n)\n}")},
	{Name: "type switch", kind: statement, Model: Partial, forms: forms(
		"switch n := choose[any]($cond, $any, nil).(type) {\ncase int8:\nret += int(n)\ncase nil:\n$block default:\n$block}")},
	{Name: "carried function or channel", kind: condition, Model: Partial, forms: forms(
		"(choose($cond, bump, nil) == nil)", "(choose[chan int]($cond, nil, nil) == nil)")},
}

// variables holds the package-level variables.
var variables = []*Construct{
	{Name: "package variable", kind: statement, Model: Partial, prelude: "variables.go", forms: forms(
		"counter = $int8\nret += int(counter)", "counter = $int8\nwas := counter\ntick()\nret += int(counter - was)")},
	{Name: "error variable", kind: condition, prelude: "variables.go", forms: forms("(choose($cond, errFixed, nil) != nil)")},
	{Name: "error variable that changes", kind: statement, Model: Partial, prelude: "variables.go", forms: forms(
		"forget()\nif errLoose != nil {\nret++\n}")},
	{Name: "variable before its initialization", kind: condition, Model: Refused, prelude: "early.go", early: true, forms: forms("(errLate != nil)")},
}
