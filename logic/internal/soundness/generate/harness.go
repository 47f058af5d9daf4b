package generate

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A Harness is a program that runs some generated functions.
type Harness struct {
	path      string
	functions []*Function
}

// Compile builds a harness for the functions in dir, which must be empty.
func Compile(ctx context.Context, dir string, functions []*Function) (*Harness, error) {
	var source strings.Builder
	var instances []string
	source.WriteString("package main\n")
	for i, f := range functions {
		name := fmt.Sprint("F", i)
		instances = append(instances, f.instance(name))
		source.WriteString("\n" + f.declaration(name, "true"))
	}
	source.WriteString(serve(instances))
	err := errors.Join(
		copyDir(dir, "testdata/harness"),
		copyDir(dir, "testdata/prelude"),
		os.WriteFile(filepath.Join(dir, "funcs.go"), []byte(Imported(source.String())), 0o600),
		os.WriteFile(filepath.Join(dir, "go.mod"), []byte("module harness\n\ngo 1.26\n"), 0o600),
	)
	if err != nil {
		return nil, err
	}
	build := exec.CommandContext(ctx, "go", "build", "-ldflags=-s -w", "-o", "harness.exe")
	build.Dir = dir
	if output, err := build.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building the harness: %w\n%s", err, output)
	}
	return &Harness{filepath.Join(dir, "harness.exe"), functions}, nil
}

func copyDir(to, from string) error {
	files, err := fs.Sub(testdata, from)
	if err != nil {
		return err
	}
	return os.CopyFS(to, files)
}

// A request is what the harness reads.
type request struct {
	Function int
	Params   []string
	Inputs   []State
}

// Run calls f on each of the inputs.
func (h *Harness) Run(ctx context.Context, f *Function, inputs []State) ([]*Run, error) {
	req := request{Function: slices.Index(h.functions, f), Inputs: inputs}
	for _, p := range f.params {
		req.Params = append(req.Params, p.name)
	}
	var stdin, stderr bytes.Buffer
	if err := gob.NewEncoder(&stdin).Encode(req); err != nil {
		return nil, err
	}
	cmd := exec.CommandContext(ctx, h.path)
	if f.early() {
		cmd.Args = append(cmd.Args, "early")
	}
	cmd.Stdin, cmd.Stderr = &stdin, &stderr
	output, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("running the harness: %w\n%s", err, &stderr)
	}
	var runs []*Run
	if err := gob.NewDecoder(bytes.NewReader(output)).Decode(&runs); err != nil {
		return nil, err
	}
	for i, r := range runs {
		r.Before = inputs[i]
		r.After.Views = inputs[i].Views
	}
	return runs, nil
}
