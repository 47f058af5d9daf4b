package repro

import (
	"fmt"
	"go/types"
	"math/big"
	"strconv"

	"github.com/flvet/flvet/logic/fl"
)

// maxLength bounds the slices that a test allocates.
const maxLength = 1 << 20

// store gives a place, which holds the zero value, the value v.
func (t *test) store(p place, v fl.Value) {
	if n := t.nodes[t.ref(p.typ, v)]; n != nil {
		p.direct = p.direct && t.nameable(n.typ)
		t.assign(p, n.name)
		return
	}
	if v.Sort.Kind == fl.Ref || !v.Bool && (v.Int == nil || v.Int.Sign() == 0) {
		return
	}
	switch u := p.typ.Underlying().(type) {
	case *types.Basic:
		if text := t.literal(u, v, p.direct); text != "" {
			t.assign(p, text)
			return
		}
	case *types.Interface:
		t.assign(p, t.implementation(p.typ, u, v.Int))
		return
	}
	// The low bits of a slice's code are its length.
	id, length := int64(new(big.Int).And(v.Int, new(big.Int).SetUint64(1<<64-1)).Uint64()), int64(0)
	if _, ok := p.typ.Underlying().(*types.Slice); ok {
		if length = max(id, 0); length > maxLength {
			panic(obstacle(fmt.Sprintf("the counterexample needs a slice of %d elements", length)))
		}
	}
	t.line("%s.Fill(%s, %d, %d)", t.run, p.reflected(), id, length)
}

func (t *test) assign(p place, value string) {
	if p.direct {
		t.line("%s = %s", p, value)
	} else {
		t.line("%sSet(%s, %s)", t.prefix, p.reflected(), value)
	}
}

// literal spells a value of a basic type, or returns "".
func (t *test) literal(b *types.Basic, v fl.Value, untyped bool) string {
	switch info := b.Info(); {
	case info&types.IsBoolean != 0:
		return "true"
	case info&types.IsString != 0:
		return strconv.Quote(v.Text)
	case info&types.IsInteger != 0:
		if _, err := types.Eval(t.Fset, nil, 0, fmt.Sprintf("%s(%s)", b, v.Int)); err != nil {
			panic(obstacle(fmt.Sprintf("the counterexample needs the value %s for a type parameter, which %s cannot hold", v.Int, b)))
		}
		if !untyped {
			return fmt.Sprintf("%s(%s)", b, v.Int)
		}
		return v.Int.String()
	case info&types.IsFloat != 0 && untyped:
		return v.Int.String()
	}
	return ""
}

// implementation returns a value of an interface type, the same for the same code.
func (t *test) implementation(typ types.Type, u *types.Interface, code *big.Int) string {
	if u.Empty() {
		return strconv.Quote("value " + code.String())
	}
	key := fmt.Sprint(typ, code)
	if t.opaque[key] == "" {
		t.opaque[key] = t.locals.fresh("value")
		if types.Identical(typ, types.Universe.Lookup("error").Type()) {
			t.line("%s := %s.Errorf(\"error %s\")", t.opaque[key], t.use("fmt"), code)
		} else {
			// Verified code calls no method of an interface, so this needs none.
			embedded := t.locals.fresh("methods")
			t.line("type %s = %s", embedded, t.typeName(typ))
			t.line("%s := &struct{ %s }{}", t.opaque[key], embedded)
		}
	}
	return t.opaque[key]
}
