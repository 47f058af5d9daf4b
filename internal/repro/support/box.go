package support

import (
	"fmt"
	"reflect"
	"strings"
)

// A flvetBox is an interface that is not nil.
type flvetBox struct {
	typ   string // without type arguments
	value flvetValue
	real  interface{} // nil if an annotation made it
}

func flvetOpen(v reflect.Value) flvetBox {
	return flvetBox{flvetTypeName(v.Type()), flvetImport(flvetVariable(v)), v.Interface()}
}

func (b flvetBox) String() string { return fmt.Sprintf("%s(%s)", b.typ, flvetKey(b.value)) }

func flvetTypeName(t reflect.Type) string {
	switch {
	case t.Name() != "":
		return strings.SplitN(t.String(), "[", 2)[0]
	case t.Kind() == reflect.Pointer:
		return "*" + flvetTypeName(t.Elem())
	case t.Kind() == reflect.Slice:
		return "[]" + flvetTypeName(t.Elem())
	case t.Kind() == reflect.Map:
		return "map[" + flvetTypeName(t.Key()) + "]" + flvetTypeName(t.Elem())
	}
	return t.String()
}

// Is is is[typ](x).
func (x FlvetExpr) Is(typ string) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue {
		box, _ := v.(flvetBox)
		return box.typ == typ
	})
}

// Assert is x.(typ), which a test leaves open unless x holds that type.
func (x FlvetExpr) Assert(typ string) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue {
		box, _ := v.(flvetBox)
		if box.typ != typ {
			return flvetUnknown{}
		}
		return box.value
	})
}

// Box is any(x), for an x of type typ.
func (x FlvetExpr) Box(typ string) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return flvetBox{typ: typ, value: v} })
}

// Comparable is comparable(x).
func (x FlvetExpr) Comparable() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) (result flvetValue) {
		box, boxed := v.(flvetBox)
		if boxed && box.real == nil {
			return flvetUnknown{}
		}
		defer func() {
			if recover() != nil {
				result = false
			}
		}()
		same := box.real
		return box.real == same
	})
}
