package output

import (
	"strings"
	"testing"
)

func TestMeter(t *testing.T) {
	var terminal strings.Builder
	m := meter{terminal: &terminal}
	shows := func(want string) {
		t.Helper()
		terminal.Reset()
		m.draw()
		if got := terminal.String(); got != eraseLine+wrapOff+want+wrapOn {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	shows("loading packages")
	m.begin("p.Slow")
	m.begin("p.Quick")
	shows("0 checked, 0 failed; proving p.Slow, p.Quick")
	m.end("p.Quick")
	m.failed++
	shows("1 checked, 1 failed; proving p.Slow")
	if newMeter(&terminal).terminal != nil {
		t.Error("a meter shows on what is not a terminal")
	}
}
