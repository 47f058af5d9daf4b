// Package soundness holds the tests that hunt for false proofs.
//
// TestMutants breaks verified programs and TestTheories makes up definitions;
// both check the prover against the evaluator of package concrete. TestGenerated
// has package generate write random programs, and checks the whole verifier
// against the Go compiler. Each also gives its false claims to the prover with the
// search for failing inputs turned off.
//
// Each takes a small seeded sample unless it is given -full; -seed picks another.
package soundness
