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
	{Name: "slices that change", kind: statement, params: twoSlices, grant: slicesGrant, forms: forms(
		"part := slices.Insert(xs, $small, $[i i,7 ys...])\nret += len(part) + int(part[0])",
		"part := slices.Delete(xs, $[0 1], $small)\nret += len(part)",
		"part := slices.$[Clone Clip](xs)\nif part == nil {\nret++\n}\n_ = append(part, 1)\npart[0]++",
		"part := slices.Grow(xs, $small)\nret += len(part)\npart[0]++")},
	{Name: "slices that are reordered", kind: statement, Model: Partial, params: twoSlices, grant: slicesGrant, forms: forms(
		"slices.$[Sort Reverse](xs)\nif len(xs) > 1 && xs[0] $[< <= >] xs[1] {\nret++\n}",
		"some := []int{k, 2, ret}\nsort.Ints(some)\nret = some[$[0 1 2]]")},
	{Name: "slices that are searched", kind: statement, Model: Partial, params: twoSlices, grant: slicesGrant, forms: forms(
		"if slices.$[Contains(xs,i) Equal(xs,ys) IsSorted(xs)] {\nret++\n}", "ret += slices.Index(xs, $int8)", "ret += int(slices.$[Min Max](xs))",
		"if at, ok := slices.BinarySearch(xs, $int8); ok {\nret += at + 1\n}")},
	{Name: "library with a callback", kind: statement, Model: Partial, params: oneSlice, grant: sliceGrant, forms: forms(
		"ret += sort.Search(len(xs)+$[0 1], func(at int) bool { return xs[at] >= i })",
		"ret += slices.IndexFunc(xs, func(e int8) bool { return e $[< ==] i })",
		"if at, ok := slices.BinarySearchFunc(xs, i, cmp.Compare); ok {\nret += int(xs[at])\n}",
		"sort.Slice(xs, func(one, two int) bool { return xs[one] > xs[two$[+0 +1]] })")},
	{Name: "package maps", kind: statement, params: twoMaps, grant: mapsGrant, forms: forms(
		"m := maps.Clone(ma)\nm[$key] = 1\nret += len(m)", "maps.Copy(ma, mb)\nret += len(ma)", "if maps.Equal(ma, mb) {\nret++\n}")},
	{Name: "decoding", kind: statement, Model: Partial, params: oneSlice, grant: sliceGrant, forms: forms(
		"part := xs\n_ = json.Unmarshal([]byte(\"[5]\"), &part)", "_ = json.Unmarshal([]byte(\"5\"), &$p.tiny)")},
	{Name: "hashing", kind: statement, Model: Partial, forms: forms("h := fnv.New32a()\n_, _ = h.Write([]byte($string))\nret += int(h.Sum32() % 4)")},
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
