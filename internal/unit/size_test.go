package unit

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestHugeTypesAreRefused(t *testing.T) {
	levels := func(n int, format string) (src string) {
		for i := range n {
			src += fmt.Sprintf(format+"\n", i+1, i)
		}
		return src
	}
	const first, doubled = "type A0 struct{ a, b int8 }\n", "type A%d struct{ a, b A%d }"
	const pair = "type P[T any] struct{ a, b T }\n"
	for name, test := range map[string]struct{ src, want string }{
		"nested":   {first + levels(60, doubled), "p.go:20:6: A18 is too large"},
		"arrays":   {first + levels(60, "type A%d struct{ a, b [1]A%d }"), "A18 is too large"},
		"generic":  {first + pair + levels(60, "type A%d P[A%d]"), "A18 is too large"},
		"local":    {"func f() {\n" + first + levels(60, doubled) + "}", "A18 is too large"},
		"cycle":    {"type A struct{ a, b A }", "invalid recursive type"},
		"small":    {first + levels(10, doubled), ""},
		"pointers": {first + levels(60, "type A%d struct{ a, b *A%d; c []A%[2]d }"), ""},
	} {
		path := filepath.Join(t.TempDir(), "p.go")
		if err := os.WriteFile(path, []byte("package p\n"+test.src), 0o666); err != nil {
			t.Fatal(err)
		}
		_, err := Unit{Path: "p", Files: []string{path}}.TypeCheck()
		if (err == nil) != (test.want == "") || err != nil && !strings.Contains(err.Error(), test.want) {
			t.Errorf("%s: got %v, want %q", name, err, test.want)
		}
	}
}
