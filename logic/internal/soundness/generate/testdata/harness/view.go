package main

import (
	"fmt"
	"reflect"
)

var elementTypes = map[string]reflect.Type{"[]int8": reflect.TypeFor[int8](), "[]Pair": reflect.TypeFor[Pair]()}

// entries returns the map that an object stands for.
func (h *heap) entries(at int64) reflect.Value {
	if !h.pointers[at].IsValid() {
		m := map[int8]int8{}
		for path, value := range h.objects[at].Fields {
			var key int8
			if _, err := fmt.Sscanf(path, "[%d]", &key); err != nil {
				panic(err)
			}
			m[key] = int8(value)
		}
		h.pointers[at] = reflect.ValueOf(&m)
	}
	return h.pointers[at].Elem()
}

// aim makes a slice or a pointer lead into its holder.
func (h *heap) aim(v reflect.Value, holder int64, to view) {
	switch {
	case v.Kind() == reflect.Pointer:
		v.Set(h.find(holder, to.Path).Addr())
	case to.Cap == 0:
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	default:
		v.Set(h.find(holder, to.Path).Slice3(int(to.Offset), int(to.Offset+to.Len), int(to.Offset+to.Cap)))
	}
}

// find returns what lies at a path of an object. It builds an array when it is first needed.
func (h *heap) find(at int64, want string) (found reflect.Value) {
	if o := h.objects[at]; !h.pointers[at].IsValid() {
		h.pointers[at] = reflect.New(reflect.ArrayOf(int(o.Len), elementTypes[o.Type]))
		h.fill(h.pointers[at].Elem(), "", o.Fields)
	}
	var search func(reflect.Value, string)
	search = func(v reflect.Value, path string) {
		if path == want {
			found = v
		} else if isCompound(v) {
			eachField(v, path, search)
		}
	}
	search(h.pointers[at].Elem(), "")
	return found
}
