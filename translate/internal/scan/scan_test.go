package scan

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strings"
	"testing"
)

// describe scans a file and prints what is in it, checking every position.
func describe(t *testing.T, src string) string {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "p.go", src, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	text := func(from, to token.Pos) string { return src[from-file.FileStart : to-file.FileStart] }
	var out []string
	add := func(place string, annotations ...*Annotation) {
		for _, a := range annotations {
			words := []string{text(a.From, a.To)}
			for _, tok := range a.Tokens {
				words = append(words, text(tok.From, tok.To))
			}
			out = append(out, strings.Join(words, " ")+place)
		}
	}
	p := Files(fset, []*ast.File{file}, new(types.Info))
	add("", p.Decls...)
	for _, f := range p.Funcs {
		head := "func " + f.Decl.Name.Name
		for i, set := range []bool{f.Relaxed, f.Heapless, f.Trusted, f.NoOverflow, f.Broken, f.BrokenBody} {
			if set {
				head += " " + strings.Fields("relaxed heapless trusted nooverflow broken brokenbody")[i]
			}
		}
		out = append(out, head)
		add("", slices.Concat(f.Pre, f.Post)...)
		for _, loop := range slices.SortedFunc(maps.Keys(f.Invs), func(a, b ast.Stmt) int { return int(a.Pos() - b.Pos()) }) {
			add(fmt.Sprintf(" at %T", loop), f.Invs[loop]...)
		}
		for _, s := range f.Stmts {
			add(fmt.Sprintf(" at %T %d/%d", s.Parent, s.Index, len(s.List)), s.Annotation)
		}
	}
	for _, d := range p.Decls {
		if d.Cut != nil {
			out = append(out, fmt.Sprintf("cut at %q", text(d.Cut.Pos, d.Cut.End)))
		}
	}
	for _, e := range p.Errors {
		out = append(out, fmt.Sprintf("error %q: %s", text(e.Pos, e.End), e.Msg))
	}
	if Any([]*ast.File{file}) != (len(out) > 0) {
		t.Errorf("Any disagrees with Files on\n%s", src)
	}
	if len(out) > 0 && !Maybe([]byte(src)) {
		t.Errorf("Maybe misses\n%s", src)
	}
	return strings.Join(out, "; ")
}

const (
	fn        = "\nfunc f() {}"
	detached  = "is not attached to a function; put it directly above a top-level func, with no blank line"
	noLoop    = `error "inv": inv has no loop; put it directly above a for statement`
	inside    = `error "assert": assert must be between statements, not inside one or after its label`
	afterJump = `error "assert": assert would never be checked, because the statement before it jumps away; put it above that`
	withBody  = "//@pre a\nfunc f() {\n"
	badBody   = "func f brokenbody; pre a; "
	trailing  = `func f broken; error "post": @post is not read after a directive; write //@post on a line of its own`
	twoClause = "func f; pre a && b; post c"
)

