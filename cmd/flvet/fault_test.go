package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A fault is a range of lines that must get a finding.
type fault struct {
	first, last int
	mark        string   // all that follows "fault:"
	words       []string // the categories, +input and +once
	message     *regexp.Regexp
}

// paragraph matches from a fault's mark to the next blank line at the top level.
var paragraph = regexp.MustCompile(`(?m)^// fault:(.*)(?:\n.+|\n\n+[\t}].*)*`)

// unrefuted matches the messages that come with no failing input.
var unrefuted = regexp.MustCompile(`^(not proved|out of budget)`)

func faults(src string) []fault {
	var all []fault
	line := func(offset int) int { return 1 + strings.Count(src[:offset], "\n") }
	for _, m := range paragraph.FindAllStringSubmatchIndex(src, -1) {
		mark := src[m[2]:m[3]]
		words, pattern, _ := strings.Cut(mark, " ~ ")
		all = append(all, fault{line(m[0]), line(m[1]), mark, strings.Fields(words), regexp.MustCompile(pattern)})
	}
	return all
}

func (f fault) holds(d finding) bool { return f.first <= d.line && d.line <= f.last }

// wants reports whether d is the kind of finding that the mark asks for.
func (f fault) wants(d finding) bool {
	message, _, _ := strings.Cut(d.Message, "\n")
	if slices.Contains(f.words, "+input") && unrefuted.MatchString(message) {
		return false
	}
	return slices.Contains(f.words, d.Category) && f.message.MatchString(message)
}

func judge(t *testing.T, name string, faults []fault, found []finding) {
	t.Helper()
	for _, f := range faults {
		got := slices.DeleteFunc(slices.Clone(found), func(d finding) bool { return !f.holds(d) })
		if !slices.ContainsFunc(got, f.wants) || slices.Contains(f.words, "+once") && len(got) > 1 {
			t.Errorf("%s:%d: missed a fault: want%s, got %v", name, f.first, f.mark, got)
		}
	}
	for _, d := range found {
		if !slices.ContainsFunc(faults, func(f fault) bool { return f.holds(d) }) {
			t.Errorf("%s:%d: false alarm: %s: %s", name, d.line, d.Category, d.Message)
		}
	}
}
