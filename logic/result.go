package logic

import (
	"time"

	"github.com/flvet/flvet/logic/fl"
)

// A Kind says what a [Result] is about.
type Kind string

// The kinds of declaration.
const (
	KindFunc  Kind = "func"
	KindLemma Kind = "lemma"
	KindEqsp  Kind = "eqsp"
	KindDef   Kind = "def" // has a result only if it is ill formed
)

// A Verdict is the outcome of checking one declaration.
type Verdict string

// The verdicts.
const (
	Verified    Verdict = "verified"
	Refuted     Verdict = "refuted"     // a failure has a witness
	Unproved    Verdict = "unproved"    // no proof, and no witness
	Unsupported Verdict = "unsupported" // it cannot be modelled
	Invalid     Verdict = "invalid"     // its annotations are ill formed or vacuous
	Trusted     Verdict = "trusted"
)

// A Result is the outcome for one declaration of the program's own package.
type Result struct {
	Name     fl.Name
	Kind     Kind
	Pos      fl.Pos
	Verdict  Verdict
	Failures []Failure // empty exactly if the verdict is Verified or Trusted
	// Assumptions lists what the verdict rests on, also through callees.
	Assumptions []string
	// Unverified lists the callees, direct or not, that are neither verified nor trusted.
	Unverified []fl.Name
	// Inferred lists the lemmas that were found and proved for this proof.
	Inferred []fl.Lemma
	// Invariants lists the clauses that were found and proved for its loops, beyond the written ones.
	Invariants []fl.Loop
	// Invented lists the definitions that those lemmas and clauses need and the program lacks,
	// each after those it uses.
	Invented []fl.Def
	// Confined is what importers may have as [fl.Proc.Confined].
	Confined bool
	Time     time.Duration
}

// A Failure is one check that did not pass.
type Failure struct {
	Category fl.Category
	Pos      fl.Pos
	Message  string      // one line that stands alone, witness included
	Witness  *fl.Witness // nil unless the check was refuted
	// Leaked, for a leak, names a variable in scope at Pos that holds the only
	// leaked node of the witness, if there is one.
	Leaked string
	// Forgotten, for a leak, is a postcondition that would hand the nodes back, if
	// there is a likely one. Leaked is then empty.
	Forgotten string
	// Origin is the position of the check, if Pos is that of its cause.
	Origin fl.Pos
}
