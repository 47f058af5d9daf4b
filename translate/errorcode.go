package translate

import (
	"go/types"
	"math/big"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// ErrorCode returns the code that stands for the value of a package-level variable,
// if that starts as a result of errors.New and never changes.
func ErrorCode(v *types.Var) *big.Int {
	return model.ErrorCode(fl.Name{Pkg: v.Pkg().Path(), Local: v.Name()}).Value
}
