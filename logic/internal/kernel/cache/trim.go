package cache

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// ours matches the names of entries, and of those that a killed process left
// half written. No other file is ever removed.
var ours = regexp.MustCompile(`^[0-9a-f]{64}` + regexp.QuoteMeta(suffix) + `(\.[A-Z2-7]{26,})?$`)

// footprint is about the disk space that a file of the given size takes.
func footprint(size int64) int64 {
	return (size/blockBytes + 1) * blockBytes
}

// trim keeps the most recently used entries of a shard that fit in 7/8 of
// limit, which leaves room for what is put before the next trim.
func trim(shard string, limit int64) {
	entries, _ := os.ReadDir(shard) // trim what could be listed
	var files []fs.FileInfo
	for _, e := range entries {
		if !e.Type().IsRegular() || !ours.MatchString(e.Name()) {
			continue
		}
		if info, err := e.Info(); err == nil {
			files = append(files, info)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	room := limit - limit/8
	for _, f := range files {
		if room -= footprint(f.Size()); room < 0 {
			_ = os.Remove(filepath.Join(shard, f.Name())) // another process may have been first
		}
	}
}
