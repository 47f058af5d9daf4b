package vet

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/translate"
)

// A unit leaves its fact at VetxOutput, in one of two forms. A plain file lets
// go vet cache the unit. A folder that holds the file is handed to importers
// all the same, but cannot be cached. Nor can go vet hash it into the importers'
// keys, so they must leave folders too.
const factFile = "fact"

// readFacts returns the facts of the unit's imports, and whether go vet may
// cache a result that rests on them.
func (c *config) readFacts() (facts []*translate.Fact, cacheable bool, err error) {
	cacheable = true
	for _, path := range slices.Sorted(maps.Keys(c.PackageVetx)) {
		if path == stdlist.Path {
			continue
		}
		name := c.PackageVetx[path]
		info, err := os.Stat(name)
		if err != nil {
			return nil, false, err
		}
		if info.IsDir() {
			name, cacheable = filepath.Join(name, factFile), false
		} else if info.Size() == 0 {
			continue
		}
		data, err := os.ReadFile(name)
		if err != nil {
			return nil, false, err
		}
		if len(data) == 0 {
			continue
		}
		fact := new(translate.Fact)
		if err := gob.NewDecoder(bytes.NewReader(data)).Decode(fact); err != nil {
			return nil, false, fmt.Errorf("reading the facts of %s: %w", path, err)
		}
		facts = append(facts, fact)
	}
	return facts, cacheable, nil
}

// writeFact leaves the unit's fact, which may be nil.
func (c *config) writeFact(fact *translate.Fact, cacheable bool) error {
	var data bytes.Buffer
	if fact != nil {
		if err := gob.NewEncoder(&data).Encode(fact); err != nil {
			return err
		}
	}
	name := c.VetxOutput
	if !cacheable {
		if err := os.MkdirAll(name, 0o777); err != nil {
			return err
		}
		name = filepath.Join(name, factFile)
	}
	return os.WriteFile(name, data.Bytes(), 0o666)
}

// writeList leaves the code of container/list, which that unit has in place of a fact.
func (c *config) writeList() error {
	code, err := stdlist.Read(c.GoFiles)
	if err != nil {
		return err
	}
	return os.WriteFile(c.VetxOutput, []byte(code), 0o666)
}

// supplyList gives in the contracts of container/list, if the unit imports that.
func (c *config) supplyList(in *translate.Input) error {
	if c.ImportMap[stdlist.Path] != stdlist.Path {
		return nil
	}
	code, err := os.ReadFile(c.PackageVetx[stdlist.Path])
	if err != nil {
		return fmt.Errorf("reading the facts of %s: %w", stdlist.Path, err)
	}
	return stdlist.Code(code).Supply(in)
}

// lacksFacts reports whether the unit of some import left none.
func (c *config) lacksFacts() bool {
	for _, path := range c.ImportMap {
		if path != "unsafe" && c.PackageFile[path] != "" && c.PackageVetx[path] == "" {
			return true
		}
	}
	return false
}
