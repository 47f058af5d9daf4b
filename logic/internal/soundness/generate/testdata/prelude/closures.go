package main

func twice(f func()) {
	f()
	f()
}

func apply[T, U any](f func(T) U, x T) U { return f(x) }

func (n *Node) grow() { n.tiny += 2 }

var kept func()

//@trusted
func keep(f func()) { kept = f }

//@trusted
func runKept() { kept() }
