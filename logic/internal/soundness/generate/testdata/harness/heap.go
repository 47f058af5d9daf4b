package main

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// A heap ties the objects of a state to the Go values that stand for them.
type heap struct {
	objects  []object
	pointers []reflect.Value // not valid for nil, or for an object that nothing leads to
}

func element(path string, index int64) string { return fmt.Sprintf("%s[%d]", path, index) }

func isCompound(v reflect.Value) bool { return v.Kind() == reflect.Struct || v.Kind() == reflect.Array }

// eachField visits the elements of an array or the fields of a struct, exported or not, with their paths.
func eachField(v reflect.Value, path string, visit func(reflect.Value, string)) {
	if v.Kind() == reflect.Array {
		for i := range v.Len() {
			visit(v.Index(i), element(path, int64(i)))
		}
		return
	}
	for i := range v.NumField() {
		field := v.Field(i)
		writable := reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem()
		visit(writable, strings.TrimPrefix(path+"."+v.Type().Field(i).Name, "."))
	}
}

// fill sets v from the values under its path.
func (h *heap) fill(v reflect.Value, path string, values map[string]int64) {
	n := values[path]
	switch {
	case v.CanInt():
		v.SetInt(n)
	case v.CanUint():
		v.SetUint(uint64(n))
	case isCompound(v):
		eachField(v, path, func(field reflect.Value, path string) { h.fill(field, path, values) })
	case n == 0:
	case v.Kind() == reflect.Map:
		v.Set(h.entries(n))
	case v.Kind() != reflect.Pointer:
		panic("cannot fill a " + v.Type().String())
	default:
		if !h.pointers[n].IsValid() {
			h.pointers[n] = reflect.New(v.Type().Elem())
			h.fill(h.pointers[n].Elem(), "", h.objects[n].Fields)
		}
		v.Set(h.pointers[n])
	}
}

// record is the reverse of fill. It adds the new objects that v points to.
func (h *heap) record(v reflect.Value, path string, values map[string]int64) {
	switch {
	case v.CanInt():
		values[path] = v.Int()
	case v.CanUint():
		values[path] = int64(v.Uint())
	case isCompound(v):
		eachField(v, path, func(field reflect.Value, path string) { h.record(field, path, values) })
	case v.Kind() == reflect.Map:
		for key, value := range v.Seq2() {
			values[element(path, key.Int())] = value.Int()
		}
	case v.IsNil():
		values[path] = 0
	default:
		if !slices.ContainsFunc(h.pointers, v.Equal) {
			h.pointers = append(h.pointers, v)
			h.objects = append(h.objects, object{Type: v.Type().Elem().Name()})
		}
		values[path] = int64(slices.IndexFunc(h.pointers, v.Equal))
	}
}

// snapshot returns the objects as they are now.
func (h *heap) snapshot() []object {
	for at := 0; at < len(h.pointers); at++ {
		if h.pointers[at].IsValid() {
			fields := map[string]int64{}
			h.record(h.pointers[at].Elem(), "", fields)
			h.objects[at].Fields = fields
		}
	}
	return h.objects
}
