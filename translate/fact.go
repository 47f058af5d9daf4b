package translate

import (
	"bytes"
	"cmp"
	"encoding/gob"
	"slices"
	"strings"

	"github.com/flvet/flvet/internal/rewrite"
	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
	"github.com/flvet/flvet/translate/internal/spec"
)

// A Fact holds the declarations of a package and of all that it imports. Its
// encoding by encoding/gob is deterministic.
type Fact struct{ units []unit }

// A unit holds the declarations of one package.
type unit struct {
	fl.Program
	Exports []spec.Signature
	Helpers []fl.Proc // the exported functions that have no contract and can be inlined
	Broken  []fl.Name // the functions whose contracts cannot be used
	Refusal string    // why nothing of the package can be used, if so
	Memory  model.Declarations
	Choices model.Choices
	Globals []model.Global
	// FormatStores says that it has a method, such as String, that formatting may call and that may store.
	FormatStores bool
}

// AFact makes a Fact an analysis fact.
func (*Fact) AFact() {}

// String lists the packages that the fact is about.
func (f *Fact) String() string {
	var paths []string
	for _, u := range f.units {
		paths = append(paths, u.Pkg)
	}
	return "contracts of " + strings.Join(paths, ", ")
}

// GobEncode implements [gob.GobEncoder].
func (f *Fact) GobEncode() ([]byte, error) {
	var buf bytes.Buffer
	err := gob.NewEncoder(&buf).Encode(f.units)
	return buf.Bytes(), err
}

// GobDecode implements [gob.GobDecoder].
func (f *Fact) GobDecode(data []byte) error {
	return gob.NewDecoder(bytes.NewReader(data)).Decode(&f.units)
}

// Forward returns the fact of a package with no annotations, given those of its
// imports, or nil if it needs none.
func Forward(facts []*Fact) *Fact {
	if units := merge(facts); len(units) > 0 {
		return &Fact{units}
	}
	return nil
}

// Refuse returns the fact of a package whose functions and definitions importers
// cannot use, for the given reason.
func Refuse(path, why string) *Fact {
	return &Fact{[]unit{{Program: fl.Program{Pkg: path}, Refusal: why}}}
}

// merge returns one unit for each package, ordered by path.
func merge(facts []*Fact) []unit {
	var units []unit
	for _, f := range facts {
		if f != nil {
			units = append(units, f.units...)
		}
	}
	// A package that is compiled with its tests has the larger unit.
	size := func(u unit) int { return len(u.Defs) + len(u.Lemmas) + len(u.Procs) + len(u.Helpers) }
	slices.SortStableFunc(units, func(a, b unit) int { return cmp.Or(cmp.Compare(a.Pkg, b.Pkg), size(b)-size(a)) })
	return slices.CompactFunc(units, func(a, b unit) bool { return a.Pkg == b.Pkg })
}

// Confine records that the writes of a function to arrays and maps were proved to go
// only to those that it owns, for [Output.Fact] to pass on.
func (o *Output) Confine(name fl.Name) {
	for i := range o.own.Procs {
		if o.own.Procs[i].Name == name {
			o.own.Procs[i].Confined = true
		}
	}
}

// Veil makes the package's own definitions [fl.Def.Opaque], here and for importers.
func (o *Output) Veil() {
	for _, defs := range [][]fl.Def{o.own.Defs, o.Program.Defs} {
		for i := range defs {
			defs[i].Opaque = defs[i].Name.Pkg == o.own.Pkg
		}
	}
}

// Fact returns what importers need to know. Failed names the package's
// definitions, lemmas and eqsps that did not pass, which importers may not use.
// Unproved names such functions: importers use their contracts, as assumptions.
func (o *Output) Fact(failed []fl.Name, unproved ...fl.Name) *Fact {
	own := export(o.own, failed)
	for i := range own.Procs {
		if p := &own.Procs[i]; len(p.Blocks) > 0 && slices.Contains(unproved, p.Name) {
			p.Assumptions = append(slices.Clip(p.Assumptions), "the contract is kept, which is not proved")
			p.Unproved = true
		}
	}
	return Forward([]*Fact{{o.imports}, {[]unit{own}}})
}

// export returns u without positions, and without all that rests on what failed.
func export(u unit, failed []fl.Name) unit {
	out := unit{Program: fl.Program{Pkg: u.Pkg, Nodes: u.Nodes}, Broken: slices.Clone(u.Broken)}
	out.Memory = u.Memory
	out.Choices = u.Choices
	out.Globals = u.Globals
	out.FormatStores = u.FormatStores
	lost := newNeeds()
	for _, name := range failed {
		lost.defs[name] = true
	}
	for again := true; again; {
		again = false
		for _, d := range u.Defs {
			if !lost.defs[d.Name] && lost.meets(needsOf(d.Body)) {
				lost.defs[d.Name], again = true, true
			}
		}
	}
	for _, d := range u.Defs {
		if d.Pos = 0; !lost.defs[d.Name] {
			out.Defs = append(out.Defs, d)
		}
	}
	for _, l := range u.Lemmas {
		if l.Pos = 0; !lost.defs[l.Name] && !lost.meets(needsOf(l.Body)) {
			out.Lemmas = append(out.Lemmas, l)
		}
	}
	for _, e := range u.Eqsps {
		if e.Pos = 0; !lost.defs[e.Name] && !lost.meets(needsOfEqsp(e)) {
			out.Eqsps = append(out.Eqsps, e)
		}
	}
	for _, s := range u.Exports {
		if !lost.defs[fl.Name{Pkg: u.Pkg, Local: s.Name}] {
			out.Exports = append(out.Exports, s)
		}
	}
	exportProcs(&out, u, lost)
	return out
}

func exportProcs(out *unit, u unit, lost needs) {
	for _, p := range u.Procs {
		if lost.meets(needsOf(fl.Conjoin(p.Pre), fl.Conjoin(p.Post))) {
			lost.procs[p.Name], out.Broken = true, append(out.Broken, p.Name)
		}
	}
	unplace := rewrite.Rewriter{Site: func(s fl.Site) fl.Site { s.Pos = 0; return s }}
	for _, p := range u.Procs {
		p.Decreases = nil // no importer can be part of its recursion
		if lost.meets(needsOfProc(p)) {
			p.Blocks = nil
		}
		if !lost.procs[p.Name] {
			out.Procs = append(out.Procs, unplace.Proc(p))
		}
	}
	for _, p := range u.Helpers {
		if !lost.meets(needsOfProc(p)) {
			out.Helpers = append(out.Helpers, unplace.Proc(p))
		}
	}
}
