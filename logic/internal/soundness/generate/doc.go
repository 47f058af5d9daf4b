// Package generate writes random Go functions, runs them as the Go compiler
// builds them, and makes up contracts on either side of what they did. It shares
// no code with flvet, so the runs can judge every stage of it.
//
// [Write] makes a [Function] out of the [Constructs], [Compile] builds functions
// into a [Harness] that runs them on a [State], and [Function.Contracts] turns
// the runs into contracts.
//
// [WriteRound] makes a function that may never end, and [RoundHarness] finds out.
//
// # Adding a construct
//
// Each family of constructs has a file, named family_*.go, with one table. An
// entry gives the construct's name and some forms: Go text with holes, which
// writer.go lists.
//
//	{Name: "switch", kind: statement, forms: forms("switch $x {\ncase $y:\n$block}")}
//
// Helpers and types that the forms use go in a file of testdata/prelude, which the
// entry names. An entry may also give the function more parameters, and a grant
// of what they point to. States, terms and preconditions follow from the
// parameters' types and from the layouts in state.go. The parameters that are slices,
// maps or pointers to integers are in contents.go. A new kind of value needs a case in
// [Function.Inputs] and [Function.Input], and in the harness's fill and record.
package generate
