package support

import (
	"fmt"
	"math/big"
	"reflect"
	"strings"
)

// A flvetValue is a bool, a *big.Int, a string, a flvetCollection or one of the
// types below. Nil pointers, slices and maps, and zero opaque values, are nil.
type flvetValue interface{}

type (
	flvetPointer struct{ ptr interface{} }
	flvetSlice   struct{ header reflect.Value }
	flvetMap     struct{ header reflect.Value }
	flvetRecord  struct{ members []flvetValue } // a struct or an array
	flvetOpaque  struct{ identity string }      // a value that can only be compared
	// flvetUnknown is a field of nil, a recursion that does not end, or an element that
	// is out of range. Two with one identity, if that is not empty, are equal.
	flvetUnknown struct{ identity string }
)

func flvetKnown(values ...flvetValue) bool {
	for _, v := range values {
		if _, unknown := v.(flvetUnknown); unknown {
			return false
		}
	}
	return true
}

// flvetImport converts a Go value, which must have an address if it is a struct.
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
	case k == reflect.Struct, k == reflect.Array:
		members := flvetMembers(v)
		record := flvetRecord{make([]flvetValue, len(members))}
		for i, member := range members {
			if k == reflect.Array || v.Type().Field(i).Name != "_" { // == skips a blank field
				record.members[i] = flvetImport(member)
			}
		}
		return record
	case v.IsZero():
		return nil
	case k == reflect.Interface:
		return flvetOpen(v.Elem())
	case k == reflect.Func:
		return flvetClosure(v)
	case k == reflect.Pointer:
		return flvetPointer{v.Elem().Addr().Interface()}
	case k == reflect.Slice:
		return flvetSlice{flvetVariable(v)}
	case k == reflect.Map:
		return flvetMap{flvetVariable(v)}
	}
	return flvetOpaque{flvetIdentity(v)}
}

// flvetMembers returns the fields of a struct, or the elements of an array or a slice.
func flvetMembers(v reflect.Value) []reflect.Value {
	count, member := v.Len, v.Index
	if v.Kind() == reflect.Struct {
		count, member = v.NumField, v.Field
	}
	members := make([]reflect.Value, count())
	for i := range members {
		members[i] = flvetUnlock(member(i))
	}
	return members
}

// flvetSmall returns an integer that is from 0 to limit, or else -1.
func flvetSmall(v flvetValue, limit int) int {
	n, _ := v.(*big.Int)
	if n == nil || n.Sign() < 0 || n.Cmp(big.NewInt(int64(limit))) > 0 {
		return -1
	}
	return int(n.Int64())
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
	case flvetPointer:
		return fmt.Sprintf("%T(%p)", v.ptr, v.ptr)
	case flvetSlice:
		return flvetIdentity(v.header)
	case flvetMap:
		return flvetIdentity(v.header)
	case flvetRecord:
		for _, member := range v.members {
			if flvetKey(member) != "0" {
				return flvetCollection{elems: v.members}.format(flvetKey)
			}
		}
		return "0"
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
