package main

func twice(f func()) {
	f()
	f()
}

func apply[T, U any](f func(T) U, x T) U { return f(x) }

func (n *Node) grow() { n.tiny += 2 }

func countFrom(n int8) func() int8 {
	return func() int8 { n++; return n }
}

func both(x, y int8) func(func(int8) bool) {
	return func(yield func(int8) bool) { _ = yield(x) && yield(y) }
}

func careless(yield func(int8) bool) {
	yield(1)
	yield(2)
}

var kept func()

// @trusted
func keep(f func()) { kept = f }

// @trusted
func runKept() { kept() }
