package support

import "reflect"

// locate follows a dotted path from a pointer or a slice. Each step "?" takes the next of
// the indexes. If there is no such place, it returns the value that stands for its contents.
func (h *flvetHeap) locate(from flvetValue, path string, indexes []flvetValue) (reflect.Value, flvetValue) {
	var place reflect.Value
	switch from := from.(type) {
	case flvetPointer:
		place = reflect.ValueOf(from.ptr).Elem()
	case flvetSlice:
		place = from.header
	default:
		return place, flvetUnknown{}
	}
	for _, step := range flvetSteps(path) {
		if step != "?" {
			place = flvetSelect(place, step)
			continue
		}
		i := flvetSmall(indexes[0], place.Len()-1)
		if i < 0 {
			return place, h.unspecified(from, indexes...)
		}
		place = place.Index(i)
		indexes = indexes[1:]
	}
	return place, nil
}

// unspecified returns what lies at indexes that are out of range.
func (h *flvetHeap) unspecified(container flvetValue, indexes ...flvetValue) flvetValue {
	h.memory.beyond = true
	return flvetUnknown{flvetKey(container) + flvetKey(flvetCollection{elems: indexes})}
}

// at applies f to the place that a path leads to from x.
func (x FlvetExpr) at(path string, indexes []FlvetExpr, f func(*flvetHeap, reflect.Value) flvetValue) FlvetExpr {
	return x.with(indexes, func(h *flvetHeap, from flvetValue, indexes []flvetValue) flvetValue {
		place, otherwise := h.locate(from, path, indexes)
		if otherwise != nil {
			return otherwise
		}
		return f(h, place)
	})
}

// Field is x.path, for a node.
func (x FlvetExpr) Field(path string, indexes ...FlvetExpr) FlvetExpr {
	return x.at(path, indexes, (*flvetHeap).load).Reading(x)
}

// Load is (*x).path, for any other pointer.
func (x FlvetExpr) Load(path string, indexes ...FlvetExpr) FlvetExpr {
	return x.at(path, indexes, (*flvetHeap).load).behind(x)
}

// Address is &x.path.
func (x FlvetExpr) Address(path string, indexes ...FlvetExpr) FlvetExpr {
	return x.at(path, indexes, func(_ *flvetHeap, place reflect.Value) flvetValue { return flvetImport(place.Addr()) })
}

// Part is &x.path, or nil if x is.
func (x FlvetExpr) Part(path string) FlvetExpr {
	return x.Op("==", FlvetConst(nil)).If(FlvetConst(nil), x.Address(path))
}

// Window is x.path[:], for an array.
func (x FlvetExpr) Window(path string) FlvetExpr {
	return x.at(path, nil, func(_ *flvetHeap, place reflect.Value) flvetValue { return flvetImport(place.Slice(0, place.Len())) })
}
