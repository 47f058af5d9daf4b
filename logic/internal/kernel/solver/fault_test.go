//go:build unix

package solver

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/flvet/flvet/logic/internal/kernel/cache"
)

// fake writes a solver that claims to be Z3 and otherwise runs body.
func fake(t *testing.T, body string) string {
	return script(t, `[ "$1" = --version ] && exec echo 'Z3 version 4.8.12 - 64 bit'`+"\n"+body)
}

func script(t *testing.T, body string) string {
	path := filepath.Join(t.TempDir(), "solver")
	if err := os.WriteFile(path, []byte("#!/bin/sh\n"+body+"\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFaultsAreErrors(t *testing.T) {
	const end, wait = "; echo " + endMark, "; cat >/dev/null"
	for name, test := range map[string]struct{ binary, want string }{
		"missing":          {filepath.Join(t.TempDir(), "z3"), "apt install z3"},
		"not a solver":     {script(t, "echo unsat"), "neither Z3 nor cvc5"},
		"silent exit":      {fake(t, "exit 0"), "stopped without an answer"},
		"crash":            {fake(t, "echo broken >&2; kill -s KILL $$"), "broken"},
		"answer and crash": {fake(t, "echo unsat; exit 3"), "exit status 3"},
		"garbage":          {fake(t, "echo unsatisfactory"+end+wait), "unsatisfactory"},
		"error and answer": {fake(t, `echo '(error "no")'; echo unsat`+end+wait), "(error"},
		"two answers":      {fake(t, "echo sat; echo unsat"+end+wait), "unexpected output"},
		"no answer":        {fake(t, ":"+end+wait), "unexpected output"},
		"endless lines":    {fake(t, "yes unsat"), "unexpected output"},
		"endless line":     {fake(t, "cat /dev/zero"), "unexpected output"},
		"too few values":   {fake(t, "echo sat"+end+"; echo '((a 1))'"+end+wait), "unexpected output"},
		"bad value":        {fake(t, "echo sat"+end+"; echo '((a 1) (b 1.5))'"+end+wait), "unexpected output"},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPool(t, Config{Binary: test.binary})
			got, err := p.Check(t.Context(), Query{Script: contradiction, Values: []string{"a", "b"}})
			if err == nil || !strings.Contains(err.Error(), test.want) || strings.Contains(err.Error(), "\n") {
				t.Errorf("got %v, %v; want one line with %q", got, err, test.want)
			}
		})
	}
}

func TestMemoryCap(t *testing.T) {
	// The real Z3, with a cap that it passes at once.
	p := newPool(t, Config{Binary: fake(t, `exec z3 "$@" -memory:1`)})
	if got, err := p.Check(t.Context(), Query{Script: endless}); err != nil || got.Status != Exhausted {
		t.Errorf("got %v, %v; want Exhausted", got, err)
	}
}

// hanging returns a script in which a shell and its child hang, and a function
// that opens a pipe which they hold: it ends once both are dead.
func hanging(t *testing.T) (body string, open func() *os.File) {
	fifo := filepath.Join(t.TempDir(), "alive")
	if err := syscall.Mkfifo(fifo, 0o600); err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("exec 3>'%s'; sleep 3000; exit", fifo), func() *os.File {
		f, err := os.Open(fifo)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { _ = f.Close() })
		return f
	}
}

func awaitDeath(t *testing.T, alive *os.File) {
	timer := time.AfterFunc(time.Minute, func() { _ = alive.Close() })
	defer timer.Stop()
	if _, err := io.ReadAll(alive); err != nil {
		t.Errorf("the solver lives on: %v", err)
	}
}

func TestDeadline(t *testing.T) {
	for _, write := range []func(*testing.T, string) string{fake, script} {
		p := newPool(t, Config{Binary: write(t, "sleep 3000; exit"), Timeout: 300 * time.Millisecond})
		// The query is too long for the pipe, so that writing it hangs too.
		_, err := p.Check(t.Context(), Query{Script: strings.Repeat(" ", 1<<20)})
		if err == nil || !strings.Contains(err.Error(), "no answer within") {
			t.Errorf("got %v", err)
		}
	}
}

func TestCloseKillsDescendants(t *testing.T) {
	body, open := hanging(t)
	p := newPool(t, Config{Binary: fake(t, body)})
	failed := make(chan error)
	go func() {
		_, err := p.Check(t.Context(), Query{})
		failed <- err
	}()
	alive := open()
	p.Close()
	if <-failed == nil {
		t.Error("the query succeeded")
	}
	awaitDeath(t, alive)
}

func TestSolverDiesWithParent(t *testing.T) {
	const variable = "FLVET_TEST_SOLVER"
	if binary := os.Getenv(variable); binary != "" {
		_, err := newPool(t, Config{Binary: binary}).Check(t.Context(), Query{})
		t.Fatalf("not killed: %v", err)
	}
	for _, signal := range []os.Signal{syscall.SIGKILL, syscall.SIGTERM} {
		body, open := hanging(t)
		parent := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
		parent.Env = append(os.Environ(), variable+"="+fake(t, body))
		if err := parent.Start(); err != nil {
			t.Fatal(err)
		}
		alive := open()
		if err := parent.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		if parent.Wait() == nil {
			t.Errorf("the parent survived %v", signal)
		}
		awaitDeath(t, alive)
	}
}

func TestVersionIsRemembered(t *testing.T) {
	const body = `echo >>"$0.log"; echo Z3 version `
	cfg := Config{Binary: script(t, body+"5.1"), Cache: cache.Open(t.TempDir())}
	check := func(want string, starts int) {
		t.Helper()
		got, err := newPool(t, cfg).Identity()
		log, _ := os.ReadFile(cfg.Binary + ".log")
		if got != want || err != nil || len(log) != starts {
			t.Errorf("got %q, %v after %d starts; want %q after %d", got, err, len(log), want, starts)
		}
	}
	check("Z3 5.1", 1)
	check("Z3 5.1", 1)
	stamp := Stamp(cfg.Binary)
	if err := os.Rename(script(t, body+"5.10"), cfg.Binary); err != nil {
		t.Fatal(err)
	}
	check("Z3 5.10", 2)
	if Stamp(cfg.Binary) == stamp {
		t.Error("a new solver has the old stamp")
	}
}
