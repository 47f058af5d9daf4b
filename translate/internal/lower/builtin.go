package lower

import (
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
		return f.capacity(v)
	case "append":
		return f.append(v)
	case "copy":
		return f.copy(v)
	case "clear":
		f.clear(args[0])
	case "delete":
		f.delete(args[0], args[1])
	case "print", "println", "real", "imag", "complex", "ssa:deferstack":
	case "ssa:wrapnilchk": // in (*T).Method, where the method takes a T; the load that follows checks it
		return f.value(args[0])
	case "close":
		f.refuseChannel()
	default:
		f.refuse("the builtin %s is not supported", name)
	}
	return f.opaque(v)
}
