package generate

// library holds the calls of the standard library.
var library = []*Construct{
	{Name: "library function", kind: integer, Model: Partial, forms: forms(
		"$T(bits.OnesCount8($uint8))", "$T(len(strconv.Itoa($int)))", "$T(int(math.Abs(float64($int8))))", "$T(strings.Index($string, $string))")},
	{Name: "new error", kind: condition, forms: forms("(errors.New($string) == nil)", "(fmt.Errorf(\"%d\", $any) != nil)")},
	{Name: "random number", kind: statement, Model: Partial, forms: forms(
		"source := rand.New(rand.NewPCG(1, 2))\nret += source.IntN($small + $[0 1])")},
	{Name: "count that must not be negative", kind: statement, Model: Partial, forms: forms(
		"ret += len(strings.Repeat(\"a\", int($int8)))", "var sb strings.Builder\nsb.Grow(int($int8))")},
	{Name: "base or divisor of a library function", kind: statement, Model: Partial, forms: forms(
		"ret += len(strconv.FormatInt(7, int($uint8)))", "ret += int(bits.Rem32(0, 7, $uint32))")},
	{Name: "formatting", kind: statement, Model: Partial, forms: forms(
		"ret += len(fmt.Sprint($any, $string))", "var sb $[strings.Builder bytes.Buffer]\nfmt.Fprint(&sb, $any)\nret += sb.Len()")},
	{Name: "log.Panic", kind: statement, forms: forms("if $x == $y {\nlog.Panic(\"no\")\n}")},
	{Name: "log.Fatal", kind: statement, forms: forms("if $cond {\nlog.Fatal(\"fatal\")\n}\n$block")},
	{Name: "method that is safe on nil", kind: statement, Model: Partial, forms: forms("var buf *bytes.Buffer\nret += len(buf.String())")},
	{Name: "result that aliases its receiver", kind: statement, Model: Refused, prelude: "library.go", forms: forms(
		"acc := new(Account)\nat := acc.total.SetInt64(1)\nsaved := acc.total\nif at != nil {\nat.Neg(at)\n}\nrequireSame(saved, acc.total)")},
	{Name: "String method", kind: statement, Model: Refused, prelude: "library.go", forms: forms(
		"_ = fmt.Sprint(loud{a})", "_ = fmt.Sprint([]loud{{a}})", "_ = fmt.Errorf(\"%v\", any(loud{a}))")},
	{Name: "String method behind a library value", kind: statement, Model: Refused, prelude: "library.go", forms: forms(
		"_ = fmt.Sprint(attribute(a))", "_ = attribute(a).Value.String()")},
	{Name: "variadic arguments that change", kind: statement, Model: Refused, prelude: "library.go", forms: forms("describe(a, $any)")},
}
