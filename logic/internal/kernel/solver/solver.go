// Package solver runs an SMT solver as a child process.
package solver

// A Status is a solver's answer to a query.
type Status uint8

// The answers. Only Unsat proves anything.
const (
	Unknown Status = iota // the solver ran out of ideas
	Unsat
	Sat
	Exhausted // the query used up its resource units
)

// A Query is a satisfiability problem.
type Query struct {
	// Script holds SMT-LIB declarations and assertions: no options, no logic
	// and no check-sat. Quantifiers are instantiated by their patterns only.
	Script string
	// Values lists integer or boolean constants whose values are wanted if
	// the answer is Sat.
	Values []string
	// Resource bounds the work, in Z3's resource units.
	Resource int
}

// An Answer is what the solver said.
type Answer struct {
	Status Status
	Values []string // for Sat: "true", "false" or a decimal integer for each of Query.Values
	// Spent is the resource that the search took: all, if it is Exhausted. Otherwise it
	// is 0 if the solver does not tell.
	Spent int
}

// within returns what the answer would be with some resource. A solver looks at its limit
// only now and then, so an answer that came at the limit or after does not count.
func (a Answer) within(resource int) Answer {
	if a.Status == Exhausted || resource > 0 && a.Spent >= resource {
		return Answer{Status: Exhausted, Spent: resource}
	}
	return a
}
