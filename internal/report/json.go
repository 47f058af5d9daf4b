package report

import (
	"encoding/json"
	"io"

	"github.com/flvet/flvet/logic"
	"github.com/flvet/flvet/logic/fl"
)

type jsonEntry struct {
	Package     string        `json:"package"`
	Name        string        `json:"name"`
	Kind        logic.Kind    `json:"kind"`
	Verdict     logic.Verdict `json:"verdict"`
	Assumptions []string      `json:"assumptions"`
	Seconds     float64       `json:"seconds"`
	Position    string        `json:"position"`
	Failures    []jsonFailure `json:"failures"`
	Inferred    []jsonLemma   `json:"inferred"`
	Invariants  []invariant   `json:"invariants,omitempty"`
}

type jsonFailure struct {
	Category fl.Category `json:"category"`
	Position string      `json:"position"`
	Message  string      `json:"message"`
	Input    string      `json:"input,omitempty"`
	Choices  []string    `json:"choices,omitempty"`
}

type jsonLemma struct {
	Package    string `json:"package"`
	Annotation string `json:"annotation"`
}

func (r *report) json(w io.Writer) error {
	all := []jsonEntry{}
	for _, e := range r.entries() {
		j := jsonEntry{
			Package: e.in.Pkg.Path(), Name: e.Name.Local, Kind: e.Kind, Verdict: e.Verdict,
			Assumptions: append([]string{}, e.Assumptions...), Seconds: float64(e.Time.Microseconds()) / 1e6,
			Position: e.Where(e.Pos), Failures: []jsonFailure{}, Inferred: []jsonLemma{}, Invariants: e.Loops,
		}
		for _, f := range e.Failures {
			failure := jsonFailure{Category: f.Category, Position: e.Where(f.Pos), Message: f.Message}
			if f.Witness != nil {
				failure.Input = f.Witness.Input
				failure.Choices = choices(f.Witness)
			}
			j.Failures = append(j.Failures, failure)
		}
		for _, l := range e.Lemmas {
			j.Inferred = append(j.Inferred, jsonLemma{l.home.Pkg.Path(), l.Text})
		}
		all = append(all, j)
	}
	return encode(w, all)
}

// choices lists what a failure depends on besides its input.
func choices(w *fl.Witness) (texts []string) {
	for _, c := range w.Choices {
		if c.Text != "" {
			texts = append(texts, c.Text)
		}
	}
	return texts
}

func encode(w io.Writer, v any) error {
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "\t")
	return enc.Encode(v)
}
