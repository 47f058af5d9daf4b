// Package stdlist gives contracts to the standard library's container/list.
//
// They are not proved when a client is checked. This package's tests prove them of
// one version of the code, and no other version gets them.
//
// A host passes the library's [Code] to the packages that import it directly, and only
// an annotated one makes a fact of that. So the many packages that merely depend on
// container/list pay nothing.
package stdlist

import (
	"crypto/sha256"
	_ "embed"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"

	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/translate"
)

// Path is the import path of the library.
const Path = "container/list"

// proved is the hash of the code that the tests prove.
const proved = "d4b90f868b36b209fb4dbe9ad0196b2ad50044724811e040d5211f5b09e1a284"

//go:embed contracts.txtar
var contracts []byte

// SupplyFiles is [Code.Supply] for the code in the named files.
func SupplyFiles(client *translate.Input, names []string) error {
	code, err := Read(names)
	if err != nil {
		return err
	}
	return code.Supply(client)
}

// Supply adds the library's contracts to the facts of a client. If c is not the code
// that they were proved of, the client is told so at each use of the library.
func (c Code) Supply(client *translate.Input) error {
	if c.hash() != proved {
		why := "the source of " + Path + " in this GOROOT differs from the one that flvet's contracts were proved of"
		client.Facts = append(client.Facts, translate.Refuse(Path, why))
		return nil
	}
	out, err := c.translate(client.Sizes, contracts)
	if err != nil {
		return fmt.Errorf("internal error in the contracts of %s: %w", Path, err)
	}
	client.Facts = append(client.Facts, out.Fact(nil))
	return nil
}

func (c Code) hash() string { return fmt.Sprintf("%x", sha256.Sum256([]byte(c))) }

// translate translates c with the annotations of some archives.
func (c Code) translate(sizes types.Sizes, archives ...[]byte) (*translate.Output, error) {
	src, err := annotate(string(c), archives...)
	if err != nil {
		return nil, err
	}
	in := translate.Input{Fset: token.NewFileSet(), Info: unit.NewInfo(), Sizes: sizes}
	file, err := parser.ParseFile(in.Fset, "list.go", src, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	in.Files = []*ast.File{file}
	config := types.Config{Sizes: sizes}
	in.Pkg, err = config.Check(Path, in.Fset, in.Files, in.Info)
	if err != nil {
		return nil, err
	}
	out := translate.Package(in)
	if len(out.Problems) > 0 {
		first := out.Problems[0]
		return nil, fmt.Errorf("%s: %s", in.Fset.Position(first.Pos), first.Message)
	}
	out.Veil()
	return out, nil
}
