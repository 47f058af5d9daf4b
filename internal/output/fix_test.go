package output

import (
	"go/token"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/tools/go/analysis"
)

// findings writes src to a file, and returns fixes that replace each old text
// with the new one after it.
func findings(t *testing.T, src string, oldNew ...string) (string, Findings) {
	t.Helper()
	name := filepath.Join(t.TempDir(), "p.go")
	if err := os.WriteFile(name, []byte(src), 0o640); err != nil {
		t.Fatal(err)
	}
	found := Findings{Fset: token.NewFileSet()}
	file := found.Fset.AddFile(name, -1, len(src))
	for i := 0; i < len(oldNew); i += 2 {
		pos := file.Pos(strings.Index(src, oldNew[i]))
		edit := analysis.TextEdit{Pos: pos, End: pos + token.Pos(len(oldNew[i])), NewText: []byte(oldNew[i+1])}
		found.Diagnostics = append(found.Diagnostics, analysis.Diagnostic{
			SuggestedFixes: []analysis.SuggestedFix{{TextEdits: []analysis.TextEdit{edit}}},
		})
	}
	return name, found
}

func TestFix(t *testing.T) {
	for _, test := range []struct {
		name, src string
		oldNew    []string
		want      string
	}{
		{"out of order", "package p\n\nvar aa, bb int\n", []string{"bb", "y", "aa", "x"}, "package p\n\nvar x, y int\n"},
		{"repeated", "package p\n", []string{"", "// P.\n", "", "// P.\n"}, "// P.\npackage p\n"},
		{"overlapping", "package p\n\nvar abc int\n", []string{"ab", "x", "bc", "y"}, "package p\n\nvar xc int\n"},
		{"formatted", "package p\n\n//@psot true\nfunc F() {}\n", []string{"psot", "post"}, "package p\n\n// @post true\nfunc F() {}\n"},
		{"from Windows", "\ufeffpackage p\r\n\r\nvar aa int\r\n", []string{"aa", "x"}, "\ufeffpackage p\r\n\r\nvar x int\r\n"},
	} {
		_, found := findings(t, test.src, test.oldNew...)
		changes, err := Fix(found)
		if err != nil || len(changes) != 1 || string(changes[0].New) != test.want {
			t.Errorf("%s: got %q, %v; want %q", test.name, changes, err, test.want)
		}
	}
}

func TestFixRefuses(t *testing.T) {
	name, found := findings(t, "package p\n", "package", "parcel")
	if _, err := Fix(found); err == nil {
		t.Error("a fix that breaks the syntax was accepted")
	}
	if err := os.WriteFile(name, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := Fix(found); err == nil || !strings.Contains(err.Error(), "has changed") {
		t.Errorf("after the file changed, got error %v", err)
	}
}

func TestWriteKeepsLinkAndMode(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs symbolic links and file modes")
	}
	name, _ := findings(t, "old")
	link := filepath.Join(t.TempDir(), "link.go")
	if err := os.Symlink(name, link); err != nil {
		t.Fatal(err)
	}
	if err := (Change{Name: link, New: []byte("new")}).Write(); err != nil {
		t.Fatal(err)
	}
	if text, err := os.ReadFile(name); string(text) != "new" {
		t.Errorf("the link's target holds %q, %v", text, err)
	}
	if info, err := os.Stat(name); err != nil || info.Mode().Perm() != 0o640 {
		t.Errorf("got %v, %v; want mode 0640", info, err)
	}
	if files, err := os.ReadDir(filepath.Dir(name)); len(files) != 1 {
		t.Errorf("the folder holds %v, %v", files, err)
	}
}
