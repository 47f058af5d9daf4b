package support

import (
	"reflect"
	"unsafe"
)

// A flvetBlock is a stretch of memory that a pointer or a slice leads to.
type flvetBlock struct {
	value      reflect.Value // the pointer's target, or the slice at its full capacity
	array      bool          // it is a slice
	start, end uintptr
}

// flvetTarget returns the block of a value that has an address.
func flvetTarget(v reflect.Value) flvetBlock {
	return flvetBlock{value: v, start: v.UnsafeAddr(), end: v.UnsafeAddr() + v.Type().Size()}
}

// flvetBacking returns the block that a slice can reach.
func flvetBacking(s reflect.Value) flvetBlock {
	size := uintptr(s.Cap()) * s.Type().Elem().Size()
	return flvetBlock{value: s.Slice(0, s.Cap()), array: true, start: s.Pointer(), end: s.Pointer() + size}
}

func (b flvetBlock) holds(inner flvetBlock) bool { return b.start <= inner.start && inner.end <= b.end }

// A flvetSurvey is all the memory that some roots lead to.
type flvetSurvey struct {
	blocks []flvetBlock
	maps   []reflect.Value
	seen   map[[2]interface{}]bool // types and identities
}

// visit adds what v, which has an address, leads to.
func (s *flvetSurvey) visit(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct, reflect.Array:
		for _, member := range flvetMembers(v) {
			s.visit(member)
		}
	case reflect.Interface:
		if !v.IsNil() {
			s.visit(flvetVariable(v.Elem()))
		}
	case reflect.Pointer, reflect.Slice, reflect.Map:
		key := [2]interface{}{v.Type(), flvetIdentity(v)}
		if !v.IsNil() && !s.seen[key] {
			s.seen[key] = true
			s.follow(v)
		}
	}
}

func (s *flvetSurvey) follow(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		s.blocks = append(s.blocks, flvetTarget(v.Elem()))
		s.visit(v.Elem())
	case reflect.Slice:
		block := flvetBacking(v)
		s.blocks = append(s.blocks, block)
		for i := 0; block.start < block.end && i < v.Cap(); i++ {
			s.visit(block.value.Index(i))
		}
	default:
		s.maps = append(s.maps, flvetVariable(v))
		for it := v.MapRange(); it.Next(); {
			s.visit(flvetVariable(it.Key()))
			s.visit(flvetVariable(it.Value()))
		}
	}
}

// A flvetCopy is what a survey's memory held at one time.
type flvetCopy struct {
	*flvetSurvey                          // which keeps the addresses from being used again
	contents     []unsafe.Pointer         // of each block
	maps         map[uintptr][]flvetValue // their keys and values, in turns
}

func (s *flvetSurvey) save() *flvetCopy {
	c := &flvetCopy{flvetSurvey: s, contents: make([]unsafe.Pointer, len(s.blocks)), maps: map[uintptr][]flvetValue{}}
	for i, b := range s.blocks {
		if b.array {
			c.contents[i] = reflect.AppendSlice(reflect.Zero(b.value.Type()), b.value).UnsafePointer()
		} else {
			c.contents[i] = flvetVariable(b.value).Addr().UnsafePointer()
		}
	}
	for _, m := range s.maps {
		c.maps[m.Pointer()] = flvetPairs(m)
	}
	return c
}

// at returns the copy of a place.
func (c *flvetCopy) at(place reflect.Value) reflect.Value {
	wanted := flvetTarget(place)
	for i, b := range c.blocks {
		if wanted.start < wanted.end && b.holds(wanted) {
			return reflect.NewAt(place.Type(), unsafe.Add(c.contents[i], wanted.start-b.start)).Elem()
		}
	}
	return reflect.New(place.Type()).Elem() // it was not allocated yet
}
