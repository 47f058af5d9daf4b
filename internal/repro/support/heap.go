package support

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unsafe"
)

// A flvetHeap is the heap now, or a copy of it from before the call.
type flvetHeap struct {
	memory *flvetMemory
	saved  *flvetCopy // nil for the heap now
	old    *flvetHeap

	open         map[string]bool // the applications under way
	depth, steps int
}

// load returns what this heap holds in a place.
func (h *flvetHeap) load(place reflect.Value) flvetValue {
	if h.saved != nil {
		place = h.saved.at(place)
	}
	return flvetImport(place)
}

// elements returns the sequence in a slice.
func (h *flvetHeap) elements(s flvetSlice) flvetCollection {
	elems := make([]flvetValue, s.header.Len())
	for i := range elems {
		elems[i] = h.load(s.header.Index(i))
	}
	return flvetCollect("seq", elems)
}

// entries returns the dict in a map.
func (h *flvetHeap) entries(m flvetMap) flvetCollection {
	if h.saved != nil {
		return flvetDict(h.saved.maps[m.header.Pointer()])
	}
	return flvetDict(flvetPairs(m.header))
}

// flvetPairs returns the keys and the values of a map, in turns.
func flvetPairs(m reflect.Value) []flvetValue {
	var pairs []flvetValue
	for it := m.MapRange(); it.Next(); {
		pairs = append(pairs, flvetImport(flvetVariable(it.Key())), flvetImport(flvetVariable(it.Value())))
	}
	return pairs
}

// flvetSteps splits a dotted path.
func flvetSteps(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return r == '.' })
}

// flvetSelect follows a dotted path of indexes and of fields, exported or not. The
// blank field with index 2 is called _#2.
func flvetSelect(v reflect.Value, path string) reflect.Value {
	for _, step := range flvetSteps(path) {
		i, err := strconv.Atoi(step)
		if err == nil {
			v = v.Index(i)
			continue
		}
		for v.Type().Field(i).Name != step && fmt.Sprint("_#", i) != step {
			i++
		}
		v = flvetUnlock(v.Field(i))
	}
	return v
}

func flvetUnlock(v reflect.Value) reflect.Value {
	return reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem()
}

// flvetVariable returns a copy of v that has an address.
func flvetVariable(v reflect.Value) reflect.Value {
	variable := reflect.New(v.Type()).Elem()
	variable.Set(v)
	return variable
}

func flvetPlace(ptr interface{}, path string) reflect.Value {
	return flvetSelect(reflect.ValueOf(ptr).Elem(), path)
}

// FlvetVar returns the present value of ptr.path, or of *ptr if path is empty.
func FlvetVar(ptr interface{}, path string) FlvetExpr {
	return FlvetConst(flvetImport(flvetPlace(ptr, path)))
}
