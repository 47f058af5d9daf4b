package soundness

import (
	"errors"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/translate"
)

// sources holds the text of a package's files, by name.
type sources map[string]string

// read returns the Go files of dir, but for its tests.
func read(dir string) (sources, error) {
	entries, err := os.ReadDir(dir)
	files := sources{}
	for _, e := range entries {
		if name := e.Name(); strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
			text, readErr := os.ReadFile(filepath.Join(dir, name))
			files[name], err = string(text), errors.Join(err, readErr)
		}
	}
	return files, err
}

// standard imports the standard library, each package once.
var standard = lockedImporter{Importer: importer.Default()}

type lockedImporter struct {
	sync.Mutex
	types.Importer
}

func (l *lockedImporter) Import(path string) (*types.Package, error) {
	l.Lock()
	defer l.Unlock()
	return l.Importer.Import(path)
}

// check parses and type-checks files, which may import the standard library.
func (files sources) check() (translate.Input, error) {
	in := translate.Input{Fset: token.NewFileSet(), Info: unit.NewInfo()}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		f, err := parser.ParseFile(in.Fset, name, files[name], parser.ParseComments)
		if err != nil {
			return in, err
		}
		in.Files = append(in.Files, f)
	}
	var err error
	in.Pkg, err = (&types.Config{Importer: &standard}).Check("fixture", in.Fset, in.Files, in.Info)
	return in, err
}
