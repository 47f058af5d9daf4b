package soundness

import (
	"go/ast"
	"go/token"
	"regexp"
)

var (
	clauseStart = regexp.MustCompile(`^//\s?@(\w+)`)
	// rewordings are by the keyword of the annotation. A precondition is made
	// weaker and a claim stronger or different, so that many mutants are false.
	rewordings = map[string]map[string]string{
		"pre":   {" ** ": " && ", " < ": " <= ", " != ": " == ", "sep(": "all(", "all(": "some("},
		"inv":   {" ** ": " && ", "old(": "(", "sep(": "all("},
		"post":  {" && ": " ** ", " <= ": " < ", "old(": "(", " | ": " & ", " + ": " - ", "all(": "sep(", "some(": "all(", "len(": "cap("},
		"lemma": {" ** ": " && ", " <= ": " < ", " !in ": " in ", " | ": " & ", " + ": " - ", " != ": " == "},
	}
	reworded = regexp.MustCompile(` (\*\*|&&|<=?|!=|!in|\||\+) |\b(old|all|some|sep|len)\(`)
)

// annotations changes one operator of a contract, invariant or lemma.
func (m *mutator) annotations(f *ast.File) {
	for _, group := range f.Comments {
		keyword := ""
		for _, c := range group.List {
			if match := clauseStart.FindStringSubmatch(c.Text); match != nil {
				keyword = match[1]
			}
			for _, at := range reworded.FindAllStringIndex(c.Text, -1) {
				if text, ok := rewordings[keyword][c.Text[at[0]:at[1]]]; ok {
					m.add("change an annotation", c.Pos()+token.Pos(at[0]), c.Pos()+token.Pos(at[1]), text)
				}
			}
		}
	}
}
