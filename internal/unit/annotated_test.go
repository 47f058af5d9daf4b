package unit

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestAnnotated checks above all that the search of the bytes hides nothing
// that the scanner would find.
func TestAnnotated(t *testing.T) {
	for comment, want := range map[string]bool{
		"//@pre true":                     true,
		"// @pre true":                    true,
		"//\t@ pre true":                  true,
		"//\u00a0\u200b@pre true":         true,
		"//\r@pre true":                   true,
		"///@pre true":                    true,
		"//@@pre true":                    true,
		"//@psot true":                    true,
		"/*@pre true*/":                   true,
		"/*\n * @pre true\n */":           true,
		"/*\r\n\t@pre true\r\n*/":         true,
		"// a@example.com\n//@pre true":   true,
		"// @Summary x\nvar broken = )":   true,
		"// a@example.com\nvar wrong = )": false,
		"// @Summary of it":               false,
		"const s = `\n//@pre true`":       false,
		"":                                false,
	} {
		name := filepath.Join(t.TempDir(), "p.go")
		if err := os.WriteFile(name, []byte("package p\n\n"+comment+"\nfunc F() {}\n"), 0o666); err != nil {
			t.Fatal(err)
		}
		if got, err := Annotated([]string{name}); got != want || err != nil {
			t.Errorf("%q: got %v, %v; want %v", comment, got, err, want)
		}
	}
}

// TestOtherPeoplesCode covers the tests of golang.org/x/tools, which are full
// of //@ markers, and its files for other platforms.
func TestOtherPeoplesCode(t *testing.T) {
	root, err := exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Dir}}", "golang.org/x/tools").Output()
	if err != nil {
		t.Fatal(err)
	}
	files := 0
	err = filepath.WalkDir(strings.TrimSpace(string(root)), func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case d.Name() == "testdata":
			return fs.SkipDir
		case d.IsDir() || filepath.Ext(name) != ".go":
			return nil
		}
		files++
		annotated, err := Annotated([]string{name})
		if annotated {
			t.Errorf("%s is taken for annotated", name)
		}
		return err
	})
	if err != nil || files < 500 {
		t.Errorf("read %d files: %v", files, err)
	}
}
