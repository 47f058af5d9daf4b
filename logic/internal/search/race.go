package search

import (
	"context"

	"github.com/flvet/flvet/logic/internal/search/refute"
)

// searchAtLength looks hard for a failing input. For a procedure, the later steps go on
// meanwhile, and [effort.awaitSearch] has the result.
func (e *effort) searchAtLength() bool {
	pr, ok := e.proof.(*procProof)
	if !ok || pr.dump != nil {
		e.refutation = e.thoroughly()
		return e.refutation != nil
	}
	before, _ := pr.snapshot().(*procProof)
	ctx, cancel := context.WithCancel(e.ctx)
	pr.purse.ctx = ctx
	var found *refute.Refutation
	var fault any
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer func() { fault = recover() }()
		if found = e.thoroughly(); found != nil {
			cancel()
		}
	}()
	e.join = func() {
		<-done
		pr.purse.ctx = e.ctx
		cancel()
		if fault != nil {
			panic(fault)
		}
		if e.refutation = found; found != nil {
			*pr = *before // how far the proof has got is a matter of timing
		}
	}
	return false
}

func (e *effort) thoroughly() *refute.Refutation {
	found, err := e.target.Thorough(e.solve)
	if err != nil {
		e.kernel.Fail(err)
	}
	return found
}

// awaitSearch reports whether there is a failing input. One counts before a proof, so
// that it makes no difference which was found first.
func (e *effort) awaitSearch() bool {
	if join := e.join; join != nil {
		e.join = nil
		join()
	}
	return e.refutation != nil
}
