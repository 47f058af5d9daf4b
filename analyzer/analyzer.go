package analyzer

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/tools/go/analysis"

	"github.com/flvet/flvet/internal/check"
	"github.com/flvet/flvet/internal/flags"
	"github.com/flvet/flvet/internal/goenv"
	"github.com/flvet/flvet/internal/stdlist"
	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/translate"
)

//go:embed doc.go
var source string

// Analyzer reports each contract that cannot be proved. A solver that is
// missing or fails is an error of the analysis.
//
// Under go vet, use the flvet command and not a unitchecker built from this:
// go vet caches a unitchecker's silence about dependencies and failed solvers.
var Analyzer = New()

// New returns an analyzer like [Analyzer] with flags of its own.
func New() *analysis.Analyzer {
	a := &analysis.Analyzer{Name: check.Name, Doc: doc()}
	options := flags.Register(&a.Flags)
	settings := sync.OnceValue(func() error { return goenv.CheckDriver(context.Background()) })
	run := func(pass *analysis.Pass) (any, error) {
		if err := settings(); err != nil {
			return nil, void(pass, err)
		}
		return prove(pass, options())
	}
	prover := &analysis.Analyzer{
		Name:       check.Name + "proofs",
		Doc:        "prove a package's contracts, and pass them on to its importers",
		Run:        run,
		ResultType: reflect.TypeFor[[]analysis.Diagnostic](),
		FactTypes:  []analysis.Fact{new(contracts)},
	}
	a.Requires = []*analysis.Analyzer{prover}
	a.Run = func(pass *analysis.Pass) (any, error) {
		// golangci-lint gets here even if the prover has failed, and reports that.
		found, _ := pass.ResultOf[prover].([]analysis.Diagnostic)
		for _, d := range found {
			pass.Report(d)
		}
		return nil, nil
	}
	return a
}

// doc returns the analyzer's section of the package comment.
func doc() string {
	_, section, _ := strings.Cut(source, "// "+check.Name+": ")
	section, _, _ = strings.Cut(section, "\npackage ")
	return strings.NewReplacer("\r", "", "\n// ", "\n", "\n//", "\n").Replace(section)
}

// contracts is the fact of a package that has annotations or imports some.
type contracts struct {
	Fact *translate.Fact
	// List is what container/list has in place of a fact.
	List stdlist.Code
	// Void says why there is no fact, if the analysis failed. golangci-lint
	// caches even that outcome, which must not pass for a package with no contracts.
	Void string
}

func (*contracts) AFact() {}

// proving counts the packages that this process is proving.
var proving atomic.Int32

func prove(pass *analysis.Pass, opts logic.Options) ([]analysis.Diagnostic, error) {
	if pass.Pkg.Path() == stdlist.Path {
		return nil, exportList(pass)
	}
	var list stdlist.Code
	in := translate.Input{Fset: pass.Fset, Files: pass.Files, Pkg: pass.Pkg, Info: pass.TypesInfo, Sizes: pass.TypesSizes}
	for _, pkg := range pass.Pkg.Imports() {
		c := new(contracts)
		switch {
		case !pass.ImportPackageFact(pkg, c):
		case c.Void != "":
			pass.ExportPackageFact(&contracts{Void: c.Void})
			return nil, errors.New(c.Void)
		case c.List != "":
			list = c.List
		default:
			in.Facts = append(in.Facts, c.Fact)
		}
	}
	if !translate.Annotated(in.Files) {
		export(pass, translate.Forward(in.Facts))
		return nil, nil
	}
	if list != "" {
		if err := list.Supply(&in); err != nil {
			return nil, void(pass, err)
		}
	}
	if opts.Jobs == 0 {
		opts.Share = func() int { return check.Share(int(proving.Load())) }
	}
	proving.Add(1)
	defer proving.Add(-1)
	p, err := check.Run(context.Background(), in, opts)
	if err != nil {
		return nil, void(pass, err)
	}
	export(pass, p.Fact())
	return p.Diagnostics(), nil
}

// void tells the package's importers that its check has failed, and returns err.
func void(pass *analysis.Pass, err error) error {
	pass.ExportPackageFact(&contracts{Void: fmt.Sprintf("check %s again, since its last check failed: %v", pass.Pkg.Path(), err)})
	return err
}

func exportList(pass *analysis.Pass) error {
	code, err := stdlist.Print(pass.Fset, pass.Files)
	if err != nil {
		return void(pass, err)
	}
	pass.ExportPackageFact(&contracts{List: code})
	return nil
}

func export(pass *analysis.Pass, fact *translate.Fact) {
	if fact != nil {
		pass.ExportPackageFact(&contracts{Fact: fact})
	}
}
