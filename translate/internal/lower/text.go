package lower

import (
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"
)

// text returns the user's words for a value.
func (s *source) text(v ssa.Value) string {
	if c, ok := v.(*ssa.Const); ok && c.Value != nil {
		return c.Value.String()
	} else if isNil(v) {
		return "nil"
	}
	if e := s.exprs[v]; e != nil && !isAddress(v) {
		return types.ExprString(e)
	}
	switch v := v.(type) {
	case *ssa.Parameter, *ssa.Function:
		return v.Name()
	case *ssa.Alloc:
		if !s.declared(v) && v.Comment == "new" {
			return "new(" + s.typeText(pointee(v.Type())) + ")"
		}
	case *ssa.UnOp:
		if v.Op == token.MUL {
			return s.target(v.X)
		}
	case *ssa.Extract:
		return s.text(v.Tuple)
	case *ssa.MakeInterface:
		return s.text(v.X)
	case *ssa.ChangeInterface:
		return s.text(v.X)
	case *ssa.ChangeType:
		return s.text(v.X)
	}
	if isAddress(v) {
		return "&" + s.target(v)
	}
	return "a value of type " + s.typeText(v.Type())
}

// target returns the user's words for what a pointer points to.
func (s *source) target(ptr ssa.Value) string {
	switch v := ptr.(type) {
	case *ssa.Global, *ssa.FreeVar:
		return v.Name()
	case *ssa.Alloc:
		if s.declared(v) {
			return v.Comment
		}
		return s.typeText(pointee(v.Type())) + "{…}"
	case *ssa.FieldAddr:
		name := "(field)"
		if fields, ok := pointee(v.X.Type()).Underlying().(*types.Struct); ok {
			name = fields.Field(v.Field).Name()
		}
		if isAddress(v.X) {
			return s.target(v.X) + "." + name
		}
		return s.text(v.X) + "." + name
	case *ssa.IndexAddr:
		return s.containerText(v.X) + "[" + s.text(v.Index) + "]"
	}
	return "*" + s.text(ptr)
}

// containerText returns the user's words for what is indexed, where go/ssa has the address of an array.
func (s *source) containerText(x ssa.Value) string {
	if isAddress(x) {
		return s.target(x)
	}
	return s.text(x)
}

// typeText spells a type as the function's package would.
func (s *source) typeText(t types.Type) string {
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg == s.pkg {
			return ""
		}
		return pkg.Name()
	})
}