var scanTests = []struct{ name, src, want string }{
	{"spellings", "//@pre a\n// @pre b\n//@ pre c\n//\t@ post(d) // remark" + fn, "func f; pre a; pre b; pre c; post ( d )"},
	{"trailing operator", "//@pre a &&\n//@ b\n//@post c" + fn, twoClause},
	{"unmarked line", "//@pre a &&\n//\n//\tb\n//\n//@post c" + fn, twoClause},
	{"leading operator", "//@pre a // why\n//\n//@  && b\n//@post c" + fn, twoClause},
	{"directive", "//@pre a &&\n//go:noinline\n//@ b\n//@post c" + fn, twoClause},
	{"bracket", "//@pre F(a,\n// b\n// )\n// Prose." + fn, "func f; pre F ( a , b )"},
	{"colon of a slice", "//@pre a ? b[1:]\n//  : {c: d}\n//\n// Prose." + fn, "func f; pre a ? b [ 1 : ] : { c : d }"},
	{"conditional", "//@pre a ? b\n//  : c\n//\n// Prose." + fn, "func f; pre a ? b : c"},
	{"in", "//@pre a !in\n// s\n//@pre b\n//@ in s\n//@pre !in\n// Prose." + fn, "func f; pre a ! in s; pre b in s; pre ! in"},
	{"keywords as names", "//@pre a &&\n//@ pre != b &&\n//@ inv(x) &&\n//@ free in s" + fn, "func f; pre a && pre != b && inv ( x ) && free in s"},
	{"unfinished", "//@def A() bool = (a\n//@def B() bool =\n// b", "def A ( ) bool = ( a; def B ( ) bool = b"},
	{"def in a doc comment", "// T is a type.\n//@def A() bool = a\ntype T int\n\n//@eqsp A, B\n//@pre a" + fn, "def A ( ) bool = a; eqsp A , B; func f; pre a"},
	{"flags", "//@trusted\n//@nooverflow // small\n//@heapless" + fn, "func f heapless trusted nooverflow"},

	{"other tools", "// @Summary Lists a == b\n// @param x\n// @host a.b:80\n// @in header\n//@ diag(`a`)\n//@def(x, y)\n//@ def(x)\n" +
		"//@loc(a, \"b\")\n// @pre-commit runs it\n// See pre@example.org.\n//\n//\t//@pre a\n/*@Alloc*/" + fn, ""},
	{"other tools beside a contract", "//@pre a\n// @Produce json\n// @host a.b\n// @in header\n//@hover(a, b == c)\n// - a\n// **Note**" + fn, "func f; pre a"},
	{"Gobra", "//@ requires a\n// @ ensures b\n//@ trusted\n/*@ pred p() @*/\nfunc f() {\n//@ assert a\n//@ invariant b\nfor {}\n}", ""},
	{"Gobra beside a contract", "//@ pre a\n//@ ensures b" + fn, `func f broken; pre a; error "ensures": unknown annotation @ensures (did you mean post?)`},

	{"case", "//@Pre a" + fn, `func f broken; error "Pre": unknown annotation @Pre (did you mean pre?)`},
	{"swap", "// @psot a &&\n//@ b == c" + fn, `func f broken; error "psot": unknown annotation @psot (did you mean post?)`},
	{"slip", "//@pos a == b" + fn, `func f broken; error "pos": unknown annotation @pos (did you mean post?)`},
	{"slip in a synonym", "//@ensurs F(x)" + fn, `func f broken; error "ensurs": unknown annotation @ensurs (did you mean post?)`},
	{"slip in a flag", "//@pre a\n//@relaxd" + fn, `func f broken; pre a; error "relaxd": unknown annotation @relaxd (did you mean relaxed?)`},
	{"slip in def", "//@deff A() bool = a" + fn, `error "deff": unknown annotation @deff (did you mean def?)`},
	{"block", "/*@pre a */" + fn, `func f broken; error "/*": @pre is not read in this form of comment; write //@pre`},
	{"long block", "/*\n * @psot a\n */" + fn, `func f broken; error "/*": @psot is not read in this form of comment; write //@post`},
	{"three slashes", "///@pre a" + fn, `func f broken; error "pre": @pre is not read in this form of comment; write //@pre`},
	{"full-width", "//＠post true" + fn, `func f broken; error "post": post follows a character that only looks like @; write //@post`},
	{"after nolint", "//nolint:all //@post ok" + fn, trailing},
	{"after a bare nolint", "//nolint //@post a &&" + fn, trailing},
	{"after a spaced nolint", "// nolint:all // why // @post a" + fn, trailing},
	{"after nolint with no slashes", "//nolint:all // ask a@b.org @post a == b" + fn, trailing},
	{"after a directive", "//go:noinline @post F(a)" + fn, trailing},
	{"mentions", "// ＠post is a tag.\n// ＠bob\n//nolint:all // @post is checked elsewhere\n//nolint:all // see @post below\n" +
		"//lint:ignore X the @pre holds\n//go:generate go run a.org/b@post\n// Write //@post a == b." + fn, ""},
	{"in a remark", "//@pre a //@post b" + fn, `func f broken; pre a; error "post": post is inside a remark; give it a line of its own`},
	{"no operator", "//@pre a\n//@ F(b)" + fn, `func f broken; pre a; error "F(b)": this line is not part of any annotation; start it with a keyword or an operator`},
	{"no operator before a name", "//@pre a\n//@ x.ok" + fn, `func f broken; pre a; error "x.ok": this line is not part of any annotation; start it with a keyword or an operator`},
	{"no mark", "//@pre a\n//\t&& b" + fn, `func f broken; pre a; error "&& b": this line is not part of the clause above it; start it with //@`},
	{"after prose", "//@pre a\n// Prose.\n//@ && b" + fn, `func f broken; pre a; error "&& b": this line starts with && but has no clause just above it to continue`},
	{"cut eqsp", "//@eqsp A, B\n//\t, C" + fn, `eqsp A , B; cut at ", C"`},
	{"cut def", "//@def A() bool = a\n//\t&& b" + fn, `def A ( ) bool = a; cut at "&& b"`},
	{"detached", "//@pre a\n\n//@post b" + fn, `func f broken; post b; error "pre": pre ` + detached},
	{"on a variable", "//@pre a\nvar v = func() {}\n\n//@pre b" + fn, `func f; pre b; error "pre": pre ` + detached},
	{"after the function", "func g() {} //@post a\n" + fn, `func g broken; error "post": post ` + detached},
	{"flag alone", "//@relaxed" + fn, `error "relaxed": relaxed has no effect, because f has no contract; add a pre or post`},
	{"flag with text", "//@trusted really" + fn, `func f broken; error "really": trusted takes no arguments; start a remark with //`},
	{"two modes", "//@relaxed\n//@heapless" + fn, `func f heapless broken; error "heapless": a function cannot be both relaxed and heapless`},

	{"statements", withBody + "//@assume a\ng() //@assert b\nif a {\n//@free c\n}\n//@assert d\n}",
		"func f; pre a; assume a at *ast.BlockStmt 0/2; assert b at *ast.BlockStmt 1/2; free c at *ast.BlockStmt 0/0; assert d at *ast.BlockStmt 2/2"},
	{"clauses", withBody + "switch {\ncase a:\ng()\n//@assert a\ncase b:\n//@assert b\ndefault:\nif a {\n//@assert c\n}\n//@assert d\n}\n}",
		"func f; pre a; assert a at *ast.CaseClause 1/1; assert b at *ast.CaseClause 0/0; assert c at *ast.BlockStmt 0/0; assert d at *ast.CaseClause 1/1"},
	{"loops", withBody + "//@inv a\nL:\n//@inv b\nfor {\n//@inv c\n// Prose.\nfor range 3 {\n}\n}\n}",
		"func f; pre a; inv a at *ast.ForStmt; inv b at *ast.ForStmt; inv c at *ast.RangeStmt"},
	{"inv inside its loop", withBody + "for {\n//@inv a\ng()\n}\n}", badBody + noLoop},
	{"inv after the brace", withBody + "for { //@inv a\nfor {\n}\n}\n}", badBody + noLoop},
	{"in an expression", withBody + "g(1,\n//@assert a\n2)\n}", badBody + inside},
	{"before the first case", withBody + "switch {\n//@assert a\ncase b:\n}\n}", badBody + inside},
	{"in an empty switch", withBody + "switch {\n//@assert a\n}\n}", badBody + inside},
	{"beside a return", withBody + "return //@assert a\n}", badBody + afterJump},
	{"between a goto and its label", withBody + "goto L\n//@assert a\nL:\ng()\n}", badBody + afterJump},
	{"in a literal", withBody + "g(func() {\n//@assert a\n})\n}", "func f; pre a; assert a at *ast.BlockStmt 0/0"},
	{"contract of a literal", "func f() {\n//@post b\ng(func() {\n//@assert c\n})\n}", "func f; post b; assert c at *ast.BlockStmt 0/0"},
	{"two literals", "func f() {\n//@post b\ng(func() {}, func() {})\n}",
		`func f broken; func f broken; error "post": post is above a statement with 2 function literals; give the one that it is for a statement of its own`},
	{"goto loop", withBody + "//@inv a\nL:\ng()\ngoto L\n}", "func f; pre a; inv a at *ast.LabeledStmt"},
	{"goto forward", withBody + "goto L\n//@inv a\nL:\ng()\n}", badBody + noLoop},
	{"def in a body", withBody + "//@def A() bool = a\n}", `func f; pre a; error "def": def must be at the top level, outside any function`},
	{"no contract", "func f() {\n//@assert a\n}", `error "assert": assert has no effect, because f has no contract; add a pre or post`},
	{"assert in a doc comment", "//@assert a" + fn, `func f broken; error "assert": assert must be between the statements of a function`},
}

func TestFiles(t *testing.T) {
	for _, test := range scanTests {
		t.Run(test.name, func(t *testing.T) {
			for _, src := range forms(t, "package p\n\n"+test.src+"\n") {
				if got := describe(t, src); got != test.want {
					t.Errorf("%q\n got %s\nwant %s", src, got, test.want)
				}
			}
		})
	}
}

func TestFileFlags(t *testing.T) {
	got := describe(t, "//@relaxed\n\n// Package p.\n//@nooverflow\n//@trusted\npackage p\n//@pre a"+fn+"\n//@pre b\n//@heapless\nfunc g() {}")
	want := `func f relaxed nooverflow; pre a; func g heapless nooverflow; pre b; error "trusted": trusted ` + detached
	if got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}

func TestMaybe(t *testing.T) {
	for src, want := range map[string]bool{
		"": false, "// mail a@b.org\nvar s = \"@pre\"": false, "// See @pre.": false, "@": false,
		"// a@b\n//@pre a": true, "//\u00a0\u200b@pre a": true, "/*\r\n\t@pre a */": true, "/* * @pre a */": true,
	} {
		if got := Maybe([]byte(src)); got != want {
			t.Errorf("Maybe(%q) = %v, want %v", src, got, want)
		}
	}
}
