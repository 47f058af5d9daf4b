//@terminates

// Package codes has loops that test strings, whose order has endless descents.
package codes

//@post true
func CountsWhileAbove(n int, s, t string) {
	for i := 0; i < n && max(s, t) > "a"; i++ {
		s, t = t, s
	}
}

// It goes through "b", "ab", "aab", and so on.
// fault: endless
//@post true
func BadDescends(s string) {
	for max(s, "") > "" {
		t := "a" + s
		if t >= s {
			return
		}
		s = t
	}
}
