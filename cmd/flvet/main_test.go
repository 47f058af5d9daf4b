package main

import (
	"context"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/flvet/flvet/internal/scripttest"
)

// binary is the command under test, which is first on PATH.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "flvet-test")
	if err != nil {
		log.Fatal(err)
	}
	// With -trimpath, the scripts that build it again find its packages in the cache.
	if out, err := exec.CommandContext(context.Background(), "go", "build", "-trimpath", "-o", dir, ".").CombinedOutput(); err != nil {
		log.Fatalf("%v\n%s", err, out)
	}
	if err := os.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH")); err != nil {
		log.Fatal(err)
	}
	if binary, err = exec.LookPath("flvet"); err != nil {
		log.Fatal(err)
	}
	m.Run()
	_ = os.RemoveAll(dir)
}

// TestScripts runs testdata/script, where $FLVET is the path of the command,
// $FLVET_DIR that of its folder and $Z3 that of the solver.
func TestScripts(t *testing.T) {
	t.Parallel()
	z3, err := exec.LookPath("z3")
	if err != nil {
		t.Fatalf("the tests need Z3, which make test installs: %v", err)
	}
	testscript.Run(t, scripttest.Params(t, "../..", "script", func(env *testscript.Env) {
		env.Setenv("FLVET", binary)
		env.Setenv("FLVET_DIR", filepath.Dir(binary))
		env.Setenv("Z3", z3)
	}))
}
