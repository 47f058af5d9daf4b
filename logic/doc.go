// Package logic verifies Frame Logic programs, as package fl defines them, by
// natural proofs with an SMT solver. It knows nothing of Go.
//
// [Verify] checks that the definitions are well formed, proves the lemmas by
// induction and proves each procedure against its contract. Where a proof
// fails it looks for a small input that breaks the code, and failing that for
// the lemmas that the proof lacks.
package logic
