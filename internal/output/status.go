package output

import "io"

// Status returns a function that shows a line of progress on w, if that is a terminal.
// Each text replaces the last, and the empty one leaves the line blank.
func Status(w io.Writer) func(text string) {
	m := newMeter(w)
	return func(text string) { m.write(eraseLine + wrapOff + text + wrapOn) }
}
