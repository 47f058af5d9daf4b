package encode

// A Law names a kind of axiom. All that the solver takes for granted is an
// instance of one of these, each of which is built in one place.
//
// # The model
//
// Given a real execution, all the axioms of its procedure are true together in
// this model. So a goal that they rule out describes no execution.
//
//   - References are nil and, for each node type and time of birth, infinitely many
//     nodes. Every node has every field. Collections are the real, finite ones.
//   - A heap is valid: each field holds a value of its sort, and no node points to
//     one that is younger than both itself and the heap. A node that is yet to be
//     born already holds the values that it will be born with.
//   - On the path that runs, each constant and heap is the execution's. Off it, a
//     constant is any valid value, and a call or loop changes nothing. A store off
//     the path does change the heap, which stays valid; see [Theory.Store].
//   - The symbols of a definition are its least fixpoints, in their heap.
//   - A symbol that picks an element, such as one at which two sets differ, picks a
//     fitting one if there is any. Every mark is true.
//
// "The paper" is FO-Complete Program Verification for Heap Logics, by Murali,
// Balakrishnan, Councilman and Madhusudan.
type Law string

// The laws of definitions.
const (
	// Unfolding: an application equals its body. This is the paper's instantiation
	// of definitions. It holds of any fixpoint; of a recursive function, only
	// where the recursion ends.
	Unfolding Law = "unfolding"
	// StoreFrame: an application keeps its value across stores to nodes outside its
	// support. This is the paper's frame theorem: an application reads only its
	// support, given that what it reads under cloud is proved to lie there.
	StoreFrame Law = "frame of stores"
	// HavocFrame: the same for a call or loop, which changes only its footprint and
	// the nodes that it allocates.
	HavocFrame Law = "frame of a call or loop"
	// MergeFrame: a merged heap is one of its two branches.
	MergeFrame Law = "frame of a merge"
	// Reach: a node of a support has a type that the definition reads, and is no
	// younger than the heap or an argument, since valid fields lead to it.
	Reach Law = "reach"
	// NilFree: nil is not in a support whose equations never add it.
	NilFree Law = "no nil in a support"
	// Lemma: a lemma that is proved of all valid heaps holds in this one.
	Lemma Law = "lemma"
)

// The laws of induction, in whose model a staged symbol is the last stage of its
// fixpoint at which the claim is true. This is the paper's pre-fixpoint induction.
const (
	// StageBelow: a stage lies below the fixpoint.
	StageBelow Law = "stage below the fixpoint"
	// StageGrows: a stage lies below the next, since definitions are monotone.
	StageGrows Law = "stage below the next"
	// Hypothesis: the claim holds at that stage.
	Hypothesis Law = "hypothesis of an induction"
	// Descent: in an induction on a measure, the claim holds where that is smaller.
	Descent Law = "descent"
)

// The laws of nodes.
const (
	// ValidValue: a variable holds a value of its sort, and no node that is unborn.
	ValidValue Law = "valid value"
	// ValidField: the heap at entry, or after a call or loop, is valid.
	ValidField Law = "valid field"
	// KeptField: a call or loop changes no old node outside its footprint.
	KeptField Law = "kept field"
	// OldNil: nil is not allocated.
	OldNil Law = "nil is old"
	// Part: a part has one holder and one place in it, and is born with it.
	Part Law = "part"
	// Code: only nil has code 0, and the nodes of a type have different codes.
	// Every code stands for one node of each type, as there are infinitely many.
	Code Law = "code"
)

// The laws of compound values. In the model, codes fall into one infinite class for
// each time, their age. Numbers and strings have age 0. Each shape pairs off the codes
// of an age with its well-formed values whose youngest member has that age.
const (
	// Pack: the code of well-formed members gives them back.
	Pack Law = "pack"
	// Unpack: the members of a code are well formed, and those of code 0 are zero.
	Unpack Law = "unpack"
	// Repack: the members determine the code.
	Repack Law = "repack"
	// Age: a node has the age of its code, and a member is no younger than its whole.
	Age Law = "age"
	// AgeOfItem: nor is an item or element younger than its collection.
	AgeOfItem Law = "age of an item"
)

