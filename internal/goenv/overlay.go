package goenv

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// An Overlay maps the absolute names of files to those that are read in their place.
type Overlay map[string]string

func (e Env) overlayFile() string {
	names := e.values("overlay")
	if len(names) == 0 {
		return ""
	}
	return names[len(names)-1]
}

// Overlay reads the -overlay of GOFLAGS, for a go command that runs in dir.
func (e Env) Overlay(dir string) (Overlay, error) {
	overlay := Overlay{}
	if e.overlayFile() == "" {
		return overlay, nil
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	abs := func(name string) string {
		if filepath.IsAbs(name) {
			return filepath.Clean(name)
		}
		return filepath.Join(dir, name)
	}
	var file struct{ Replace map[string]string }
	data, err := os.ReadFile(abs(e.overlayFile()))
	if err == nil {
		err = json.Unmarshal(data, &file)
	}
	if err != nil {
		return nil, fmt.Errorf("reading the -overlay of GOFLAGS: %w", err)
	}
	for from, to := range file.Replace {
		if to == "" {
			continue // the go command does not list a deleted file
		}
		if strings.HasSuffix(from, "_test.go") != strings.HasSuffix(to, "_test.go") {
			return nil, fmt.Errorf("the -overlay of GOFLAGS replaces %s by %s; end both names in _test.go, or neither", from, to)
		}
		overlay[abs(from)] = abs(to)
	}
	return overlay, nil
}

// Apply replaces each of the names that the overlay covers.
func (o Overlay) Apply(names []string) {
	for i, name := range names {
		if actual, ok := o[name]; ok {
			names[i] = actual
		}
	}
}
