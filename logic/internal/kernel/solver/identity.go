package solver

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"strings"
	"sync"
	"time"
)

// An install is a solver that was found on this machine.
type install struct {
	*dialect
	path     string
	identity string // name and version
}

// locate returns the path of the solver named binary, and a text that changes
// when that file is replaced.
func locate(binary string) (path, stamp string, err error) {
	binary = cmp.Or(binary, "z3")
	path, err = exec.LookPath(binary)
	if err != nil {
		return "", "", fmt.Errorf("cannot find the solver %q: install Z3 with "+
			"`apt install z3`, `dnf install z3` or `brew install z3`, or give its path with -solver", binary)
	}
	info, err := os.Stat(path)
	if err != nil {
		return "", "", err
	}
	return path, fmt.Sprint(path, " ", info.Size(), " ", info.ModTime().UnixNano()), nil
}

// Stamp returns a text that changes when the solver named binary is installed,
// replaced or removed. It starts no process.
func Stamp(binary string) string {
	_, stamp, _ := locate(binary) // a missing solver has the empty stamp
	return stamp
}

// identify finds the solver and learns its make and version, from the cache if
// the same file was asked before.
func identify(cfg Config) (install, error) {
	path, stamp, err := locate(cfg.Binary)
	if err != nil {
		return install{}, err
	}
	key := sha256.Sum256([]byte("solver version\x00" + stamp))
	banner, known := cfg.Cache.Get(key)
	if !known {
		if banner, err = askVersion(path, min(cfg.Timeout, 20*time.Second)); err != nil {
			return install{}, fmt.Errorf("solver %s --version: %w", path, err)
		}
	}
	for _, d := range dialects {
		if m := d.version.FindSubmatch(banner); m != nil {
			if !known {
				cfg.Cache.Put(key, banner)
			}

			return install{d, path, d.name + " " + string(m[1])}, nil
		}
	}
	return install{}, fmt.Errorf("solver %s is neither Z3 nor cvc5: --version printed %s", path, excerpt(string(banner)))
}

func askVersion(path string, timeout time.Duration) (banner []byte, err error) {
	p, err := start(path, "--version")
	if err != nil {
		return nil, err
	}
	defer p.stop()
	err = p.within(context.Background(), timeout, func() error {
		var err error
		banner, err = io.ReadAll(io.LimitReader(p.out, 4096))
		return err
	})
	return banner, err
}

// excerpt quotes the start of a solver's output for a one-line message.
func excerpt(s string) string {
	return fmt.Sprintf("%.200q", strings.TrimSpace(s))
}

// ownVersion returns the version of flvet's module, in whatever program it is.
var ownVersion = sync.OnceValue(func() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append(info.Deps, &info.Main) {
			if m.Path == "github.com/flvet/flvet" {
				return m.Version
			}
		}
	}
	return ""
})
