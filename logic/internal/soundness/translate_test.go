package soundness

import (
	"fmt"
	"go/token"
	"strings"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/logic/internal/soundness/generate"
	"github.com/flvet/flvet/translate"
)

// translate returns a program with a procedure for each contract that the front
// end accepts, and gives the others their verdicts.
func (t *trial) translate() (*fl.Program, error) {
	source := "package main\n"
	var names []string
	for i := range t.outcomes {
		names = append(names, fmt.Sprint("F", i))
		t.outcomes[i].line = strings.Count(source, "\n") + 1
		source += t.outcomes[i].Source(names[i])
	}
	files, err := t.function.Prelude(names)
	if err != nil {
		return nil, err
	}
	files["funcs.go"] = generate.Imported(source)
	in, err := sources(files).check()
	if err != nil {
		return nil, err
	}
	out := translate.Package(in)
	for _, p := range out.Problems {
		at := in.Fset.Position(p.Pos)
		o := t.outcomeAt(at)
		if o == nil || p.Category != fl.CatUnsupported && t.function.Focus.Model != generate.Refused {
			return nil, fmt.Errorf("%s: %s", at, p.Message)
		}
		o.Verdict = logic.Invalid
		if p.Category == fl.CatUnsupported {
			o.Verdict = logic.Unsupported
		}
		o.Failures = append(o.Failures, logic.Failure{Category: p.Category, Message: p.Message})
	}
	var accepted []fl.Name
	for i := range t.outcomes {
		o := &t.outcomes[i]
		o.Name = fl.Name{Pkg: out.Program.Pkg, Local: names[i]}
		if o.Verdict == "" {
			accepted = append(accepted, o.Name)
		}
	}
	return withOnly(out.Program, accepted), nil
}

// outcomeAt returns the outcome whose source holds a position, or nil.
func (t *trial) outcomeAt(at token.Position) (found *outcome) {
	for i, o := range t.outcomes {
		if at.Filename == "funcs.go" && o.line <= at.Line {
			found = &t.outcomes[i]
		}
	}
	return found
}
