// Package goenv reads the settings of the go command that change what a program
// is built from, or what it means. Each must be followed or refused.
package goenv

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
)

// An Env holds variables of the go command.
type Env struct {
	GOARCH, GOFLAGS, GOEXPERIMENT, GOCOMPILEDEBUG string
}

// Inherited returns the variables of this process. If the go command has started
// it, they include what go env -w has set.
func Inherited() Env {
	return Env{os.Getenv("GOARCH"), os.Getenv("GOFLAGS"), os.Getenv("GOEXPERIMENT"), os.Getenv("GOCOMPILEDEBUG")}
}

// Ask returns what the go command would use in dir.
func Ask(ctx context.Context, dir string) (Env, error) {
	env := Inherited()
	cmd := exec.CommandContext(ctx, "go", "env", "-json", "GOARCH", "GOFLAGS", "GOEXPERIMENT")
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &stderr
	out, err := cmd.Output()
	switch {
	case err != nil && stderr.Len() > 0:
		return env, errors.New(strings.TrimSpace(stderr.String()))
	case err != nil:
		return env, fmt.Errorf("go env: %w", err)
	}
	err = json.Unmarshal(out, &env)
	return env, err
}

// CheckDriver returns an error if the settings cannot be followed under a driver
// that reads the files itself.
func CheckDriver(ctx context.Context) error {
	env, err := Ask(ctx, "")
	if err != nil && !errors.Is(err, exec.ErrNotFound) { // a driver can do without the go command
		return err
	}
	if env.overlayFile() != "" {
		return errors.New("GOFLAGS has -overlay, which this driver may not follow; unset it, or run the flvet command")
	}
	return env.CheckCompiler()
}

// values returns each value that GOFLAGS gives to the named flag.
func (e Env) values(name string) []string {
	var all []string
	for _, arg := range fields(e.GOFLAGS) {
		if value, ok := strings.CutPrefix(strings.TrimLeft(arg, "-"), name+"="); ok {
			all = append(all, value)
		}
	}
	return all
}

// field matches an argument as the go command splits them: quotes count only at its start.
var field = regexp.MustCompile(`'([^']*)'|"([^"]*)"|(\S+)`)

func fields(s string) []string {
	var all []string
	for _, m := range field.FindAllStringSubmatch(s, -1) {
		all = append(all, m[1]+m[2]+m[3])
	}
	return all
}
