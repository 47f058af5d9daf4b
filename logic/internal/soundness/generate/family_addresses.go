package generate

import "slices"

// addresses holds the pointers to fields, elements and variables that are needed as
// values. pa and pb may lead to any int8 of the input.
var addresses = []*Construct{
	{Name: "pointer parameter", kind: statement, params: twoPlaces, grant: placesGrant, forms: forms(
		"*pa = $int8\nret += int(*pb + $p.tiny + c.val)", "$p.$[tiny pair.lo]++\nc.val--\nret += int(*pa)", "*pa, *pb = *pb+1, *pa",
		"if pa == $[pb &a.tiny &c.val] {\nret++\n}")},
	{Name: "pointer that may lead into a slice", kind: statement, params: slices.Concat(twoPlaces, oneSlice, pairs),
		grant: &grant{"own(pa) && own(pb) && own(xs) && own(ps)", placesGrant.owned}, forms: forms(
			"*pa++\nret += int(xs[0] + ps[0].lo)", "clear(xs)\nclear(ps)\nret += int(*pa)")},
	{Name: "pointer that is chosen or stored", kind: statement, forms: forms(
		"n := $int8\nat := &n\nif $cond {\nat = &$p.$[tiny pair.lo]\n}\n*at++\nret += int(n)",
		"box := &Box[*int8]{&$p.tiny}\nbox.Swap(&c.val)\n*box.val++", "ats := []*int8{&$p.tiny, &c.val, &i, nil}\n*ats[$small]++\nret += int(i)")},
	{Name: "pointer to an element", kind: statement, params: twoSlices, grant: slicesGrant, prelude: "addresses.go", forms: forms(
		"at := &xs[0]\nmore := append(xs, 1)\n*at++\nret += int(more[0])", "Assign(&xs[$small], $int8)\nret += int(ys[0])",
		"if &xs[$[0 1]] == &ys[0] {\nret++\n}")},
	{Name: "pointer in a call by contract", kind: statement, prelude: "addresses.go", forms: forms(
		"Assign(&$p.$[tiny pair.lo], $int8)", "n := i\nAssign(&n, $int8)\nret += int(n)", "Exchange(&$p.tiny, &$p.$[tiny pair.lo])",
		"Assign(&$p.pair.hi, $uint8)")},
	{Name: "pointer that is returned", kind: statement, prelude: "addresses.go", forms: forms(
		"at := Either($cond, &$p.tiny, &c.val)\n*at++", "at := Tiny($p)\n*at += $int8", "one, two := boxed(i), boxed(i)\n*one++\nret += int(*two)")},
	{Name: "pointer to a link", kind: statement, relinks: true, prelude: "addresses.go", forms: forms(
		"at := &a\nif $cond {\nat = &$p.next\n}\n*at = b\nret += int(a.tiny)", "Assign(&$p.next, $p)\nif a.next == b {\nret++\n}")},
	{Name: "method of a struct field", kind: statement, prelude: "pair.go", forms: forms("$p.pair.Raise($int8)\nret += int($p.pair.lo)")},
	{Name: "method of a struct element", kind: statement, params: pairs, grant: pairsGrant, prelude: "pair.go", forms: forms(
		"ps[$[0 1]].Raise($int8)\nret += int(ps[0].lo)")},
	{Name: "method of a struct that holds a slice", kind: statement, params: oneSlice, grant: sliceGrant, prelude: "rack.go", forms: forms(
		"r := &Rack{Stack{xs}}\nwas := r.inner\nr.inner.Drop()\nret += 8*len(was.items) + len(r.inner.items)",
		"st := Stack{xs}\nst.Drop()\nst.push($int8)\nret += len(st.items)")},
}
