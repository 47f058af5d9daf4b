package generate

// mappings holds the maps. Those that are parameters may be nil, or the same.
var mappings = []*Construct{
	{Name: "map lookup", kind: statement, params: twoMaps, grant: mapsGrant, forms: forms(
		"ret += int(ma[$key]) + len(mb)", "if e, ok := ma[$key]; ok {\nret += int(e) + 1000\n}")},
	{Name: "map store", kind: statement, params: twoMaps, grant: mapsGrant, forms: forms(
		"ma[$key] $[= +=] $int8\nret += len(mb)", "ma[1], mb[$key] = mb[2], 0\nret += len(ma)")},
	{Name: "delete and clear", kind: statement, params: twoMaps, grant: mapsGrant, forms: forms(
		"delete(ma, $key)\nret += len(mb)", "clear(ma)\nret += len(mb)")},
	{Name: "new map", kind: statement, forms: forms(
		"m := map[int8]int8{$key: 1, $key: 2}\ndelete(m, $key)\nret += int(m[$key]) + 8*len(m)",
		"var m map[int8]int8\nif $cond {\nm = make(map[int8]int8, $small)\n}\nm[1] = $int8\nif _, ok := m[i]; ok {\nret++\n}")},
	{Name: "map of structs, nodes or slices", kind: statement, forms: forms(
		"m := map[Pair]Pair{$p.pair: {1, 2}}\nret += int(m[$p.pair].hi)", "m := map[*Node]*Node{$p: $p}\nm[$p].tiny++",
		"m := map[[2]int8][]int8{}\nm[[2]int8{i}] = append(m[[2]int8{i}], 4)\nret += len(m[[2]int8{$int8}])")},
	{Name: "map with keys of floats", kind: statement, Model: Partial, forms: forms(
		"key := float64($key) / float64($key)\nm := map[float64]int8{key: 1}\nm[key]++\nret += len(m)")},
	{Name: "map in a call by contract", kind: statement, params: twoMaps, grant: mapsGrant, prelude: "maps.go", forms: forms(
		"Enter(ma, $key, $int8)\nret += len(mb)", "Remove(ma, $key)\nret += len(mb)")},
	{Name: "map lookup beside a call", kind: statement, Model: Refused, params: twoMaps, grant: mapsGrant, prelude: "maps.go", forms: forms(
		"ret += int(ma[1] + take(mb, 1))", "ret += len(ma) + int(take(mb, $key))", "ma[1] += take(mb, 1)")},

	{Name: "range over a map", kind: statement, params: twoMaps, grant: mapsGrant, forms: forms(
		"$inv\nfor key, e := range ma {\ni += key + e\n$body}", visiting(""))},
	{Name: "range over a map, in any order", kind: statement, Model: Partial, ShowsChoice: true, params: twoMaps, grant: mapsGrant, forms: forms(
		"for key, e := range ma {\nret += int(key + e)\nbreak\n}")},
	{Name: "range over a map that shrinks", kind: statement, Model: Partial, params: twoMaps, grant: mapsGrant,
		prelude: "maps.go", claims: []claim{noKeyLost}, forms: forms(
			visiting("delete($[ma mb], $[key 3-key])\n"), visiting("clear($[ma mb])\n"), visiting("Remove($[ma mb], key^1)\n"))},
	{Name: "range over a map that grows", kind: statement, Model: Partial, params: twoMaps, grant: mapsGrant,
		prelude: "maps.go", claims: []claim{noKeyAdded}, forms: forms(
			visiting("ma[key^1] = 1\n"), visiting("if mb != nil {\nEnter(mb, key^1, 1)\n}\n"), visiting("delete(ma, key^1)\nma[key^2] = 1\n"))},
}

// visiting returns a form that adds to ret the number of rounds of a loop over ma.
func visiting(body string) string {
	return "sum := 0\n//@inv own(ma) && own(mb) && sum == len(visited)\nfor key := range ma {\n_ = key\nsum++\n" + body + "}\nret += sum"
}
