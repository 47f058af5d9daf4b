// Package passing has loops that pass values on, or look one up.
package passing

//@pre own(s) && harmless(f)
//@post calls(f) == seq(s)
func Each(s []int, f func(int)) {
	for _, v := range s {
		f(v)
	}
}

// fault: post +input
//
//@pre own(s) && harmless(f)
//@post calls(f) == seq(s)
func BadEach(s []int, f func(int)) {
	for i := 1; i < len(s); i++ {
		f(s[i])
	}
}

//@pre (own(a) ** own(b)) && b != nil
//@post (own(a) ** own(b)) && len(a) == 0
func Move(a, b map[int]int) {
	for k, v := range a {
		b[k] = v
		delete(a, k)
	}
}

type Pair struct {
	next       *Pair
	key, value int
}

//@def List(p *Pair) bool = p == nil || own(p) ** List(p.next)
//@def Entries(p *Pair) dict[int, int] = p == nil ? {} : Entries(p.next) | {p.key: p.value}

//@pre List(first)
//@post key in Entries(first) ==> ret == Entries(first)[key]
func Get(first *Pair, key int) int {
	for p := first; p != nil; p = p.next {
		if p.key == key {
			return p.value
		}
	}
	return 0
}

// fault: post +input
//
//@pre List(first)
//@post key in Entries(first) ==> ret == Entries(first)[key]
func BadGet(first *Pair, key int) (value int) {
	for p := first; p != nil; p = p.next {
		if p.key == key {
			value = p.value
		}
	}
	return value
}
