package support

import (
	"fmt"
	"reflect"
	"runtime/debug"
	"testing"
)

// A FlvetCase checks one call against its contract.
type FlvetCase struct {
	t         testing.TB
	now       *flvetHeap
	roots     []interface{}     // pointers that lead to all of the input
	names     map[string]string // by flvetKey
	unnamed   int               // how many names were made up
	filled    map[string]reflect.Value
	answers   []interface{} // those that are yet to be given
	undecided string        // a conjunct that has no value
}

// FlvetStart begins a case.
func FlvetStart(t testing.TB, parts ...FlvetPart) *FlvetCase {
	memory := &flvetMemory{parts: parts}
	old := &flvetHeap{memory: memory, open: map[string]bool{}}
	old.old = old
	now := &flvetHeap{memory: memory, old: old, open: map[string]bool{}}
	return &FlvetCase{t: t, now: now, names: map[string]string{}, filled: map[string]reflect.Value{}}
}

// Save gives a name in messages to a node or a variable of the input.
func (c *FlvetCase) Save(name string, ptr interface{}) {
	c.roots = append(c.roots, ptr)
	c.names[flvetKey(flvetPointer{ptr})] = name
}

// SaveContents is Save for the map or the whole array that *ptr is.
func (c *FlvetCase) SaveContents(name string, ptr interface{}) {
	c.roots = append(c.roots, ptr)
	v := flvetImport(flvetPlace(ptr, ""))
	c.names[flvetKey(v)] = name
	if s, ok := v.(flvetSlice); ok && s.header.Len() > 0 {
		c.names[flvetKey(flvetImport(s.header.Index(0).Addr()))] = "&" + name + "[0]"
	}
}

// Call makes the call, given pointers to its arguments and results. A panic fails this
// test, and lets the others run.
func (c *FlvetCase) Call(call func(), variables ...interface{}) {
	c.t.Helper()
	roots := append(c.roots, variables...)
	c.now.old.saved = c.now.memory.survey(roots).save()
	var fault string
	func() {
		defer func() {
			if r := recover(); r != nil {
				fault = fmt.Sprintf("panic: %v\n%s", r, debug.Stack())
			}
		}()
		call()
	}()
	if fault != "" {
		c.t.Fatal(fault)
	}
	c.now.memory.survey(roots)
}

// Post fails the test if a conjunct of the postcondition is false or reads nil.
func (c *FlvetCase) Post(text string, e FlvetExpr) {
	c.t.Helper()
	c.now.steps, c.now.old.steps = 0, 0
	c.now.memory.beyond = false
	switch v := e.value(c.now); {
	case !flvetKnown(v) && c.now.memory.beyond:
		c.t.Fatalf("postcondition %s depends on an index that is out of range", text)
	case v == false && e.sides != nil:
		c.t.Fatalf("postcondition %s fails: the left side is %s, the right side %s",
			text, c.show(e.sides[0].value(c.now)), c.show(e.sides[1].value(c.now)))
	case v == false:
		c.t.Fatalf("postcondition %s fails", text)
	case e.support(c.now, "").set().count(nil) > 0:
		c.t.Fatalf("postcondition %s reads a field of nil", text)
	case v != true:
		c.undecided = text
	}
}

// Done skips the test, so that it does not pass, if a conjunct had no value.
func (c *FlvetCase) Done() {
	c.t.Helper()
	if c.undecided != "" {
		c.t.Skipf("postcondition %s has no known value; a recursion may not end", c.undecided)
	}
}

func (c *FlvetCase) show(v flvetValue) string {
	switch v := v.(type) {
	case nil:
		return "nil"
	case string:
		return fmt.Sprintf("%q", v)
	case flvetCollection:
		return v.format(c.show)
	case flvetRecord:
		return flvetCollection{elems: v.members}.format(c.show)
	case flvetSlice:
		return fmt.Sprintf("%s (capacity %d)", c.show(c.now.elements(v)), v.header.Cap())
	case flvetPointer, flvetMap:
		key := flvetKey(v)
		if c.names[key] == "" {
			c.unnamed++
			c.names[key] = fmt.Sprint("new", c.unnamed)
		}
		return c.names[key]
	}
	return fmt.Sprint(v)
}
