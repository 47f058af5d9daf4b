package model

import (
	"fmt"
	"go/types"

	"github.com/flvet/flvet/logic/fl"
)

// note returns an application of a notation to args, and defines it if it is new.
// The body must depend only on the name, and on the parameters that it is given.
func (m *Model) note(name fl.Name, result fl.Sort, args []fl.Expr, body func(params []fl.Expr) fl.Expr) fl.Expr {
	apply := fl.Apply{Def: name, Args: args, Result: result}
	_, defined := m.notations[name]
	if defined {
		return apply
	}
	def := fl.Def{Name: name, Result: result}
	for i, arg := range args {
		sort := arg.Type()
		if sort.Kind == fl.Int && sort.Domain <= fl.Uint64 {
			sort = integer
		}
		def.Params = append(def.Params, fl.Var{Name: string(rune('a' + i)), ID: -1 - i, Sort: sort})
	}
	def.Body = body(ValueOf(nil, def.Params).Leaves)
	m.notations[name] = def
	return apply
}

// variant tells apart the notations for containers of different types.
func variant(t types.Type) string {
	t = Under(t)
	class := innerClass(t)
	switch t := t.(type) {
	case *types.Map:
		class = mapClass(t.Key(), t.Elem())
	case *types.Pointer:
		class = innerClass(t.Elem().Underlying())
	}
	return fmt.Sprintf("%s %s %x", spelling(t), class, identity(t))
}

// fieldVariant tells apart the notations for array fields.
func fieldVariant(p Place) string {
	return fmt.Sprintf("%s.%s %s", p.owner.Pkg, p.owner.Local, variant(p.Type))
}

// resultSort returns the sort in which a notation gives a value of type t.
func (m *Model) resultSort(t types.Type) fl.Sort {
	sort := m.Sort(t)
	if sort.Kind == fl.Int {
		return codeSort(sort)
	}
	return sort
}

// item returns element i of a window onto some storage. It reads the storage even if i is out of range.
func (m *Model) item(storage fl.Expr, w Window, i fl.Expr, elem types.Type) fl.Expr {
	held := fl.Var{Name: "elements", ID: -9, Sort: storage.Type()}
	at := Plus(w.Offset, i)
	code := m.inRange(i, w.Len, fl.Item{X: held, Index: at, Sort: m.CodeSort(elem)}, w.Holder, at)
	return Coerce(fl.Let{Var: held, Value: storage, Body: code}, m.resultSort(elem))
}

// inRange returns code if 0 <= i < n, and else a code that depends only on the scalars in context.
func (m *Model) inRange(i, n, code fl.Expr, context ...fl.Expr) fl.Expr {
	within := binary(fl.And, binary(fl.Le, fl.Num(0), i), binary(fl.Lt, i, n))
	return fl.Cond{If: within, Then: code, Else: unspecified(code.Type(), context...)}
}

func unspecified(sort fl.Sort, context ...fl.Expr) fl.Expr {
	e := fl.Abstract{Name: "unspecified", Sort: sort}
	for _, x := range context {
		e.Args = append(e.Args, Coerce(x, anyCode))
	}
	return e
}
