package spec

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// TestManual checks the examples of the language reference, as one package.
func TestManual(t *testing.T) {
	page, err := os.ReadFile("../../../docs/language.md")
	if err != nil {
		t.Fatal(err)
	}
	parts := []string{"package p"}
	for _, block := range regexp.MustCompile("(?s)```go(.*?)```").FindAllSubmatch(page, -1) {
		parts = append(parts, string(block[1]))
	}
	src := strings.Join(parts, "\n")
	p, text := newWorld().load(t, "p", src)
	for _, e := range p.errors {
		t.Errorf("%s: %s", text(e.Pos, e.End), e.Msg)
	}
	got := len(p.Defs) + len(p.Lemmas) + len(p.Eqsps) + len(p.clauses) + p.invariants
	if want := len(regexp.MustCompile(`//@\w`).FindAllString(src, -1)); got != want || want == 0 {
		t.Errorf("checked %d annotations of %d", got, want)
	}
}
