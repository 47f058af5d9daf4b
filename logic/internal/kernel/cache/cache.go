// Package cache keeps small values on disk, by hash, for any number of
// processes at once. Whatever goes wrong, the worst outcome is a miss.
//
// An entry is a file named after its key that holds a checksum and the value.
// Entries are spread over a fixed number of shards, each a folder of bounded
// size that drops its least recently used entries.
package cache

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"os"
	"path/filepath"
	"time"
)

const (
	shardBytes = 8 << 20   // so the 16 shards take about 128 MB at most
	maxValue   = 256 << 10 // larger values are not kept
	blockBytes = 4 << 10   // the least that a file takes on disk
	suffix     = ".flvet"
)

// A Cache is a folder of entries. A nil *Cache holds nothing.
type Cache struct {
	dir   string
	limit int64 // bytes in one shard
}

// Open returns the cache in dir, which is created at the first Put. If dir is
// empty or cannot be written, the cache keeps nothing.
func Open(dir string) *Cache {
	if dir == "" {
		return nil
	}
	return &Cache{dir: dir, limit: shardBytes}
}

func (c *Cache) path(key [32]byte) string {
	name := hex.EncodeToString(key[:])
	return filepath.Join(c.dir, "v1-"+name[:1], name+suffix)
}

// checksum covers the key too, so that an entry is void under another name.
func checksum(key [32]byte, value []byte) []byte {
	sum := sha256.Sum256(append(key[:], value...))
	return sum[:]
}

// Get returns the value that was put under key, if it is there and intact.
func (c *Cache) Get(key [32]byte) ([]byte, bool) {
	if c == nil {
		return nil, false
	}
	path := c.path(key)
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil, false
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, false
	}
	defer func() { _ = f.Close() }()
	data, err := io.ReadAll(io.LimitReader(f, sha256.Size+maxValue))
	if err != nil || len(data) < sha256.Size {
		return nil, false
	}
	sum, value := data[:sha256.Size], data[sha256.Size:]
	if !bytes.Equal(sum, checksum(key, value)) {
		return nil, false
	}
	if now := time.Now(); now.Sub(info.ModTime()) > time.Hour {
		_ = os.Chtimes(path, now, now) // at worst it is dropped sooner
	}
	return value, true
}

// Put keeps value under key, if it can.
func (c *Cache) Put(key [32]byte, value []byte) {
	if c == nil || len(value) > maxValue {
		return
	}
	path := c.path(key)
	if os.MkdirAll(filepath.Dir(path), 0o777) != nil {
		return
	}
	temp := path + "." + rand.Text()
	if os.WriteFile(temp, append(checksum(key, value), value...), 0o666) != nil || os.Rename(temp, path) != nil {
		_ = os.Remove(temp) // else a later trim removes it
		return
	}
	// Listing a shard costs far more than a Put, so do it about once for each
	// 32nd of the limit that is written. The key serves as the dice.
	dice := int64(key[1])<<8 | int64(key[2])
	if dice*(c.limit/32) < footprint(int64(len(value)))<<16 {
		trim(filepath.Dir(path), c.limit)
	}
}
