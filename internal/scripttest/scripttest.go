// Package scripttest sets up the scripts that test flvet through its hosts.
package scripttest

import (
	"encoding/json"
	"errors"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// Params returns the parameters for the scripts in testdata/dir. The scripts
// share the go command's caches, and have no network and no home. They have
//
//   - $REPO, the root of this repository;
//   - a proof cache of their own;
//   - "exits N program args...", which is exec with a given exit code;
//   - whatever setup adds.
func Params(t *testing.T, repo, dir string, setup func(*testscript.Env)) testscript.Params {
	t.Helper()
	repo, err := filepath.Abs(repo)
	if err != nil {
		t.Fatal(err)
	}
	out, err := exec.CommandContext(t.Context(), "go", "env", "-json", "GOCACHE", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	vars := map[string]string{"REPO": repo, "GOPROXY": "off", "GOTOOLCHAIN": "local", "GOFLAGS": "-buildvcs=false"}
	if err := json.Unmarshal(out, &vars); err != nil {
		t.Fatal(err)
	}
	return testscript.Params{
		Dir:                 filepath.Join(repo, "testdata", dir),
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Setup: func(env *testscript.Env) error {
			for name, value := range vars {
				env.Setenv(name, value)
			}
			env.Setenv("FLVET_CACHE", filepath.Join(env.WorkDir, ".proofs"))
			setup(env)
			return nil
		},
	}
}

func exits(ts *testscript.TestScript, neg bool, args []string) {
	if neg || len(args) < 2 {
		ts.Fatalf("usage: exits code program [args...]")
	}
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}
