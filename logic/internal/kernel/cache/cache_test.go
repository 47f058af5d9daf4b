package cache

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

func key(i int) [32]byte {
	k := sha256.Sum256(fmt.Append(nil, i))
	k[0] = 0 // all in one shard
	return k
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestRoundTrip(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "folder")
	for i, value := range []string{"", "unsat", strings.Repeat("x", maxValue)} {
		if _, ok := Open(dir).Get(key(i)); ok {
			t.Error("a hit before the Put")
		}
		Open(dir).Put(key(i), []byte(value))
		if got, ok := Open(dir).Get(key(i)); !ok || string(got) != value {
			t.Errorf("value %d: got %d bytes, %v", i, len(got), ok)
		}
	}
}

func TestNoFolder(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o666))
	for _, dir := range []string{"", file, filepath.Join(file, "below")} {
		c := Open(dir)
		c.Put(key(0), []byte("value"))
		if _, ok := c.Get(key(0)); ok {
			t.Errorf("a hit in %q", dir)
		}
	}
}

func TestDamageIsAMiss(t *testing.T) {
	c := Open(t.TempDir())
	c.Put(key(0), []byte("sat"))
	c.Put(key(1), []byte("unsat"))
	whole, err := os.ReadFile(c.path(key(0)))
	must(t, err)
	other, err := os.ReadFile(c.path(key(1)))
	must(t, err)
	damaged := [][]byte{other, append(bytes.Clone(whole), 0)}
	for i := range whole {
		flipped := bytes.Clone(whole)
		flipped[i] ^= 1
		damaged = append(damaged, whole[:i], flipped)
	}
	for _, data := range damaged {
		must(t, os.WriteFile(c.path(key(0)), data, 0o666))
		if got, ok := c.Get(key(0)); ok {
			t.Fatalf("%q was read as %q", data, got)
		}
	}
	c.Put(key(0), []byte("sat"))
	if _, ok := c.Get(key(0)); !ok {
		t.Error("Put did not mend the entry")
	}
}

func TestConcurrentPuts(t *testing.T) {
	c := Open(t.TempDir())
	c.Put(key(0), []byte{0})
	var wg sync.WaitGroup
	for i := range byte(4) {
		wg.Go(func() {
			for range 30 {
				c.Put(key(0), bytes.Repeat([]byte{i}, 1+5000*int(i)))
				if got, ok := c.Get(key(0)); !ok || len(got) != 1+5000*int(got[0]) {
					t.Errorf("got %d bytes, %v", len(got), ok)
				}
			}
		})
	}
	wg.Wait()
}

func TestTrim(t *testing.T) {
	const room = 16
	c := &Cache{dir: t.TempDir(), limit: room * blockBytes}
	c.Put(key(0), nil)
	c.Put(key(1), nil)
	shard := filepath.Dir(c.path(key(0)))
	foreign := filepath.Join(shard, "notes.txt")
	abandoned := c.path(key(-1)) + "." + strings.Repeat("A", 26)
	must(t, os.WriteFile(foreign, nil, 0o666))
	must(t, os.WriteFile(abandoned, nil, 0o666))
	age := func(path string, days time.Duration) {
		then := time.Now().Add(-days * 24 * time.Hour)
		must(t, os.Chtimes(path, then, then))
	}
	for _, path := range []string{foreign, abandoned, c.path(key(0)), c.path(key(1))} {
		age(path, 2)
	}
	c.Get(key(0))
	for i := 2; i < 4*room; i++ {
		c.Put(key(i), nil)
		age(c.path(key(i)), 1)
	}
	if files, _ := os.ReadDir(shard); len(files) > room+1 {
		t.Errorf("%d files in a shard for %d", len(files), room)
	}
	for path, want := range map[string]bool{foreign: true, c.path(key(0)): true, c.path(key(1)): false, abandoned: false} {
		if _, err := os.Stat(path); (err == nil) != want {
			t.Errorf("%s: kept is %v, want %v", path, err == nil, want)
		}
	}
}
