// Package analyzer defines an Analyzer that proves annotated Go code correct.
//
// # Analyzer flvet
//
// flvet: prove that code over pointer structs keeps its contracts
//
// Define a data structure with //@def, and give a function a contract with
// //@pre and //@post:
//
//	type Node struct {
//		next *Node
//		key  int
//	}
//
//	//@def List(x *Node) bool = x == nil || own(x) ** List(x.next)
//	//@def Keys(x *Node) set[int] = x == nil ? {} : {x.key} | Keys(x.next)
//
//	//@pre List(x)
//	//@post List(ret) && Keys(ret) == old(Keys(x)) | {k}
//	func Push(x *Node, k int) *Node {
//		return &Node{next: x, key: k}
//	}
//
// A function owns the nodes that its precondition reads and those that it
// allocates, and may touch no others. a ** b says that a and b hold of separate
// nodes; old(e) is e at entry; ret is the result. Write //@free x where a node
// is dropped on purpose, and //@inv above a loop whose invariant is not inferred.
//
// Silence means proved: for every input that meets the precondition, the
// function does not panic, and if it returns, the postcondition holds. What
// cannot be modelled is reported. Functions with no contract are left alone.
// With //@terminates, the function is also proved to end.
//
// The proofs need the solver Z3. They are cached in the folder that FLVET_CACHE
// names, or else in the user's cache folder; FLVET_CACHE=off turns that off.
package analyzer
