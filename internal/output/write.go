package output

import (
	"errors"
	"os"
	"path/filepath"
)

// Write replaces the file in one step, so that a failure leaves it as it was.
func (c Change) Write() error {
	name, err := filepath.EvalSymlinks(c.Name)
	if err != nil {
		return err
	}
	old, err := os.OpenFile(name, os.O_WRONLY, 0) // fails if the file is read-only
	if err != nil {
		return err
	}
	info, err := old.Stat()
	if err := errors.Join(err, old.Close()); err != nil {
		return err
	}
	temp, err := os.CreateTemp(filepath.Dir(name), ".flvet-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temp.Name()) }() // gone already, if all went well
	_, err = temp.Write(c.New)
	if err := errors.Join(err, temp.Chmod(info.Mode().Perm()), temp.Close()); err != nil {
		return err
	}
	return os.Rename(temp.Name(), name)
}
