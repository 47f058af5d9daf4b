package generate

// Each of these is an interface that holds one of several types, or nil.
const (
	plainBox = "choose[any]($cond, $[i j 1 true nil], $[i a a.pair int8(1) \"a\"])"
	oddBox   = "choose[any]($cond, $[i nil hideSlice(i) hideSlice(1)], $[i notANumber() hideSlice(i) envelope{hideSlice(1)} envelope{i}])"
)

// interfaces holds the interfaces, and the values that are only carried.
var interfaces = []*Construct{
	{Name: "interface and nil", kind: statement, forms: forms(
		"var e any\nif $cond {\ne = choose($cond, $p, nil)\n}\nif e == nil {\nret++\n}",
		"var err error\nif $cond {\nerr = errors.New(\"no\")\n}\nif any(err) != nil {\nret++\n}")},
	{Name: "type assertion", kind: statement, forms: forms(
		"if n, ok := any($any).(int8); ok {\nret += int(n)\n}", "ret += int(choose[any]($cond, $int8, $[i j]).(int8))",
		"pair, _ := choose[any]($cond, $p.pair, $p).(Pair)\nret += int(pair.hi)", "choose[any]($cond, $p, $[a nil]).(*Node).tiny++",
		"type local int8\nif _, ok := choose[any]($cond, local(i), i).(local); ok {\nret++\n}",
		"items, _ := choose[any]($cond, []int8{i}, []uint8{j, j}).([]$[int8 uint8])\nret += len(items)")},
	{Name: "type switch", kind: statement, forms: forms(
		"switch n := choose[any]($cond, $any, nil).(type) {\ncase int8:\nret += int(n)\ncase nil:\n$block default:\n$block}",
		"switch n := "+plainBox+".(type) {\ncase uint8, bool:\nret++\ncase *Node:\nn.tiny++\ncase Pair:\nret += int(n.lo)\n}")},
	{Name: "interfaces, compared", kind: condition, forms: forms(
		"("+plainBox+" $[== !=] "+plainBox+")", "("+plainBox+" == $[i j 1 a])")},
	{Name: "interfaces that are not comparable", kind: condition, Model: Partial, prelude: "interfaces.go", forms: forms(
		"("+oddBox+" == "+oddBox+")", "(envelope{"+oddBox+"} != envelope{"+oddBox+"})")},
	{Name: "interface as a key", kind: statement, forms: forms(
		"m := map[any]int8{}\nm[" + plainBox + "] = 3\nret += int(m[" + plainBox + "])")},
	{Name: "key that cannot be hashed", kind: statement, Model: Partial, prelude: "interfaces.go", forms: forms(
		"m := map[any]int8{}\n_ = m[choose[any]($cond, i, $[hideSlice(i) envelope{hideSlice(i)}])]")},
	{Name: "method of a known type", kind: statement, prelude: "interfaces.go", forms: forms(
		"var s sized = $[stick(i) rope{a}]\nret += int(s.size())", "var s sized = choose($cond, &rope{$p}, nil)\nret += int(s.size())")},
	{Name: "assertion to an interface", kind: statement, Model: Partial, prelude: "interfaces.go", forms: forms(
		"if _, ok := choose[any]($cond, stick(i), $[i nil rope{a}]).(sized); ok {\nret++\n}")},
	{Name: "type parameter in an interface", kind: statement, prelude: "interfaces.go", forms: forms(
		"if $[InBox inBox]($[i j any(i) any(nil)]) == $[InBox inBox]($[i j]) {\nret++\n}",
		"if holdsA[$[int8 uint8 Pair *Node]]("+plainBox+") {\nret++\n}")},
	{Name: "generic interface, asserted in a helper", kind: statement, Model: Partial, prelude: "instances.go", forms: forms(
		"if isSource[int8](ones{}) {\nret++\n}", "if isSource[$[int8 uint8]](choose[any]($cond, ones{}, i)) {\nret++\n}")},
	{Name: "generic interface, called in a helper", kind: integer, Model: Refused, prelude: "instances.go", forms: forms(
		"$T(filled[int8](cellFiller($int8)))", "$T(filled[[2]int8](pairFiller($int8))[0])")},
	{Name: "carried function or channel", kind: condition, Model: Partial, forms: forms(
		"(choose($cond, bump, nil) == nil)", "(choose[chan int]($cond, nil, nil) == nil)")},
}
