// Package containers checks the panics of slices, strings, maps and interfaces.
package containers

//@post true
func Index(s []int) int {
	if len(s) == 0 || len(s) > 1 && s[1] == 0 {
		return 0
	}
	return s[len(s)-1]
}

//@post true
func BadIndex(s []int) int { return s[len(s)-1] } // want `the index may be out of range in s\[len\(s\) - 1\]`

//@post true
func BadString(s string) byte { return s[0] } // want `the index may be out of range in s\[0\]`

//@pre n > 1
//@post ret == n - 1
func Make(n int) int {
	s := make([]int, n)
	s[n-1] = 1
	return len(s[1:])
}

//@post true
func BadMake(n int) []int { return make([]int, n) } // want `the length may be out of range in make\(\[\]int, n\)`

//@post true
func BadSlice(s []int) []int { return s[1:] } // want `the bounds may be out of range in s\[1:\]`

//@post ret == 2
func Literal() int { return len([]string{"a", "b"}) }

//@post ret == 1
func BadElementIsUnknown(s []int) int {
	if len(s) == 0 {
		return 1
	}
	return s[0] // want `postcondition ret == 1`
}

//@post ok || v == 0
func Map() (v int, ok bool) {
	m := map[string]int{"a": 1}
	delete(m, "a")
	v, ok = m["a"]
	return v, ok
}

//@post true
func BadNilMap(m map[string]int) { m["a"] = 1 } // want `m may be a nil map`

//@post true
func BadKey(m map[any]int, k any) int { return m[k] } // want `panics unless comparable\(k\)`

//@post ret >= 0
func TypeSwitch(v any) int {
	switch k := v.(type) {
	case uint8:
		//@assert k <= 255
		return int(k)
	case int:
		return max(k, 0)
	}
	return 0
}

//@post true
func BadAssertion(v any) int { return v.(int) } // want `v may not hold a value of type int`

//@pre len(s) > 0
//@post ret == len(s)
func Backward(s []int) int {
	s[0] = 1
	n := 0
	//@inv -1 <= i && i < len(s) && n == len(s)-1-i
	for i := len(s) - 1; i >= 0; i-- {
		s[i] = n
		n++
	}
	return n
}

//@pre len(s) >= 0
func BadFirst(s []int) int { return s[0] } // want `the index .* out of range in s\[0\]`

//@post ret == len(s)
func BadLength(s []int) int { return len(s) / 2 } // want `postcondition ret == len\(s\) fails`

//@pre own(m)
//@post len(m) == 0
func BadMapLength(m map[int]int) {} // want `postcondition len\(m\) == 0 fails`
