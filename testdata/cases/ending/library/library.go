// Package library is called by package calls.
package library

//@terminates
func Down(n int) {
	for n > 0 {
		n--
	}
}

//@post true
func Spin(n int) {
	for n > 0 {
	}
}

//@post true
func Straight(n int) { Down(n) }

func Inlined(n int) {
	for n > 0 {
		n--
	}
}

func InlinedSpin(n int) {
	for n > 0 {
	}
}

//@trusted
func Wait(c chan int) { <-c }
