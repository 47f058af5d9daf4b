package vet

import (
	"cmp"
	"encoding/json"
	"fmt"
	"go/types"
	"os"
	"runtime"
	"strings"

	"github.com/flvet/flvet/internal/unit"
)

// A config is go vet's description of one unit.
type config struct {
	ID            string
	ImportPath    string
	GoVersion     string
	GoFiles       []string
	ModuleVersion string            // empty in the main modules
	ImportMap     map[string]string // from the path in an import declaration to the package's
	PackageFile   map[string]string // export data, by package
	PackageVetx   map[string]string // facts, by package
	VetxOnly      bool              // the package was not named, but is imported
	VetxOutput    string
	Stdout        string
	FixArchive    string
}

// IsUnit reports whether the arguments after the flags are those that go vet gives.
func IsUnit(args []string) bool {
	if len(args) != 1 || !strings.HasSuffix(args[0], ".cfg") {
		return false
	}
	info, err := os.Stat(args[0])
	return err == nil && !info.IsDir()
}

func readConfig(name string) (*config, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	c := new(config)
	if err := json.Unmarshal(data, c); err != nil {
		return nil, fmt.Errorf("%s is not from go vet: %w", name, err)
	}
	if len(c.GoFiles) == 0 || c.VetxOutput == "" {
		return nil, fmt.Errorf("%s is not from go vet: it lacks GoFiles or VetxOutput", name)
	}
	return c, nil
}

func (c *config) unit() unit.Unit {
	u := unit.Unit{
		Path:      c.ImportPath,
		GoVersion: c.GoVersion,
		Files:     c.GoFiles,
		Sizes:     types.SizesFor("gc", cmp.Or(os.Getenv("GOARCH"), runtime.GOARCH)),
		Imports:   map[string]unit.Import{},
	}
	for written, path := range c.ImportMap {
		u.Imports[written] = unit.Import{Path: path, Export: c.PackageFile[path]}
	}
	return u
}
