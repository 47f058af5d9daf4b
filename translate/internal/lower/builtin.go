package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
)

// builtin translates a call of a builtin. The builtins new, make and panic are
// instructions of their own.
func (f *frame) builtin(v *ssa.Call, name string) value {
	args := v.Call.Args
	switch name {
	case "min":
		return f.extreme(v, fl.Min)
	case "max":
		return f.extreme(v, fl.Max)
	case "len":
		return scalar(f.length(args[0]))
	case "cap":
		result := f.opaque(v)
		f.know(binary(fl.Ge, result.leaves[0], f.length(args[0])))
		return result
	case "append", "copy", "clear":
		if _, isMap := args[0].Type().Underlying().(*types.Map); isMap {
			break
		}
		if name == "append" {
			f.rely(appendFits)
		}
		elements := f.elements(args[0])
		if !elements.writable {
			f.refuse("%s to %s is not supported, because a node may lie in its elements; use a slice that this function makes",
				name, f.text(args[0]))
		}
		f.write(&address{outside: elements}, nil)
	case "delete":
		f.checkKey(args[0])
	case "print", "println", "real", "imag", "complex", "ssa:deferstack":
	case "close":
		f.refuseChannel()
	default:
		f.refuse("the builtin %s is not supported", name)
	}
	return f.opaque(v)
}
