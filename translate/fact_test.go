package translate_test

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"

	"github.com/flvet/flvet/internal/unit"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// A world holds the packages that a test has checked.
type world map[string]*types.Package

func (w world) Import(path string) (*types.Package, error) { return w[path], nil }

func (w world) translate(t *testing.T, src string, facts ...*translate.Fact) *translate.Output {
	t.Helper()
	in := translate.Input{Fset: token.NewFileSet(), Info: unit.NewInfo(), Facts: facts}
	f, err := parser.ParseFile(in.Fset, "p.go", src, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	in.Files = []*ast.File{f}
	if in.Pkg, err = (&types.Config{Importer: w}).Check(f.Name.Name, in.Fset, in.Files, in.Info); err != nil {
		t.Fatal(err)
	}
	w[f.Name.Name] = in.Pkg
	return translate.Package(in)
}

func encode(t *testing.T, f *translate.Fact) []byte {
	t.Helper()
	var buf bytes.Buffer
	if err := gob.NewEncoder(&buf).Encode(f); err != nil {
		t.Fatal(err)
	}
	return buf.Bytes()
}

const library = `package lib
type Node struct { next *Node; key int }
//@def chain(x *Node) bool = x == nil || chain(x.next)
//@def List(x *Node) bool = chain(x)
//@def Unused(x *Node) bool = x == nil
//@lemma Empty(x *Node) = x == nil ==> List(x)
//@pre List(x)
func Clear(x *Node) { reset(x) }
//@pre own(x)
func reset(x *Node) { x.key = 0 }
//@post true
func Spare() {}
`

const client = `package client
import "lib"
//@post true
func F(x *lib.Node) { lib.Clear(x) }
`

func contents(o *translate.Output) string {
	var names []string
	for _, d := range o.Program.Defs {
		names = append(names, d.Name.Local)
	}
	for _, l := range o.Program.Lemmas {
		names = append(names, l.Name.Local)
	}
	for _, p := range o.Program.Procs {
		names = append(names, fmt.Sprint(p.Name, "/", len(p.Blocks)))
	}
	for _, p := range o.Problems {
		names = append(names, p.Message)
	}
	return strings.Join(names, " ")
}

func TestFactLeavesOutWhatFailed(t *testing.T) {
	for failed, want := range map[string]string{
		"":      "chain List Empty Clear/1 reset/1 F/1",
		"Empty": "chain List Clear/1 reset/1 F/1",
		"chain": "F/0 not checked, because the contract of lib.Clear has an error",
	} {
		w, received := world{}, new(translate.Fact)
		sent := w.translate(t, library).Fact([]fl.Name{{Pkg: "lib", Local: failed}})
		if err := gob.NewDecoder(bytes.NewReader(encode(t, sent))).Decode(received); err != nil {
			t.Fatal(err)
		}
		o := w.translate(t, client, translate.Forward([]*translate.Fact{received, nil, received}))
		if got := contents(o); got != want {
			t.Errorf("with %q failed: got %s, want %s", failed, got, want)
		}
	}
}

func TestFactIsDeterministic(t *testing.T) {
	other := world{}.translate(t, "package other\n//@post true\nfunc F() {}").Fact(nil)
	first := world{}.translate(t, library).Fact(nil)
	moved := world{}.translate(t, "// Positions do not count.\n"+library).Fact(nil)
	a, b := translate.Forward([]*translate.Fact{first, other}), translate.Forward([]*translate.Fact{other, moved})
	if !bytes.Equal(encode(t, a), encode(t, b)) {
		t.Error("the encodings differ")
	}
	if f := translate.Forward(nil); f != nil {
		t.Errorf("no facts give %v", f)
	}
}
