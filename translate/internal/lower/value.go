package lower

import (
	"go/constant"
	"go/types"
	"math/big"

	"golang.org/x/tools/go/ssa"

	"github.com/flvet/flvet/logic/fl"
	"github.com/flvet/flvet/translate/internal/model"
)

// A value is what a go/ssa register holds. Its expressions mention only
// temporaries, which keep their values for as long as the register is in use.
type value struct {
	leaves  []fl.Expr // the scalars
	addr    *address  // or a pointer that only the translation can follow
	fn      *closure  // or a function that it knows
	through *recorder // or a parameter whose calls are recorded
	tuple   []value   // or several results
	items   []fl.Expr // or the codes of variadic arguments that need no array
	turn    fl.Expr   // the code of a range's present key, if it is that
	held    *held     // by an interface, if that is known
	inert   bool      // it is known not to lead to nodes or to the user's code
	tainted bool      // it is known to hold a value that is not inert
	given   []string  // the assumptions under which it is inert
}

func scalar(e fl.Expr) value { return value{leaves: []fl.Expr{e}} }

// static reports whether v has no scalars until they are asked for.
func (v value) static() bool { return v.addr != nil || v.fn != nil || v.through != nil }

// last returns the last result of a call, which must be a scalar.
func (v value) last() fl.Expr {
	if v.tuple != nil {
		v = v.tuple[len(v.tuple)-1]
	}
	return v.leaves[0]
}

func (f *frame) value(v ssa.Value) value {
	switch v := v.(type) {
	case *ssa.Const:
		return value{leaves: f.constant(v), inert: v.IsNil()}
	case *ssa.Function:
		return value{fn: &closure{fn: v, maker: f, origin: v}}
	case *ssa.Global:
		return value{addr: f.globalAddress(v)}
	}
	val, ok := f.values[v]
	if !ok {
		panic("a value is used before it is computed")
	}
	return val
}

// leaves returns the scalars of v.
func (f *frame) leaves(v ssa.Value) []fl.Expr {
	val := f.value(v)
	if val.addr != nil {
		return []fl.Expr{f.pointer(val.addr, v)}
	}
	if val.fn != nil {
		return []fl.Expr{f.supply(val.fn)}
	}
	if val.through != nil {
		return []fl.Expr{f.lose(val.through)}
	}
	return val.leaves
}

func (f *frame) scalar(v ssa.Value) fl.Expr { return f.leaves(v)[0] }

// opaque returns an unknown value for v.
func (f *frame) opaque(v ssa.Value) value {
	return f.results(v, func(t types.Type) []fl.Expr { return f.unknown(f.text(v), t) })
}

// results makes the value of v, or each part of it if it is a tuple.
func (f *frame) results(v ssa.Value, part func(types.Type) []fl.Expr) value {
	tuple, ok := v.Type().(*types.Tuple)
	if !ok {
		return value{leaves: part(v.Type())}
	}
	var all value
	for r := range tuple.Variables() {
		all.tuple = append(all.tuple, value{leaves: part(r.Type())})
	}
	return all
}

func (f *frame) constant(c *ssa.Const) []fl.Expr {
	sort := f.Model.Sort(c.Type())
	switch {
	case c.Value == nil:
		return zeros(f.Model.Vars("", 0, c.Type()))
	case c.Value.Kind() == constant.Bool:
		return []fl.Expr{model.Coerce(fl.BoolLit{Value: constant.BoolVal(c.Value)}, sort)}
	case c.Value.Kind() == constant.String:
		return []fl.Expr{fl.StringLit{Value: constant.StringVal(c.Value)}}
	case always(c.Type(), types.IsInteger): // an integer is its own code
		n, _ := new(big.Int).SetString(constant.ToInt(c.Value).ExactString(), 10)
		lo, hi := sort.Domain.Bounds()
		if lo != nil && (n.Cmp(lo) < 0 || n.Cmp(hi) > 0) { // go/ssa retypes a constant without wrapping it
			f.refuse("the constant %s does not fit its type %s", n, f.typeText(c.Type()))
		}
		return []fl.Expr{fl.IntLit{Value: n}}
	case sort.Domain != fl.String && constant.Sign(c.Value) == 0:
		return []fl.Expr{fl.Num(0)}
	}
	return f.unknown(f.text(c), c.Type())
}

func isInterface(t types.Type) bool { return model.IsInterface(t) }
