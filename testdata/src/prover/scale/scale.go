// Package scale has more paths than could be tried one by one.
package scale

// @post 0 <= n && n <= 24
func Count(c0, c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16, c17, c18, c19, c20, c21, c22, c23 bool) (n int) {
	if c0 {
		n++
	}
	if c1 {
		n++
	}
	if c2 {
		n++
	}
	if c3 {
		n++
	}
	if c4 {
		n++
	}
	if c5 {
		n++
	}
	if c6 {
		n++
	}
	if c7 {
		n++
	}
	if c8 {
		n++
	}
	if c9 {
		n++
	}
	if c10 {
		n++
	}
	if c11 {
		n++
	}
	if c12 {
		n++
	}
	if c13 {
		n++
	}
	if c14 {
		n++
	}
	if c15 {
		n++
	}
	if c16 {
		n++
	}
	if c17 {
		n++
	}
	if c18 {
		n++
	}
	if c19 {
		n++
	}
	if c20 {
		n++
	}
	if c21 {
		n++
	}
	if c22 {
		n++
	}
	if c23 {
		n++
	}
	return n
}

// @post 0 <= n && n <= 2
func BadCount(a, b, c bool) (n int) {
	if a {
		n++
	}
	if b {
		n++
	}
	if c {
		n++
	}
	return n // want `n <= 2 fails`
}

// @pre n >= 250
// @post ret >= n
func BadWraps(a bool, n uint8) uint8 {
	m := n
	if a {
		m += 3
	}
	return m // want `ret >= n fails`
}
