// Package concrete evaluates formulas and runs procedures on finite heaps.
//
// It is a second semantics of package fl, and shares no code with the prover,
// so that each can be tested against the other. Predicates and supports are
// true least fixpoints, also on cyclic heaps. What fl leaves unspecified, such
// as the length of a cycle or a field of nil, is a third value, unknown, which
// neither satisfies a precondition nor breaks a contract.
//
// A run is Violated only by a fault of the routine itself. A callee's real body
// is run, and if that breaks the callee's contract the run is Undecided. An
// invariant must be true, but need not be strong enough for a proof: a loop may
// store to any node that is owned.
//
// There is one memory: the classes of storage are only views of it. Codes of compound
// values are equal if their members are. Code that is not verified writes nothing.
//
// [Load] compiles a program to closures. A [Machine] runs them, either on a
// complete [Input] or on one that an [Oracle] makes up as it is read. Work is
// bounded by fuel, so an outcome never depends on the clock.
package concrete
