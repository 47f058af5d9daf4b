// Package windows cuts, copies and grows slices that share their arrays.
package windows

// @pre own(s) && i in range(s)
// @post own(s) && seq(ret) == old(seq(s[:i]) + seq(s[i+1:]))
func Delete[T comparable](s []T, i int) []T {
	copy(s[i:], s[i+1:])
	return s[:len(s)-1]
}

// @pre own(s) && 0 <= n && n < len(s)
// @post own(s) && own(ret) && s[n] == old(s[n]) && len(ret) == n + 1 && ret[n] == v
func Branch(s []int, n, v int) []int { return append(s[:n:n], v) }

// @pre own(s) && len(s) < cap(s)
// @post own(s) && ret == s[:len(s)+1] && ret[len(s)] == v
func Extend(s []int, v int) []int { return append(s, v) }

// @pre own(s)
// @post (own(s) ** own(ret)) && seq(ret) == seq(s) && cap(ret) == len(s)
func Clone(s []int) []int {
	twin := make([]int, len(s))
	copy(twin, s)
	return twin
}

// @pre own(s) && len(s) > 1
// @post own(s) && s[0] == old(s[0]) && all(i in range(1, len(s)), s[i] == 0)
func KeepFirst(s []int) { clear(s[1:]) }

// @pre own(s)
// @post own(s) && ret == some(i in range(s), s[i] == v)
func Contains(v int, s ...int) bool {
	//@inv own(s) && all(j in visited, s[j] != v)
	for _, e := range s {
		if e == v {
			return true
		}
	}
	return false
}

type Triple struct{ cells [3]int }

// @pre own(t)
// @post own(t) && ret[0] == old(t.cells[0]) && t.cells[2] == old(t.cells[1]) && t.cells[0] == v
func (t *Triple) Shift(v int) [3]int {
	was := t.cells
	copy(t.cells[1:], t.cells[:2])
	t.cells[0] = v
	return was
}
