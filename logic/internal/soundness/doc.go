// Package soundness holds the tests that hunt for false proofs.
//
// TestMutants breaks verified programs, and checks the prover against the
// evaluator of package concrete. TestGenerated writes random programs, and
// checks the whole verifier against the Go compiler. Both take a small seeded
// sample unless they are given -full; -seed picks another.
package soundness
