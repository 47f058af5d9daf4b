package repro

import (
	"go/types"
	"math/big"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate"
)

// errorVariables knows the package-level variables that a code can stand for.
type errorVariables struct {
	*file
	byCode map[string]*types.Var
}

func newErrorVariables(f *file) errorVariables {
	errors := errorVariables{f, map[string]*types.Var{}}
	for _, pkg := range f.packages() {
		for _, name := range pkg.Scope().Names() {
			v, ok := pkg.Scope().Lookup(name).(*types.Var)
			if ok && types.IsInterface(v.Type()) {
				errors.byCode[translate.ErrorCode(v).String()] = v
			}
		}
	}
	return errors
}

// variable returns the variable that holds the error with a code, or nil.
func (e errorVariables) variable(code *big.Int) *types.Var { return e.byCode[code.String()] }

// spell returns the name of v in the file, or "" if the package cannot name it.
func (e errorVariables) spell(v *types.Var) string {
	switch {
	case v.Pkg() == e.Pkg:
		return v.Name()
	case !v.Exported() || !e.importable(v.Pkg()):
		return ""
	}
	return e.qualifier(v.Pkg()) + "." + v.Name()
}

// prepare imports the packages of the errors in x, so that no local variable takes their names.
func (e errorVariables) prepare(x fl.Expr) {
	fl.Walk(x, func(x fl.Expr) {
		constant, ok := x.(fl.IntLit)
		if ok && e.variable(constant.Value) != nil {
			e.spell(e.variable(constant.Value))
		}
	})
}
