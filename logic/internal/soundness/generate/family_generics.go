package generate

var (
	// Boxes of different instances are equal only when both are nil. d may be c.
	boxes      = []variable{{"u", "*Box[int]"}, {"v", "*Box[uint8]"}, {"d", "*Box[int8]"}}
	boxesGrant = unlessNil("u", "v", "d")

	// Each type set holds typeArgument.
	typeSets = []string{"~uint8", "~uint8 | ~uint", "~uint8 | ~int8", "~uint8 | ~int64"}
	generic  = []variable{{"t", "T"}}
)

// generics holds the type parameters, and the instances of a generic node.
var generics = []*Construct{
	{Name: "generic callee", kind: integer, forms: forms("Larger($x, $y)")},
	{Name: "aliased boxes", kind: statement, params: boxes, grant: boxesGrant, forms: forms(
		"if d != nil {\nd.val = $int8\nret += int(c.val)\n}", "if d != nil {\nc.Swap($int8)\nret += int(d.val)\n}")},

	// Where the branch is not taken, its stores would carry a value out of its type.
	// The claim has the prover apply the lemmas to the heap that they leave.
	{Name: "untaken store, with a lemma", kind: statement, onList: true, prelude: "lemmas.go",
		params: boxes, grant: boxesGrant, claims: []claim{isList}, forms: forms(
			"if u != nil && v != nil {\nu.val = $[-1 256]\na.pair.hi = v.val\nreturn 1\n}\n" +
				"if u == nil && v == nil {\npanic(\"no boxes\")\n}")},
	{Name: "untaken store, with a callee", kind: statement, prelude: "lemmas.go", params: boxes, grant: boxesGrant, forms: forms(
		"if u != nil && v != nil {\nu.val = $[-1 256 k]\n$p.pair.hi = v.val\nSet($p, 1)\n} else if u == nil && v == nil {\nret++\n}",
		"if v != nil && d != nil {\nv.val = 200\n$p.tiny = d.val\nSet($p, 1)\n} else if v == nil && d == nil {\nret++\n}")},

	{Name: "type parameter, compared", kind: condition, Model: Partial, params: generic, typeSets: typeSets, forms: forms(
		"(t $[< <= == >=] T($any))", "(t $[< >= ==] $[0 1 127])", "(max(t, 3) > min(t, 3))")},
	{Name: "type parameter, in arithmetic", kind: integer, Model: Partial, params: generic, typeSets: typeSets, forms: forms(
		"$T(t $[+ - * &] 100)", "$T(T($any))", "$T(-t)", "$T(t + t)")},
	{Name: "type parameter, as a divisor or count", kind: integer, Model: Refused, params: generic, typeSets: typeSets, forms: forms(
		"$T(100 $[/ %] t)", "($x << t)")},
	{Name: "type parameter, as a bound", kind: statement, Model: Refused, params: generic, typeSets: typeSets, forms: forms("_ = rand.N(t)")},
	{Name: "helper with a type set", kind: integer, Model: Partial, forms: forms("doubled($x)")},
}
