package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	annotationLine = regexp.MustCompile(`(?m)^\s*// ?@`)
	codeLine       = regexp.MustCompile(`(?m)^\t*[^\s/]`)
	lemmaLine      = regexp.MustCompile(`(?m)^//@(lemma|eqsp) `)
	unprovedLine   = regexp.MustCompile(`(?m)^\s*// ?@ ?(assume|trusted)`)
)

// A tally counts the lines of some Go files.
type tally struct{ annotations, lemmas, code int }

func (c *tally) add(src string) {
	count := func(re *regexp.Regexp, text string) int { return len(re.FindAllString(text, -1)) }
	c.annotations += count(annotationLine, src)
	c.lemmas += count(lemmaLine, src)
	c.code += count(codeLine, src)
}

func (c *tally) row(name string) string {
	return fmt.Sprintf("| %s | %d | %d | %d | %.2f |\n", name, c.annotations, c.lemmas, c.code, float64(c.annotations)/float64(c.code))
}

// TestDocsExamples checks the claims and the table of figures in docs/examples.md.
func TestDocsExamples(t *testing.T) {
	r := newReader(t, "docs/examples.md")
	dirs, err := filepath.Glob("../../examples/*")
	if err != nil {
		t.Fatal(err)
	}
	var total tally
	table := "|\n"
	for _, dir := range dirs {
		var c tally
		files, err := filepath.Glob(filepath.Join(dir, "*.go"))
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range files {
			src := r.read(file)
			if unprovedLine.MatchString(src) {
				t.Errorf("%s has an assume or a trusted", file)
			}
			if !strings.HasSuffix(file, "_test.go") {
				c.add(src)
				total.add(src)
			}
		}
		table += c.row(filepath.Base(dir))
	}
	if table += total.row("all"); !strings.Contains(r.page, table) {
		t.Errorf("the rows of the table should be\n%s", table[2:])
	}
	r.dir = "../.."
	if out := r.shell("flvet ./examples/..."); out != "" {
		t.Errorf("the examples do not verify:\n%s", out)
	}
}
