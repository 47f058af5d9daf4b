// Package fl defines Frame Logic formulas and the command language that
// package logic verifies. It knows nothing of Go.
//
// A [Program] holds node types, definitions, lemmas and procedures. A
// procedure is a contract and a graph of blocks over mutable variables:
//
//	proc Push(x *Node, k int) (ret *Node)
//	  pre  List(x)
//	  post List(ret) && Keys(ret) == old(Keys(x)) | {k}
//	0:
//	  n = alloc Node
//	  n.next = x
//	  n.key = k
//	  return n
//
// Everything is a plain value that refers to other declarations by name, so a
// program can be copied, merged with another and sent through encoding/gob.
//
// # The heap
//
// A heap gives every field of every node a value. A node that has not been
// allocated yet holds zero values, and nothing points to it. The fields of nil
// hold unspecified values.
//
// Each expression has a value and a support, the set of nodes it reads. Unless
// an expression's comment says otherwise, its support is the union of its
// operands' supports. A clause holds if its value is true and nil is not in
// its support; a lemma needs only the value.
//
// # Values
//
// There are three scalar kinds: booleans, integers and references. Strings,
// values of a type parameter and values of any other type are integer codes,
// told apart by their [Domain]. Codes preserve equality and order, and every
// zero value has code 0. So generic code has one translation, which serves
// all its instances. A struct, array, slice or pointer that must be one value is
// packed into a code by its [Shape].
//
// # Storage
//
// An array is a run of positions in the elements of a node, its holder: an
// [ArrayNode], or a struct that has an [Array] field. A slice is a holder, an offset,
// a length and a capacity, so slices of one array share it. A map is a [MapNode].
// These fields hold dicts of codes, and come in one copy for each [Class], so that a
// store to one class leaves the others alone. In a proof that involves [AnyClass],
// all the copies are one.
//
// Code may read storage that it does not own, by an [Assign], and write it, by a lax
// [Store]. If a call or a loop is not proved to write only inside its footprint, all
// is forgotten of the fields that it writes.
package fl
