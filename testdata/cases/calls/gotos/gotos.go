// Package gotos jumps forward, and makes loops of labels.
package gotos

//@post ret == (k < 0 ? 0 : k)
func Forward(k int) int {
	if k >= 0 {
		goto done
	}
	k = 0
done:
	return k
}

//@post ret == -1 || 0 <= ret && ret < len(s)
func OutOfLoop(s []int) int {
	at := -1
	for i, v := range s {
		if v == 0 {
			at = i
			goto found
		}
	}
	return -1
found:
	return at
}

//@pre n > 0
//@post ret == n
func Back(n int) int {
	i := 0
again:
	i++
	if i < n {
		goto again
	}
	return i
}

// fault: post +input
//@pre 0 <= n && n < 5
//@post ret == n
func BadBack(n int) int {
	i := 0
again:
	i++
	if i < n {
		goto again
	}
	return i
}

//@post ret <= 3
func Restart(n int) int {
scan:
	for i := 0; ; i++ {
		if n <= 3 {
			break scan
		}
		if i > 0 {
			n--
			goto scan
		}
	}
	return n
}

// fault: unsupported ~ middle of a loop
//@post true
func BadEntry(n int) {
	if n > 5 {
		goto test
	}
body:
	n--
test:
	if n > 0 {
		goto body
	}
}

//@pre 0 <= n && n < 100
//@post ret == 2*n
func Invariant(n int) int {
	i, sum := 0, 0
	//@inv sum == 2*i && i <= n
again:
	if i < n {
		i, sum = i+1, sum+2
		goto again
	}
	return sum
}

// fault: inv +input
//@post true
func BadInvariant() {
	i := 0
	//@inv i < 2
again:
	if i++; i < 3 {
		goto again
	}
}
