package main

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/flvet/flvet/internal/scripttest"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"golangci-lint": main})
}

// TestScripts runs testdata/golangci, where $HOST_VERSION is the version of golangci-lint.
func TestScripts(t *testing.T) {
	mod, err := os.ReadFile("go.mod")
	if err != nil {
		t.Fatal(err)
	}
	version := regexp.MustCompile(`golangci-lint/v2 (\S+)`).FindSubmatch(mod)[1]
	testscript.Run(t, scripttest.Params(t, "../..", "golangci", func(env *testscript.Env) {
		env.Setenv("HOST_VERSION", string(version))
		env.Setenv("GOLANGCI_LINT_CACHE", filepath.Join(env.WorkDir, ".lint"))
	}))
}
