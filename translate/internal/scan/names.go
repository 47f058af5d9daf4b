package scan

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"

	"github.com/flvet/flvet/translate/internal/syntax"
)

// builtIn matches the names that annotations have besides Go's.
var builtIn = regexp.MustCompile(`^(ret\d*|own|sp|cloud|old|all|some|sep|union|range|seq|bag|set|dict|visited|self|ends|inf|in|math)$`)

// applied matches those that mean something only before a bracket.
var applied = regexp.MustCompile(`^(is|harmless|pure|order|totalorder|calls)$`)

// knows reports whether each name in the tokens could mean something in c. That
// tells the formula "- b" from the bullet "- fast", which gofmt spells alike.
func (r *reader) knows(c *clause, tokens []syntax.Token) bool {
	local := localNames(r.file, c)
	for i, t := range tokens {
		if t.Kind != syntax.Word || i > 0 && tokens[i-1].Text == "." {
			continue
		}
		binds := i+1 < len(tokens) && tokens[i+1].Text == ":=" || i > 1 && i+1 < len(tokens) && tokens[i+1].Text == "in"
		if binds {
			local[t.Text] = true
		}
		if i+1 < len(tokens) && tokens[i+1].Nesting() > 0 && applied.MatchString(t.Text) {
			continue
		}
		if !local[t.Text] && !r.globals()[t.Text] && !builtIn.MatchString(t.Text) && types.Universe.Lookup(t.Text) == nil {
			return false
		}
	}
	return true
}

func (r *reader) globals() map[string]bool {
	if r.global == nil {
		r.global = globalNames(r.files)
	}
	return r.global
}

// localNames returns the words of c, and the names that its function has at c.
func localNames(file *ast.File, c *clause) map[string]bool {
	names := map[string]bool{}
	for _, t := range c.Tokens {
		names[t.Text] = true
	}
	i := slices.IndexFunc(file.Decls, func(d ast.Decl) bool { return d.End() > c.From })
	if i < 0 || c.Keyword.isDecl() {
		return names
	}
	ast.Inspect(file.Decls[i], func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			names[n.Name] = true
		case *ast.BlockStmt:
			return n.Pos() < c.From // a contract does not see into the body
		}
		return true
	})
	return names
}

// globalNames returns the names of a package's definitions, constants, types and imports,
// and of its variables that have an initial value.
func globalNames(files []*ast.File) map[string]bool {
	names := map[string]bool{}
	for _, f := range files {
		for _, g := range f.Comments {
			for _, l := range lines(g) {
				if l.keyword() == Def {
					_, _, rest := l.word()
					names[syntax.LeadingWord(rest.trim().text)] = true
				}
			}
		}
		for _, d := range f.Decls {
			if d, ok := d.(*ast.GenDecl); ok {
				addDeclared(names, d)
			}
		}
	}
	return names
}

func addDeclared(names map[string]bool, d *ast.GenDecl) {
	for _, spec := range d.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			names[spec.Name.Name] = true
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				names[name.Name] = names[name.Name] || d.Tok == token.CONST || len(spec.Values) > 0
			}
		case *ast.ImportSpec:
			if spec.Name != nil {
				names[spec.Name.Name] = true
			}
			// Without types, any part of the path may be the package's name.
			for part := range strings.FieldsFuncSeq(spec.Path.Value, func(r rune) bool { return strings.ContainsRune("\"`/.-", r) }) {
				names[part] = true
			}
		}
	}
}
