package scan

import (
	"go/format"
	"strings"
	"testing"
)

// forms returns a file as it is, after gofmt, and with Windows line ends.
func forms(t *testing.T, src string) []string {
	t.Helper()
	formatted, err := format.Source([]byte(src))
	if err != nil {
		t.Fatal(err)
	}
	return []string{src, string(formatted), "\uFEFF" + strings.ReplaceAll(src, "\n", "\r\n")}
}

// below puts comment lines below a clause in each place that one can have.
func below(t *testing.T, comment string) []string {
	t.Helper()
	const head = "package p\n\nimport \"a.org/lib/v2\"\n\nconst Size = 1\n\nvar Limit = 1\n\n//@def Len(x int) int = x\n\n"
	var all []string
	for _, place := range []string{
		"// F is fast.\n//\n//@post ret == a\n%\nfunc F(a, b int) int { fast := 1 }\n",
		"//@def D(a, b int) bool = b == a\n%\n",
		"//@pre true\nfunc F(a, b int) {\n//@assert 1 == a\n%\n}\n",
	} {
		all = append(all, forms(t, head+strings.Replace(place, "%", comment, 1))...)
	}
	return all
}

func TestLostLines(t *testing.T) {
	for _, comment := range []string{
		"//\t&& (b == a ||\n//\tb == 1)",
		"// && b > a &&\n//\n// b > 0",
		"// && it is no formula",
		"//\t|| all(k in {a},\n//\t\tk > typo)",
		"//\t==> F(a,\n//\tb)",
		"//\t** own(a) **\n//\town(b)",
		"//\t? b == a\n//\t: b == 1",
		"//\t+ b",
		"//\t- 1",
		"// * Size",
		"//\t+ Len(b) +\n//\tlib.Max",
		"//\t+ (n := b; n) && b > 0",
		"//\t/ 2",
		"//\t<< b",
		"//\t.next",
		"//\t[b] && b in range(a)",
		"//\t!in {b}",
		"//\tb > 0",
		"//\tb > 0 &&\n//\tLen(b) > 0",
		"// and b > 0",
		"// // A remark.\n//\t+ b",
		"// Prose.\n//\t&& b > 0",
		"/* && b > 0 */",
		"///@ && b > 0",
		"//\tpure(b)",
		"//\tis[int](a) && b > 0",
		"//\t+ len(calls(b))",
		"//\tb == Limit",
	} {
		for _, src := range below(t, comment) {
			if got := describe(t, src); strings.Count(got, notJoined)+strings.Count(got, "cut at") != 1 {
				t.Errorf("%q\ngives %s", src, got)
			}
		}
	}
}

func TestLooseLines(t *testing.T) {
	for _, comment := range []string{
		"//@ Len(b) > 0 &&\n//@ Len(a)",
		"//@ own(a) **\n//@ own(b)",
		"//@ all(k in {a},\n//@ Len(k))",
		"//@ n := b;\n//@ Len(n)",
		"//@ b > 0 ?\n//@ Len(a) :\n//@ Len(b)",
		"//@ and b > 0",
		"//@ b > 0)",
		"//@ b = 1",
		"//@ ∧ b",
		"//@ forall k: Len(k)",
		"//@Len(b)",
		"//@!Len(b)",
		"// Prose.\n//@ + 1",
		"// Prose.\n//@ ? a : b",
		"// Prose.\n//@ Len(b)",
		"// Prose.\n//@ b > 0 &&\n//@ Other(b)",
	} {
		for _, src := range below(t, comment) {
			if got := describe(t, src); strings.Count(got, ": this line ")+strings.Count(got, "cut at") != 1 {
				t.Errorf("%q\ngives %s", src, got)
			}
		}
	}
}

func TestHiddenKeywords(t *testing.T) {
	for comment, want := range map[string]string{
		"//@postLen(a)":                     "unknown annotation @postLen (did you mean post Len?)",
		"//@preown(a)":                      "unknown annotation @preown (did you mean pre own?)",
		"//@ @post a > 0":                   "@post is not read in this form of comment",
		"//@post a > 0 // why //@post b":    "post is inside a remark",
		"//@post a > 0 // why @post b == a": "post is inside a remark",
	} {
		for _, src := range forms(t, "package p\n\n//@def Len(x int) int = x\n\n"+comment+"\nfunc F(a, b int) {}\n") {
			if got := describe(t, src); !strings.Contains(got, want) || !strings.Contains(got, "func F broken") {
				t.Errorf("%q\ngives %s", src, got)
			}
		}
	}
}

func TestProseBelowClause(t *testing.T) {
	for _, comment := range []string{
		"//\n//   - fast\n//   - small",
		"//\n//   - a is the first\n//   - b",
		"// - a: the first",
		"// - O(a)",
		"// - nil-safe",
		"// - b > 0",
		"// * a, or else (see\n// below)",
		"// +optional\n// +kubebuilder:validation:Minimum=1",
		"// **Note**\n// Careful",
		"// > Quoted text.",
		"// (deprecated)",
		"// [Size]",
		"// in place",
		"// and so on",
		"// | a | b |\n// |---|---|",
		"// ---",
		"// == Usage ==",
		"// ... and more",
		"// For example:\n//\n//\tb > 0",
		"//\n//\tPush(a, b)",
		"// b > 0",
		"// // && b > 0",
		"// @Summary a + b",
		"//@ Some words, and no formula.",
		"//@prepare(a)",
		"// Prose.\n//@ diag(a)",
		"// - pure\n// - order",
	} {
		for _, src := range below(t, comment) {
			if got := describe(t, src); strings.Contains(got, "error") || strings.Contains(got, "cut at") {
				t.Errorf("%q\ngives %s", src, got)
			}
		}
	}
}
