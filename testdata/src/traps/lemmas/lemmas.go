// Package lemmas holds false lemmas that a careless prover would accept.
package lemmas

// Proving Other changes the order in which the two halves of Bad are tried.
//
//@lemma Bad(x int) = all(k in {7001, 7002}, k == 7001 ? x + k > x : 3*x != 370370367) // want `lemma Bad`
//@lemma Other(x int) = x + 7002 > x

type A struct{ next *A }

type B struct{ next *B }

// A support is known to hold only nodes of the types that it reads.
//
//@def Cast(a *A) *B = y := nil; false ? y : a // want `cannot name nil`
//@def Pick[T any](s set[T], d T) T = d
//@def Either(a *A, b *B) *B = Pick({a, b}, nil) // want `cannot infer T`

// A cycle satisfies the equation of Chain, but not its least solution.
//
//@def Chain(a *A) bool = a == nil || Chain(a.next)
//@def Len(a *A) int = a == nil ? 0 : 1 + Len(a.next)
//@lemma Acyclic(a *A) = a != nil && Chain(a) ==> a.next != a
//@lemma BadAllChains(a *A) = Chain(a) // want `lemma BadAllChains`
//@lemma BadAllEnd(a *A) = ends(Len(a)) // want `lemma BadAllEnd`
