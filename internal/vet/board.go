package vet

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// A board is a folder where the units of one run of go vet leave notes for each
// other. It lies in the run's work folder, and goes with it. The empty board is
// that of a unit on its own.
type board string

func (c *config) board() board {
	if os.Getenv("TOOLEXEC_IMPORTPATH") == "" { // not started by the go command
		return ""
	}
	return board(filepath.Join(filepath.Dir(filepath.Dir(c.VetxOutput)), "flvet"))
}

// A topic is a kind of note.
type topic string

const (
	proving  topic = "proving"
	findings topic = "findings"
	failures topic = "failures"
)

func (b board) path(t topic, text string) string {
	return filepath.Join(string(b), string(t), fmt.Sprintf("%x", sha256.Sum256([]byte(text))))
}

// post leaves a note. It returns false only if the note was there already.
func (b board) post(t topic, text string) (first bool) {
	name := b.path(t, text)
	if b == "" || os.MkdirAll(filepath.Dir(name), 0o777) != nil {
		return true
	}
	return !errors.Is(os.Mkdir(name, 0o777), fs.ErrExist)
}

func (b board) remove(t topic, text string) {
	if b != "" {
		_ = os.Remove(b.path(t, text)) // at worst, later units run fewer proofs at once
	}
}

func (b board) count(t topic) int {
	if b == "" {
		return 0
	}
	notes, _ := os.ReadDir(filepath.Join(string(b), string(t))) // no folder, no notes
	return len(notes)
}
