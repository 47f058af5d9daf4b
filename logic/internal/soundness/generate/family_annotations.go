package generate

// annotations holds the ways to write a contract, and the annotations inside a function.
var annotations = []*Construct{
	{Name: "ends of a recursive function", kind: annotation, heapless: true, claims: []claim{
		acyclic("ends(Len(a))", "a"), acyclic("ends(Len(b))", "b").not()}},
	{Name: "ends of a wrapper", kind: annotation, Model: Refused, heapless: true, prelude: "wrapper.go", claims: []claim{
		acyclic("ends(Rest(a))", "a.next"), acyclic("ends(Twice(a))", "a")}},

	{Name: "short form in a definition", kind: annotation, prelude: "short.go",
		shape: &shape{grant{"own(c) ** ((own(a) && Chain(a.next)) && own(b))", listWith}, both, both, false}},
	{Name: "short form in a contract", kind: annotation,
		shape: &shape{grant{"own(c) ** own(a) ** List(a.next) ** own(b)", listBeside}, both, both, true}},

	{Name: "assert", kind: statement, prelude: "observed.go", forms: forms(
		"m, n := $x, $T($y)\n//@assert m != n\nasserted(m != n)")},
	{Name: "assume", kind: statement, prelude: "observed.go", forms: forms(
		"m, n := $x, $T($y)\n//@assume m != n\nassumed(m != n)\nif m == n {\nret++\n}")},

	{Name: "line after an operator", kind: annotation, spelling: "true &&\n//\t%s"},
	{Name: "line that starts with an operator", kind: annotation, spelling: "true\n//@  && %s"},
	{Name: "unmarked lines with a bracket", kind: annotation, Model: Refused, spelling: "true\n//\t&& (true &&\n//\t%s)"},
	{Name: "unmarked lines with a choice", kind: annotation, Model: Refused, spelling: "true\n//\t? %s\n//\t: true"},
}
