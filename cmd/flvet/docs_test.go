package main

import (
	"cmp"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestDocsPages does what each page with an output says, and expects what it shows.
func TestDocsPages(t *testing.T) {
	t.Parallel()
	for _, path := range pages(t) {
		name := filepath.Base(path)
		if name == "diagnostics.md" || !strings.Contains(readFile(t, path), "\n$ ") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			r := newReader(t, strings.TrimPrefix(path, "../../"))
			for _, b := range r.blocks {
				r.follow(b)
			}
		})
	}
}

// pages returns the paths of the README, and then of the docs.
func pages(t *testing.T) []string {
	t.Helper()
	docs, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	return append([]string{"../../README.md"}, docs...)
}

// TestDocsLinks expects each link within the repository to lead to a file, and to a heading if it names one.
func TestDocsLinks(t *testing.T) {
	code := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")
	link, punctuation := regexp.MustCompile(`\]\(([^):#]*)#?([^):]*)\)`), regexp.MustCompile(`[^\w -]`)
	for _, path := range pages(t) {
		for _, m := range link.FindAllStringSubmatch(code.ReplaceAllString(readFile(t, path), ""), -1) {
			target := filepath.Join(filepath.Dir(path), cmp.Or(m[1], filepath.Base(path)))
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", path, err)
				continue
			}
			heads := func(part []string) bool {
				return strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(part[1]), ""), " ", "-") == m[2]
			}
			if m[2] != "" && !slices.ContainsFunc(pagePart.FindAllStringSubmatch(readFile(t, target), -1), heads) {
				t.Errorf("%s: %s has no heading %s", path, target, m[2])
			}
		}
	}
}

// TestDocsDiagnostics also expects each category to head
// a section, whose examples give findings of that category.
func TestDocsDiagnostics(t *testing.T) {
	r := newReader(t, "docs/diagnostics.md")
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
	for _, m := range regexp.MustCompile(`Category = "(\w+)"`).FindAllStringSubmatch(r.read("../../logic/fl/cmd.go"), -1) {
		categories = append(categories, m[1])
	}
	if got := slices.Sorted(maps.Keys(shown)); !slices.Equal(got, slices.Sorted(slices.Values(categories))) {
		t.Errorf("there are examples of %v, want %v", got, categories)
	}
}
