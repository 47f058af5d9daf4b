package output

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
)

// Codes for the terminal.
const (
	eraseLine = "\r\x1b[K"
	wrapOff   = "\x1b[?7l"
	wrapOn    = "\x1b[?7h"
)

// A meter is the line of a terminal that shows progress. The zero value shows nothing.
type meter struct {
	terminal     io.Writer
	done, failed int
	working      []string // oldest first, since that is the one to wonder about
}

// newMeter returns a meter that is silent unless w is a terminal.
func newMeter(w io.Writer) meter {
	f, ok := w.(*os.File)
	if !ok || os.Getenv("TERM") == "dumb" {
		return meter{}
	}
	info, err := f.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return meter{}
	}
	return meter{terminal: w}
}

func (m *meter) visible() bool { return m.terminal != nil }

func (m *meter) begin(name string) { m.working = append(m.working, name) }

func (m *meter) end(name string) {
	i := slices.Index(m.working, name)
	m.working = slices.Delete(m.working, i, i+1)
	m.done++
}

func (m *meter) draw() {
	text := fmt.Sprintf("%d checked, %d failed", m.done, m.failed)
	switch {
	case len(m.working) > 0:
		text += "; proving " + strings.Join(m.working, ", ")
	case m.done == 0:
		text = "loading packages"
	}
	// A line that wraps could not be erased.
	m.write(eraseLine + wrapOff + text + wrapOn)
}

func (m *meter) erase() { m.write(eraseLine) }

func (m *meter) write(text string) {
	if m.visible() {
		_, _ = io.WriteString(m.terminal, text)
	}
}
