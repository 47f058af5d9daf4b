package support

import (
	"fmt"
	"math/big"
	"reflect"
	"sort"
	"strings"
)

// A flvetValue is a bool, a *big.Int, a string, a flvetNode, a flvetOpaque, a
// flvetCollection or a flvetUnknown. Nil pointers and zero opaque values are nil.
type flvetValue interface{}

type (
	flvetNode   struct{ ptr interface{} }
	flvetOpaque struct { // a value that can only be compared
		identity string
		length   int // of a slice
	}
	flvetUnknown    struct{} // a field of nil, or a recursion that does not end
	flvetCollection struct {
		kind  string // "set", "bag" or "seq"
		elems []flvetValue
	}
)

func flvetKnown(values ...flvetValue) bool {
	for _, v := range values {
		if _, unknown := v.(flvetUnknown); unknown {
			return false
		}
	}
	return true
}

// flvetImport converts a Go value.
func flvetImport(v reflect.Value) flvetValue {
	switch k := v.Kind(); {
	case k == reflect.Bool:
		return v.Bool()
	case k == reflect.String:
		return v.String()
	case reflect.Int <= k && k <= reflect.Int64:
		return big.NewInt(v.Int())
	case reflect.Uint <= k && k <= reflect.Uintptr:
		return big.NewInt(0).SetUint64(v.Uint())
	case v.IsZero():
		return nil
	case k == reflect.Pointer && v.Elem().Kind() == reflect.Struct:
		return flvetNode{v.Elem().Addr().Interface()}
	}
	opaque := flvetOpaque{identity: flvetIdentity(v)}
	if v.Kind() == reflect.Slice {
		opaque.length = v.Len()
	}
	return opaque
}

func (o flvetOpaque) String() string { return o.identity }

func flvetIdentity(v reflect.Value) string {
	text := ""
	switch v.Kind() {
	case reflect.Pointer, reflect.Map, reflect.Chan, reflect.Func, reflect.UnsafePointer:
		text = fmt.Sprintf("%#x", v.Pointer())
	case reflect.Slice:
		text = fmt.Sprintf("%#x[:%d:%d]", v.Pointer(), v.Len(), v.Cap())
	case reflect.Interface:
		if !v.IsNil() {
			text = fmt.Sprintf("%s(%s)", v.Elem().Type(), flvetIdentity(v.Elem()))
		}
	case reflect.Array:
		for i := 0; i < v.Len(); i++ {
			text += flvetIdentity(v.Index(i)) + ";"
		}
	case reflect.Struct:
		for i := 0; i < v.NumField(); i++ {
			text += flvetIdentity(v.Field(i)) + ";"
		}
	default:
		text = fmt.Sprintf("%#v", v)
	}
	return text
}

// flvetKey is the same for equal values. Generic definitions call every zero value 0.
func flvetKey(v flvetValue) string {
	if v == nil || v == "" || v == false {
		return "0"
	}
	switch v := v.(type) {
	case string:
		return fmt.Sprintf("%q", v)
	case flvetNode:
		return fmt.Sprintf("%T(%p)", v.ptr, v.ptr)
	case flvetCollection:
		return v.format(flvetKey)
	}
	return fmt.Sprint(v)
}

// flvetOrder compares two integers or two strings.
func flvetOrder(a, b flvetValue) (sign int, ok bool) {
	m, mOK := a.(*big.Int)
	n, nOK := b.(*big.Int)
	if mOK && nOK {
		return m.Cmp(n), true
	}
	s, sOK := a.(string)
	t, tOK := b.(string)
	return strings.Compare(s, t), (sOK || flvetKey(a) == "0") && (tOK || flvetKey(b) == "0")
}

// flvetCollect gives sets and bags an order, and sets no repeats.
func flvetCollect(kind string, elems []flvetValue) flvetCollection {
	c := flvetCollection{kind: kind}
	for _, v := range elems {
		if kind != "set" || c.count(v) == 0 {
			c.elems = append(c.elems, v)
		}
	}
	if kind != "seq" {
		sort.Slice(c.elems, func(i, j int) bool {
			if sign, ok := flvetOrder(c.elems[i], c.elems[j]); ok {
				return sign < 0
			}
			return flvetKey(c.elems[i]) < flvetKey(c.elems[j])
		})
	}
	return c
}

func (c flvetCollection) count(v flvetValue) (n int) {
	for _, elem := range c.elems {
		if flvetKey(elem) == flvetKey(v) {
			n++
		}
	}
	return n
}

func (c flvetCollection) minus(d flvetCollection) flvetCollection {
	rest := flvetCollection{kind: c.kind}
	for _, v := range c.elems {
		if rest.count(v) < c.count(v)-d.count(v) {
			rest.elems = append(rest.elems, v)
		}
	}
	return rest
}

func (c flvetCollection) format(show func(flvetValue) string) string {
	texts := make([]string, len(c.elems))
	for i, v := range c.elems {
		texts[i] = show(v)
	}
	return "{" + strings.Join(texts, ", ") + "}"
}
