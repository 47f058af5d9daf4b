package support

import (
	"fmt"
	"math/rand"
	"reflect"
)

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

// FlvetMake returns a pointer to a new map or slice of the type of ptr.path. If that is
// a pointer, it is a slice of what that points to, or with spread of the elements of that.
func FlvetMake(ptr interface{}, path string, length int, spread bool) interface{} {
	t := flvetPlace(ptr, path).Type()
	if t.Kind() == reflect.Map {
		return flvetVariable(reflect.MakeMap(t)).Addr().Interface()
	}
	if spread {
		t = t.Elem()
	}
	return flvetVariable(reflect.MakeSlice(reflect.SliceOf(t.Elem()), length, length)).Addr().Interface()
}

// FlvetCut is ptr.path[low:high:limit].
func FlvetCut(ptr interface{}, path string, low, high, limit int) interface{} {
	return flvetPlace(ptr, path).Slice3(low, high, limit).Interface()
}

// FlvetGet is ptr.path.
func FlvetGet(ptr interface{}, path string) interface{} { return flvetPlace(ptr, path).Interface() }

// FlvetEntry returns a pointer to a struct with a Key and a Value for the map ptr.path.
func FlvetEntry(ptr interface{}, path string) interface{} {
	t := flvetPlace(ptr, path).Type()
	fields := []reflect.StructField{{Name: "Key", Type: t.Key()}, {Name: "Value", Type: t.Elem()}}
	return reflect.New(reflect.StructOf(fields)).Interface()
}

// FlvetPut is ptr.path[entry.Key] = entry.Value.
func FlvetPut(ptr interface{}, path string, entry interface{}) {
	flvetPlace(ptr, path).SetMapIndex(flvetPlace(entry, "Key"), flvetPlace(entry, "Value"))
}

// FlvetShuffle puts the entries of the map ptr.path into it anew. Left alone, Go ranges
// over a small map only in the order of insertion, from a random start.
func FlvetShuffle(ptr interface{}, path string) {
	m := flvetPlace(ptr, path)
	keys := m.MapKeys()
	values := make([]reflect.Value, len(keys))
	for i, key := range keys {
		values[i] = m.MapIndex(key)
		m.SetMapIndex(key, reflect.Value{})
	}
	for _, i := range rand.Perm(len(keys)) {
		m.SetMapIndex(keys[i], values[i])
	}
}

// Fill sets ptr.path to a value that is not zero, and is the same for the same
// id. It is for the values of which a counterexample says no more.
func (c *FlvetCase) Fill(ptr interface{}, path string, id int64) {
	place := flvetPlace(ptr, path)
	key := fmt.Sprint(place.Type(), id)
	if _, ok := c.filled[key]; !ok {
		c.filled[key] = reflect.New(place.Type()).Elem()
		flvetFill(c.filled[key], id)
	}
	place.Set(c.filled[key])
}

func flvetFill(v reflect.Value, id int64) {
	switch t := v.Type(); t.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(t.Elem()).Convert(t))
	case reflect.Map:
		v.Set(reflect.MakeMap(t))
	case reflect.Slice:
		v.Set(reflect.MakeSlice(t, 0, 0))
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
			flvetFill(v.Index(i), id)
		}
	case reflect.Struct:
		if v.NumField() > 0 {
			flvetFill(flvetUnlock(v.Field(0)), id)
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
