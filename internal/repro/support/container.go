package support

import (
	"fmt"
	"math/big"
	"reflect"
)

// flvetHeader returns the header of a slice, which may be nil.
func flvetHeader(v flvetValue) reflect.Value {
	if s, ok := v.(flvetSlice); ok {
		return s.header
	}
	return reflect.ValueOf([]bool(nil))
}

// Length is len(x), for a slice.
func (x FlvetExpr) Length() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return big.NewInt(int64(flvetHeader(v).Len())) })
}

// TextLength is len(x), for a string.
func (x FlvetExpr) TextLength() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return big.NewInt(int64(len(v.(string)))) })
}

// Capacity is cap(x), for a slice.
func (x FlvetExpr) Capacity() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return big.NewInt(int64(flvetHeader(v).Cap())) })
}

// Slice is x[low:high:limit], for a slice.
func (x FlvetExpr) Slice(low, high, limit FlvetExpr) FlvetExpr {
	return x.with([]FlvetExpr{low, high, limit}, func(h *flvetHeap, v flvetValue, bounds []flvetValue) flvetValue {
		header := flvetHeader(v)
		k := flvetSmall(bounds[2], header.Cap())
		j := flvetSmall(bounds[1], k)
		i := flvetSmall(bounds[0], j)
		if i < 0 {
			return h.unspecified(v, bounds...)
		}
		return flvetImport(header.Slice3(i, j, k))
	})
}

// Index is x[i], for a slice.
func (x FlvetExpr) Index(i FlvetExpr) FlvetExpr {
	return x.with([]FlvetExpr{i}, func(h *flvetHeap, v flvetValue, index []flvetValue) flvetValue {
		header := flvetHeader(v)
		n := flvetSmall(index[0], header.Len()-1)
		if n < 0 {
			return h.unspecified(v, index...)
		}
		return h.load(header.Index(n))
	}).through(x)
}

// Seq is seq(x), for a slice.
func (x FlvetExpr) Seq() FlvetExpr {
	return x.then(func(h *flvetHeap, v flvetValue) flvetValue { return h.elements(flvetSlice{flvetHeader(v)}) }).through(x)
}

// Dict is dict(x), for a map.
func (x FlvetExpr) Dict() FlvetExpr {
	return x.then(func(h *flvetHeap, v flvetValue) flvetValue {
		if m, ok := v.(flvetMap); ok {
			return h.entries(m)
		}
		return flvetDict(nil)
	}).through(x)
}

// FlvetStruct returns a struct.
func FlvetStruct(members ...FlvetExpr) FlvetExpr {
	return flvetCompute(func(_ *flvetHeap, values []flvetValue) flvetValue { return flvetRecord{values} }, members...)
}

// Member is field i of the struct x.
func (x FlvetExpr) Member(i int) FlvetExpr {
	return flvetStrict(func(h *flvetHeap) flvetValue {
		switch v := x.value(h).(type) {
		case flvetRecord:
			return v.members[i]
		case flvetUnknown:
			if v.identity != "" {
				v.identity += fmt.Sprint(".", i)
			}
			return v
		}
		return big.NewInt(0)
	}, x)
}

// Array returns the array that holds the sequence x.
func (x FlvetExpr) Array() FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue { return flvetRecord{v.(flvetCollection).elems} })
}

// Elements is seq(x), for an array of n elements.
func (x FlvetExpr) Elements(n int) FlvetExpr {
	return x.then(func(_ *flvetHeap, v flvetValue) flvetValue {
		array, _ := v.(flvetRecord)
		for len(array.members) < n { // a zero value is just 0
			array.members = append(array.members, flvetValue(big.NewInt(0)))
		}
		return flvetCollect("seq", array.members)
	})
}
