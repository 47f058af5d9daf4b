package logic

import (
	"context"
	"errors"

	"github.com/flvet/flvet/logic/fl"
)

// Verify checks the declarations of p's own package, and returns their results
// in the order definitions, eqsps, lemmas, procedures. An error means that the
// run is void: the solver is missing, crashed or passed the deadline, or ctx
// was cancelled.
func Verify(ctx context.Context, p *fl.Program, opts Options) ([]Result, error) {
	return nil, errors.New("the prover is not built yet")
}
