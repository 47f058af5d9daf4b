package vet

import (
	"crypto/sha256"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"os"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/flags"
	"github.com/flvet/flvet/internal/goenv"
	"github.com/flvet/flvet/logic"
)

// PrintID answers -V=full with a line that changes whenever this program or the
// default solver does. It is part of the key of go vet's cache.
func PrintID(w io.Writer) error {
	name, err := os.Executable()
	if err != nil {
		return err
	}
	f, err := os.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }()
	h := sha256.New()
	if _, err := io.Copy(h, f); err != nil {
		return err
	}
	h.Write([]byte(logic.SolverStamp(logic.Options{Solver: flags.DefaultSolver})))
	if goenv.Inherited().CheckCompiler() != nil {
		h.Write([]byte("refused")) // no earlier pass may stand in for the refusal
	}
	_, err = fmt.Fprintf(w, "%s version devel buildID=%x\n", check.Name, h.Sum(nil))
	return err
}

// PrintFlags answers -flags with the flags that go vet should pass on.
func PrintFlags(w io.Writer) error {
	type description struct {
		Name  string
		Bool  bool
		Usage string
	}
	fs := flag.NewFlagSet(check.Name, flag.ContinueOnError)
	flags.Register(fs)
	all := []description{{Name: "json", Bool: true}}
	fs.VisitAll(func(f *flag.Flag) {
		_, isBool := f.Value.(interface{ IsBoolFlag() bool })
		all = append(all, description{f.Name, isBool, f.Usage})
	})
	return json.NewEncoder(w).Encode(all)
}
