package support

import (
	"os"
	"os/exec"
	"regexp"
	"runtime/debug"
	"strings"
	"testing"
)

// FlvetInTime runs a test whose call may never return. Nothing can stop a goroutine, and a stack
// that overflows ends its process. So the test runs again in a process of its own, which has a
// deadline. FlvetInTime reports whether this is that process, and the test is to go on.
func FlvetInTime(t *testing.T) bool {
	t.Helper()
	const variable, deadline, stack = "FLVET_REPRO_TEST", "2s", 64 << 20
	if os.Getenv(variable) == t.Name() {
		debug.SetMaxStack(stack)
		return true
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	//nolint:gosec,noctx // it runs itself, and ends by its own deadline
	cmd := exec.Command(self, "-test.run=^"+regexp.QuoteMeta(t.Name())+"$", "-test.timeout="+deadline)
	cmd.Env = append(os.Environ(), variable+"="+t.Name())
	output, err := cmd.CombinedOutput()
	switch text := string(output); {
	case err == nil:
	case strings.Contains(text, "test timed out"):
		t.Fatalf("the call did not return within %s", deadline)
	case strings.Contains(text, "stack overflow"):
		t.Fatal("the call recursed until its stack overflowed")
	default:
		t.Fatalf("%v\n%s", err, text)
	}
	return false
}