// The laws of integers.
const (
	// Shift: a shift by a count up to 64 is the product or quotient.
	Shift Law = "shift"
	// Rounding: what a division leaves is smaller than the divisor.
	Rounding Law = "rounding"
	// Division: the symbol for a remainder is that remainder.
	Division Law = "division"
	// BitAnd: a & b lies between 0 and each operand that is not negative.
	BitAnd Law = "bit and"
	// StringOrder: the codes of strings are in their order.
	StringOrder Law = "order of strings"
	// Span: a name for a choice between two integers has the bounds of both.
	Span Law = "span"
)

// The laws of collections. Each follows from the definition of the operation.
const (
	// Extension: collections are the same exactly if no element tells them apart.
	Extension Law = "extension"
	// Count: a bag holds no element a negative number of times.
	Count Law = "count"
	// Listed: an element that is an operand is a member of the result.
	Listed Law = "listed element"
	// MemberDown: a member of the result comes from the operands.
	MemberDown Law = "member of a result"
	// MemberUp: a member of an operand is one of the result, unless it is taken out.
	MemberUp Law = "member of an operand"
	// Instance: what holds of all elements holds of each. Over an interval, it holds in
	// any case below the exception, which is the least.
	Instance Law = "instance"
	// Exception: what does not hold of all elements fails at one.
	Exception Law = "exception"
	// ImageUp: the set for each element is included in the union of those sets.
	ImageUp Law = "set of an element"
	// ImageDown: a member of that union is in the set for some element.
	ImageDown Law = "member of a union"
	// Owner: if sets are apart, each node tells which of them holds it.
	Owner Law = "owner of a node"
	// Overlap: if they are not, two of them share a node.
	Overlap Law = "overlap"
	// Size: a size is not negative, and if it is positive there is an element.
	Size Law = "size"
	// Counted: an element makes the size positive, and is the only one if that is 1.
	Counted Law = "counted element"
	// Smaller: a part of a finite collection is smaller, unless it is the whole.
	Smaller Law = "size of a part"
	// SizeOfResult: the size of a result follows from those of its operands.
	SizeOfResult Law = "size of a result"
	// DictKeys and DictItem: so do the keys and the items of a dict.
	DictKeys Law = "keys of a result"
	DictItem Law = "item of a dict"
	// Absent: the item at a key that is absent is 0.
	Absent Law = "absent key"
	// SeqItem: each item of a sequence is one of an operand.
	SeqItem Law = "item of a sequence"
	// Element: each item in range is an element.
	Element Law = "element"
	// Position: each element is an item in range.
	Position Law = "position"
	// TallyStart and TallyStep: a tally starts at 0, and counts one item at a time.
	TallyStart Law = "start of a tally"
	TallyStep  Law = "step of a tally"
	// TallyOfResult: the tallies of a result follow from those of its operands.
	TallyOfResult Law = "tally of a result"
	// Length: only the empty sequence has length 0, and none has less.
	Length Law = "length"
	// Ends: the length and the two ends of a sequence follow from its pieces.
	Ends Law = "ends of a sequence"
	// Cancel: a concatenation and the length of a piece determine that piece.
	Cancel Law = "cancellation"
	// Regroup: concatenation is associative.
	Regroup Law = "associativity"
)

// An Axiom is an instance of a law: Body holds for all Vars.
type Axiom struct {
	Law  Law
	Vars []*Term
	Body *Term

	// The rest has no meaning. It tells a [Guide] what the axiom is made of.
	About *Term   // the application that it describes, if any
	Terms []*Term // those that it relates to About: the same in earlier heaps, or operands
	Lemma int     // for the law Lemma, an index into [Config.Lemmas]
}

// about returns the axiom that body holds of app, an application to variables,
// and for all values of some more variables.
func about(law Law, app, body *Term, more ...*Term) Axiom {
	return Axiom{Law: law, Vars: with(app, more...), Body: body, About: app}
}

// relating returns a with the given Terms.
func (a Axiom) relating(terms ...*Term) Axiom {
	a.Terms = terms
	return a
}

// with returns the arguments of app, and more.
func with(app *Term, more ...*Term) []*Term {
	return append(append([]*Term(nil), app.Args...), more...)
}
