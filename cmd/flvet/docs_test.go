package main

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestDocsReadme expects the first Go block to give the output that follows it.
func TestDocsReadme(t *testing.T) {
	r := newReader(t, "README.md")
	i := slices.IndexFunc(r.blocks, func(b block) bool { return b.language == "go" })
	if i < 0 || i+1 == len(r.blocks) || !r.blocks[i+1].isCommand() {
		t.Fatal("no Go block is followed by a command")
	}
	r.write(filepath.Join(r.dir, "list.go"), r.blocks[i].text)
	r.run(r.blocks[i+1])
}

// TestDocsTutorial does what the tutorial says, and expects what it shows.
func TestDocsTutorial(t *testing.T) {
	r := newReader(t, "docs/tutorial.md")
	for _, b := range r.blocks {
		r.follow(b)
	}
}

// TestDocsDiagnostics also expects each category of the language reference to
// head a section, whose examples give findings of that category.
func TestDocsDiagnostics(t *testing.T) {
	r := newReader(t, "docs/diagnostics.md")
	_, table, _ := strings.Cut(r.read("../../docs/language.md"), "\n## Diagnostics\n")
	shown := map[string]bool{}
	for _, b := range r.blocks {
		r.follow(b)
		if category, ok := strings.CutPrefix(b.heading, "`"); ok && b.isCommand() && fileName.MatchString(b.text) {
			category = strings.TrimSuffix(category, "`")
			shown[category] = true
			if out := r.shell("flvet -json ."); !strings.Contains(out, `"category": "`+category+`"`) {
				t.Errorf("under %s, the findings are\n%s", b.heading, out)
			}
		}
	}
	var categories []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(.*?)` \\|").FindAllStringSubmatch(table, -1) {
		categories = append(categories, strings.Split(row[1], "`, `")...)
	}
	if got := slices.Sorted(maps.Keys(shown)); !slices.Equal(got, slices.Sorted(slices.Values(categories))) {
		t.Errorf("there are examples of %v, want %v", got, categories)
	}
}
