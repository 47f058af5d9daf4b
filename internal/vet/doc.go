// Package vet speaks the protocol of go vet -vettool, which runs the tool once
// for each package, dependencies first, and caches what each run leaves.
//
// It stands in for x/tools' unitchecker, which type-checks every dependency and
// lets go vet cache what it must not. The key of that cache covers neither the
// solver nor whether a package was named or only imported, so:
//
//   - an annotated package is verified either way;
//   - only a result without findings may be cached, and only if it comes from
//     the default solver, which -V=full covers.
//
// Findings are thus made afresh in every run, which lets the units of a run
// agree on which of them prints a finding that several have.
package vet
