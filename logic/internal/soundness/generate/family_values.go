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
	{Name: "string piece", kind: statement, Model: Partial, forms: forms(
		"s, n := $string, $small\nif n < len(s) && s[n:][0] == s[$[0 n]] {\nret += len(s[:n])\n}",
		"s, p := $string, $string\nif strings.$[HasPrefix HasSuffix]($[s,p p,s]) {\nret += len(s[len(p):])\n}")},
	{Name: "runes of a string", kind: statement, Model: Partial, forms: forms(
		"s := $string + $[\"\" \"é\"]\nfor i, r := range s {\nif rune(s[i+$[0 1]]) == r {\nret++\n}\n}")},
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
