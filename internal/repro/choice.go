package repro

import (
	"slices"
	"strings"

	"github.com/flvet/flvet/logic/fl"
)

// tries is how often a test runs a function that ranges over a map. That misses one
// given order of four keys less than once in a billion times.
const tries = 500

// isOrder reports whether a choice is that of the next key in a range over a map.
func isOrder(prog *fl.Program, choice fl.Choice) bool {
	for _, p := range prog.Procs {
		for _, b := range p.Blocks {
			for _, c := range b.Cmds {
				havoc, ok := c.(fl.Havoc)
				// The copy of a callee has variables with other IDs.
				if ok && havoc.In != nil && havoc.Var.Name == choice.Var.Name && havoc.Var.ID%copyIDs == choice.Var.ID%copyIDs {
					return true
				}
			}
		}
	}
	return false
}

func rangesOverMap(prog *fl.Program, w *fl.Witness) bool {
	return slices.ContainsFunc(w.Choices, func(c fl.Choice) bool { return isOrder(prog, c) })
}

// unforced says what a failure needs that is not up to a test, or returns "".
func unforced(prog *fl.Program, w *fl.Witness) string {
	var needs []string
	for _, c := range w.Choices {
		if c.Text != "" && !isOrder(prog, c) && answer(c) == "" && !slices.Contains(needs, c.Text) {
			needs = append(needs, c.Text)
		}
	}
	if needs == nil {
		return ""
	}
	return "since a test cannot arrange that " + strings.Join(needs, " and that ")
}

// promise says how far the user can rely on the test of a failure.
func promise(prog *fl.Program, w *fl.Witness) string {
	needs := unforced(prog, w)
	if needs != "" {
		return " may not show it, " + needs + ": "
	}
	return " shows it: "
}

// shuffle makes every order of the input's maps possible.
func (t *test) shuffle() {
	for _, n := range t.order {
		if n.kind == mapNode && len(n.object.Entries) > 2 {
			t.line("%sShuffle(%s)", t.prefix, t.whole(n).reflected())
		}
	}
}
