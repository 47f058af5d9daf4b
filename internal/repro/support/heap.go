package support

import (
	"fmt"
	"reflect"
	"strings"
	"unsafe"
)

// A flvetHeap is the heap now, or a copy of it from before the call.
type flvetHeap struct {
	saved map[flvetNode]reflect.Value // nil for the heap now
	old   *flvetHeap

	open         map[string]bool // the applications under way
	depth, steps int
}

func (h *flvetHeap) contents(n flvetNode) reflect.Value {
	now := reflect.ValueOf(n.ptr).Elem()
	if h.saved == nil {
		return now
	}
	if v, ok := h.saved[n]; ok {
		return v
	}
	return reflect.New(now.Type()).Elem() // it was not allocated yet
}

// flvetSelect follows a dotted path of fields, exported or not. The blank field
// with index 2 is called _#2.
func flvetSelect(v reflect.Value, path string) reflect.Value {
	for _, name := range strings.FieldsFunc(path, func(r rune) bool { return r == '.' }) {
		i := 0
		for v.Type().Field(i).Name != name && fmt.Sprint("_#", i) != name {
			i++
		}
		v = flvetUnlock(v.Field(i))
	}
	return v
}

func flvetUnlock(v reflect.Value) reflect.Value {
	return reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
}

func flvetPlace(ptr interface{}, path string) reflect.Value {
	return flvetSelect(reflect.ValueOf(ptr).Elem(), path)
}

// FlvetVar returns the present value of ptr.path, or of *ptr if path is empty.
func FlvetVar(ptr interface{}, path string) FlvetExpr {
	return FlvetConst(flvetImport(flvetPlace(ptr, path)))
}

// FlvetSet is ptr.path = v, for a field that this package cannot name.
func FlvetSet(ptr interface{}, path string, v interface{}) {
	place := flvetPlace(ptr, path)
	place.Set(reflect.ValueOf(v).Convert(place.Type()))
}

// FlvetNew returns a new node of the type that ptr.path points to.
func FlvetNew(ptr interface{}, path string) interface{} {
	return reflect.New(flvetPlace(ptr, path).Type().Elem()).Interface()
}

// FlvetAddr is &ptr.path.
func FlvetAddr(ptr interface{}, path string) interface{} {
	return flvetPlace(ptr, path).Addr().Interface()
}

// Fill sets ptr.path to a value that is not zero, and is the same for the same
// id. A slice gets the given length.
func (c *FlvetCase) Fill(ptr interface{}, path string, id int64, length int) {
	place := flvetPlace(ptr, path)
	key := fmt.Sprint(place.Type(), id)
	if _, ok := c.filled[key]; !ok {
		c.filled[key] = reflect.New(place.Type()).Elem()
		flvetFill(c.filled[key], id, length)
	}
	place.Set(c.filled[key])
}

func flvetFill(v reflect.Value, id int64, length int) {
	switch t := v.Type(); t.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(t.Elem()).Convert(t))
	case reflect.Map:
		v.Set(reflect.MakeMap(t))
	case reflect.Slice:
		v.Set(reflect.MakeSlice(t, length, length+1).Slice3(0, length, length))
	case reflect.Chan:
		v.Set(reflect.MakeChan(reflect.ChanOf(reflect.BothDir, t.Elem()), 0).Convert(t))
	case reflect.Func:
		v.Set(reflect.MakeFunc(t, func([]reflect.Value) (results []reflect.Value) {
			for i := 0; i < t.NumOut(); i++ {
				results = append(results, reflect.Zero(t.Out(i)))
			}
			return results
		}))
	case reflect.Array:
		for i := 0; i < v.Len(); i++ {
			flvetFill(v.Index(i), id, length)
		}
	case reflect.Struct:
		if v.NumField() > 0 {
			flvetFill(flvetUnlock(v.Field(0)), id, length)
		}
	case reflect.Bool:
		v.SetBool(true)
	case reflect.String:
		v.SetString(fmt.Sprint(id))
	case reflect.Complex64, reflect.Complex128:
		v.SetComplex(complex(float64(id), 0))
	default:
		if n := reflect.ValueOf(id); n.Type().ConvertibleTo(t) {
			v.Set(n.Convert(t))
		}
	}
}
