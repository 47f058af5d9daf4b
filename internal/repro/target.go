package repro

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"

	"github.com/flvet/flvet/internal/output"
)

// A target is a file that may be written.
type target struct {
	name   string
	serial string   // "", "2", ...: it is in the name of the file and of all that it declares
	exists bool     // and is as flvet wrote it
	spared []string // the files whose names would have come first
}

// findTarget returns the first file in dir that is missing or unedited, and whose
// declarations would meet none in the other files.
func findTarget(dir, suffix string) (target, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return target{}, err
	}
	sources := map[string][]byte{}
	for _, e := range entries {
		if name := filepath.Join(dir, e.Name()); filepath.Ext(name) == ".go" {
			sources[name], _ = os.ReadFile(name) // what cannot be read is not ours, and is not compiled
		}
	}
	var t target
	for n := 2; ; n, t.serial = n+1, strconv.Itoa(n) {
		t.name = filepath.Join(dir, "flvet_repro"+t.serial+suffix+"_test.go")
		info, err := os.Lstat(t.name)
		if t.exists = err == nil; !t.exists && !errors.Is(err, fs.ErrNotExist) {
			return t, err
		}
		if t.exists && (!info.Mode().IsRegular() || !sealed(sources[t.name])) {
			t.spared = append(t.spared, t.name)
			continue
		}
		declares, clash := regexp.MustCompile(`\b(flvet`+t.serial+`[A-Z]|TestFlvet`+t.serial+`_)`), false
		for name, src := range sources {
			clash = clash || name != t.name && declares.Match(src)
		}
		if !clash {
			return t, nil
		}
	}
}

// seal puts a line before src by which flvet knows the file again.
func seal(src []byte) []byte {
	sum := sha256.Sum256(src)
	return slices.Concat(fmt.Appendf(nil, "// Written by flvet repro, which replaces this file unless it is edited (%x).\n", sum[:8]), src)
}

func sealed(src []byte) bool {
	_, rest, _ := bytes.Cut(src, []byte("\n"))
	return bytes.Equal(src, seal(rest))
}

func (t target) write(src []byte) error {
	if t.exists {
		if now, err := os.ReadFile(t.name); err != nil || !sealed(now) {
			return errors.Join(err, fmt.Errorf("%s changed while flvet ran", t.name))
		}
		return output.Change{Name: t.name, New: seal(src)}.Write()
	}
	f, err := os.OpenFile(t.name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = f.Write(seal(src))
	if err = errors.Join(err, f.Close()); err != nil {
		return errors.Join(err, os.Remove(t.name))
	}
	return nil
}
